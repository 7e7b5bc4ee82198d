using System.Collections.Concurrent;

namespace Groebner;

/// <summary>A minimal dependency among points. A weight on which it is positive prefers the simplices that each lack one point of its positive part.</summary>
/// <param name="Vector">Its coefficients.</param>
/// <param name="Reduced">Those outside one fixed basis of the points, which determine the others.</param>
internal sealed record Circuit(BigInteger[] Vector, BigInteger[] Reduced)
{
    public BigInteger Positive { get; } = Sets.Of(Enumerable.Range(0, Vector.Length).Where(j => Vector[j].Sign > 0));

    public BigInteger Negative { get; } = Sets.Of(Enumerable.Range(0, Vector.Length).Where(j => Vector[j].Sign < 0));

    /// <summary>The sign of the first entry that is not zero.</summary>
    public int Sign { get; } = Array.Find(Vector, entry => !entry.IsZero).Sign;
}

/// <summary>A matrix's columns, in coordinates of the lattice that they span. Simplices and cells are sets of their positions.</summary>
internal sealed class Configuration
{
    // Past this many simplices the caches start over, so that memory stays level.
    private const int MostCached = 200_000;

    private readonly BigInteger[][] _points;
    private readonly ConcurrentDictionary<BigInteger, Simplex> _simplices = [];
    private readonly ConcurrentDictionary<BigInteger[], Circuit> _circuits = new(SequenceComparer<BigInteger>.Instance);
    private readonly int[] _outsideBasis;
    private int _cached;

    public Configuration(IntegerMatrix matrix, Computation computation)
    {
        var form = new HermiteForm((matrix ?? throw new ArgumentNullException(nameof(matrix))).Columns, matrix.RowCount, prefersSmallPivots: true, computation);
        (Matrix, Rank, _points) = (matrix, form.Rows.Count, Array.ConvertAll(matrix.Columns, column => form.Coordinates(column)!));
        _outsideBasis = [.. Enumerable.Range(0, Count).Except(RowSpace.Of(Count, matrix.Entries).Pivots)];
    }

    public IntegerMatrix Matrix { get; }

    public int Rank { get; }

    public int Count => _points.Length;

    /// <summary>The maximal cells that lifting the points to some heights gives from below; none if the lifted cone has no lower side.</summary>
    public BigInteger[] Subdivision(BigInteger[] heights, Computation computation)
    {
        // Each cell is tight for a vertex y of the polyhedron y·aⱼ ≤ wⱼ, which is a ray (t, t·y) of its cone.
        var cone = new DoubleDescription([.. _points.Zip(heights, (point, height) => (BigInteger[])[height, .. Vectors.Negate(point)]), Vectors.Unit(Rank + 1, 0)], [], Rank + 1, computation);
        return [.. cone.Rays.Where(ray => !ray.Vector[0].IsZero).Select(ray => ray.Tight)];
    }

    public bool IsSimplex(BigInteger set) => Sets.Members(set) is var members && members.Length == Rank && RowSpace.Of(Rank, members.Select(j => _points[j])).Rank == Rank;

    public BigInteger Volume(BigInteger simplex) => Find(simplex).Volume;

    /// <summary>The circuit in a simplex and a point outside it, positive at that point.</summary>
    public Circuit Circuit(BigInteger simplex, int point) => Find(simplex).Circuits[point]!;

    /// <summary>For each point, the volume of the simplices that have it as a vertex.</summary>
    public BigInteger[] GkzVector(BigInteger[] triangulation)
    {
        var sums = new BigInteger[Count];
        foreach (Simplex simplex in triangulation.Select(Find))
        {
            Array.ForEach(simplex.Vertices, vertex => sums[vertex] += simplex.Volume);
        }

        return sums;
    }

    /// <summary>The inequalities of a triangulation's secondary cone: each interior wall must fold upward, and each unused point must lie above.</summary>
    public Circuit[] Folds(BigInteger[] triangulation)
    {
        List<Circuit> folds = new(Count * 2);
        Dictionary<BigInteger, Simplex> walls = new(triangulation.Length * Rank);
        Span<bool> isUsed = new bool[Count];
        Simplex[] simplices = Array.ConvertAll(triangulation, Find);
        foreach (Simplex simplex in simplices)
        {
            for (int k = 0; k < Rank; k++)
            {
                isUsed[simplex.Vertices[k]] = true;
                if (!walls.TryAdd(simplex.Walls[k], simplex))
                {
                    folds.Add(walls[simplex.Walls[k]].Circuits[simplex.Vertices[k]]!);
                }
            }
        }

        foreach (Simplex simplex in simplices)
        {
            foreach (int point in simplex.Inside)
            {
                if (!isUsed[point])
                {
                    folds.Add(simplex.Circuits[point]!);
                }
            }
        }

        folds.Sort(Compare);
        return [.. folds.Where((fold, k) => k == 0 || Compare(folds[k - 1], fold) != 0)];

        static int Compare(Circuit x, Circuit y) => x.Positive.CompareTo(y.Positive) is not 0 and var sign ? sign : x.Negative.CompareTo(y.Negative);
    }

    private Simplex Find(BigInteger set) => _simplices.TryGetValue(set, out Simplex? known) ? known : _simplices[set] = Solve(set);

    // Fraction-free Gauss–Jordan elimination writes every point in the simplex's vertices, over the determinant.
    private Simplex Solve(BigInteger set)
    {
        if (Interlocked.Increment(ref _cached) % MostCached == 0)
        {
            _simplices.Clear();
            _circuits.Clear();
        }

        (int[] vertices, BigInteger[][] rows, BigInteger determinant) = (Sets.Members(set), IntegerMatrix.Transpose(_points, Rank), 1);
        for (int k = 0; k < Rank; k++)
        {
            int pivot = Array.FindIndex(rows, k, row => !row[vertices[k]].IsZero);
            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            (BigInteger[] source, BigInteger previous, int column) = (rows[k], determinant, vertices[k]);
            rows = Array.ConvertAll(rows, row => row == source ? row : Array.ConvertAll(Vectors.Combine(source[column], row, -row[column], source), entry => entry / previous));
            determinant = source[column];
        }

        Circuit?[] circuits = [.. Enumerable.Range(0, Count).Select(point => Sets.Has(set, point) ? null : Dependency(point))];
        return new(vertices, Array.ConvertAll(vertices, vertex => set ^ Sets.Single(vertex)), BigInteger.Abs(determinant), circuits, [.. Enumerable.Range(0, Count).Where(point => circuits[point]?.Positive.IsPowerOfTwo == true)]);

        Circuit Dependency(int point)
        {
            var vector = new BigInteger[Count];
            vector[point] = BigInteger.Abs(determinant);
            for (int k = 0; k < Rank; k++)
            {
                vector[vertices[k]] = -determinant.Sign * rows[k][point];
            }

            return _circuits.GetOrAdd(Vectors.Primitive(vector), primitive => new(primitive, Array.ConvertAll(_outsideBasis, j => primitive[j])));
        }
    }

    /// <summary>A simplex with the wall opposite each vertex, its circuit with each other point, and the other points that it holds.</summary>
    private sealed record Simplex(int[] Vertices, BigInteger[] Walls, BigInteger Volume, Circuit?[] Circuits, int[] Inside);
}
