namespace Groebner;

/// <summary>
/// A full-dimensional cone of weights that meets the open positive orthant. Its walls are the facets that meet the open orthant too:
/// only those have a monomial order on the other side.
/// </summary>
internal sealed class WeightCone
{
    private readonly int[][] _normals;
    private readonly int _dimension;
    private readonly bool _isTranslatable;
    private readonly Inequalities<int> _restricted;
    private readonly Computation _computation;

    /// <param name="normals">Distinct primitive inner normals.</param>
    /// <param name="dimension">Their length.</param>
    /// <param name="isTranslatable">Whether the cone is known to hold a line through a positive point, so that every facet is a wall.</param>
    /// <param name="computation">The run.</param>
    public WeightCone(IEnumerable<int[]> normals, int dimension, bool isTranslatable, Computation computation)
    {
        (_normals, _dimension, _isTranslatable, _computation) = ([.. normals], dimension, isTranslatable, computation);
        Array.Sort(_normals, SequenceComparer<int>.Instance);

        // The orthant implies a normal that has no negative entry.
        Candidates = Array.FindAll(_normals, normal => normal.AsSpan().ContainsAnyInRange(int.MinValue, -1));
        _restricted = new(isTranslatable ? Candidates : [.. Candidates, .. Orthant], dimension, computation);
    }

    /// <summary>The normals that may be walls, in lexicographic order.</summary>
    public int[][] Candidates { get; }

    public int[][] Walls => field ??= [.. Candidates.Where((_, index) => IsWall(index))];

    public int[][] Facets => field ??= _isTranslatable ? Walls : [.. new Inequalities<int>(_normals, _dimension, _computation, Goal.Redundancy).Irredundant];

    /// <summary>The facets of the cone's intersection with the orthant.</summary>
    public int[][] RestrictedFacets => field ??= [.. new Inequalities<int>([.. Walls, .. Orthant], _dimension, _computation, Goal.Redundancy).Irredundant];

    /// <summary>A positive integer point inside the cone.</summary>
    public BigInteger[] Interior => field ??= PositivePoint(Walls, _dimension, _computation) ?? throw new UnreachableException();

    private IEnumerable<int[]> Orthant => Enumerable.Range(0, _dimension).Select(i => Axis(i, _dimension));

    /// <summary>Divides a non-zero vector by the greatest common divisor of its entries, in place.</summary>
    public static int[] MakePrimitive(int[] vector)
    {
        int common = 0;
        for (int i = 0; i < vector.Length && common != 1; i++)
        {
            for (int other = Math.Abs(vector[i]); other != 0;)
            {
                (common, other) = (other, common % other);
            }
        }

        for (int i = 0; i < vector.Length && common > 1; i++)
        {
            vector[i] /= common;
        }

        return vector;
    }

    /// <summary>A positive point that is strictly inside some half-spaces, or null.</summary>
    public static BigInteger[]? PositivePoint(IEnumerable<int[]> normals, int dimension, Computation computation) =>
        new Inequalities<int>([.. Enumerable.Range(0, dimension).Select(i => Axis(i, dimension)), .. normals], dimension, computation).InteriorPoint();

    /// <summary>A positive point on which all of some vectors vanish, or null.</summary>
    public static BigInteger[]? PositiveSolution(IEnumerable<BigInteger[]> equations, int dimension, Computation computation)
    {
        BigInteger[][] kernel = [.. RowSpace.Of(dimension, equations).Kernel()];
        BigInteger[][] coordinates = [.. Enumerable.Range(0, dimension).Select(i => Array.ConvertAll(kernel, vector => vector[i]))];
        return new Inequalities<BigInteger>(coordinates, kernel.Length, computation).InteriorPoint() is { } factors
            ? Vectors.Primitive(Array.ConvertAll(coordinates, coordinate => Vectors.Dot(coordinate, factors)))
            : null;
    }

    public static PolyhedralCone Polyhedron(int[][] normals, int dimension, bool restricted, Computation computation) =>
        new([.. Enumerable.Range(0, restricted ? dimension : 0).Select(i => Vectors.Unit(dimension, i)), .. normals.Widen()], [], dimension, computation);

    public bool IsWall(int candidate) => _restricted.Violator(candidate) is not null;

    /// <summary>A point inside a wall: where the segment from the interior to a point that breaks only that wall crosses it.</summary>
    public BigInteger[] PointOnWall(int candidate)
    {
        BigInteger[] outside = _restricted.Violator(candidate) ?? throw new UnreachableException();
        return Vectors.Primitive(Vectors.Combine(Vectors.Dot(Interior, Candidates[candidate]), outside, -Vectors.Dot(outside, Candidates[candidate]), Interior));
    }

    private static int[] Axis(int axis, int dimension)
    {
        int[] unit = new int[dimension];
        unit[axis] = 1;
        return unit;
    }
}
