using System.Collections.Concurrent;

namespace Groebner;

/// <summary>A minimal dependency among points. A weight on which it is positive prefers the simplices that each lack one point of its positive part.</summary>
internal sealed record Circuit(BigInteger[] Vector)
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
    private int _cached;

    public Configuration(IntegerMatrix matrix, Computation computation)
    {
        var form = new HermiteForm((matrix ?? throw new ArgumentNullException(nameof(matrix))).Columns, matrix.RowCount, prefersSmallPivots: true, computation);
        (Matrix, Rank, _points) = (matrix, form.Rows.Count, Array.ConvertAll(matrix.Columns, column => form.Coordinates(column)!));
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
        List<Circuit> folds = [];
        Dictionary<BigInteger, Simplex> walls = [];
        BigInteger used = 0;
        Simplex[] simplices = Array.ConvertAll(triangulation, Find);
        foreach ((BigInteger set, Simplex simplex) in triangulation.Zip(simplices))
        {
            used |= set;
            foreach (int apex in simplex.Vertices)
            {
                if (!walls.TryAdd(set ^ Sets.Single(apex), simplex))
                {
                    folds.Add(walls[set ^ Sets.Single(apex)].Circuits[apex]!);
                }
            }
        }

        foreach (int point in Sets.Members(Sets.All(Count) ^ used))
        {
            folds.Add(Array.Find(simplices, simplex => simplex.Circuits[point]!.Positive == Sets.Single(point))!.Circuits[point]!);
        }

        return [.. folds.DistinctBy(fold => (fold.Positive, fold.Negative)).OrderBy(fold => (fold.Positive, fold.Negative))];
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

        return new(vertices, BigInteger.Abs(determinant), [.. Enumerable.Range(0, Count).Select(point => Sets.Has(set, point) ? null : Dependency(point))]);

        Circuit Dependency(int point)
        {
            var vector = new BigInteger[Count];
            vector[point] = BigInteger.Abs(determinant);
            for (int k = 0; k < Rank; k++)
            {
                vector[vertices[k]] = -determinant.Sign * rows[k][point];
            }

            return _circuits.GetOrAdd(Vectors.Primitive(vector), primitive => new(primitive));
        }
    }

    private sealed record Simplex(int[] Vertices, BigInteger Volume, Circuit?[] Circuits);
}
