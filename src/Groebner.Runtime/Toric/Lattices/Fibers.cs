namespace Groebner;

/// <summary>
/// The sets of points that differ by vectors of a lattice and are not negative on some coordinates. Those coordinates must determine a lattice vector.
/// </summary>
internal sealed class Fibers(IReadOnlyList<BigInteger[]> basis, int length, int[] constrained, Computation computation)
{
    private readonly BigInteger[][] _columns = IntegerMatrix.Transpose(basis, length);

    public int Length => length;

    public int[] Constrained => constrained;

    /// <summary>The constrained coordinates that cannot grow without bound within a fiber.</summary>
    public int[] Bounded => field ??= FindBounded();

    /// <summary>Degrees that all points of a fiber share: positive on the bounded coordinates, and zero elsewhere.</summary>
    public BigInteger[] Grading
    {
        get
        {
            var grading = new BigInteger[length];
            BigInteger[] positive = WeightCone.PositiveSolution(basis.Select(row => Array.ConvertAll(Bounded, j => row[j])), Bounded.Length, computation) ?? throw new UnreachableException();
            foreach ((int j, BigInteger degree) in Bounded.Zip(positive))
            {
                grading[j] = degree;
            }

            return grading;
        }
    }

    /// <summary>A lattice vector that can be added to any point forever and on which a linear form is positive, or null.</summary>
    public BigInteger[]? Ray(BigInteger[] form)
    {
        BigInteger[][] normals = [[.. basis.Select(row => -Vectors.Dot(row, form))], .. constrained.Select(j => _columns[j])];
        return new Inequalities<BigInteger>(normals, basis.Count, computation).Violator(0) is { } factors ? IntegerMatrix.Combination(Vectors.Primitive(factors), basis, length) : null;
    }

    public Fibers With(int coordinate) => new(basis, length, [.. constrained, coordinate], computation);

    private int[] FindBounded()
    {
        int[] bounded = constrained;
        while (Ray([.. Enumerable.Range(0, length).Select(j => (BigInteger)(bounded.Contains(j) ? 1 : 0))]) is { } ray)
        {
            bounded = Array.FindAll(bounded, j => ray[j].IsZero);
        }

        return bounded;
    }
}
