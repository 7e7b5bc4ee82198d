namespace Groebner;

/// <summary>Toric ideals, lattice ideals and Hilbert bases of cones.</summary>
public static class ToricExtensions
{
    /// <summary>The ideal of the relations among the monomials whose exponents are a matrix's columns.</summary>
    /// <exception cref="ArgumentException">The ring does not have one variable for each column.</exception>
    public static Ideal<TRing> ToricIdeal<TRing>(this PolynomialRing<TRing> ring, IntegerMatrix matrix, ComputationOptions? options = null) => ring.LatticeIdeal(Lattice.Kernel(matrix, options), options);

    /// <summary>The ideal of the binomials of a lattice's vectors. Its generators are a minimal Markov basis, and its bases are computed on vectors.</summary>
    /// <exception cref="ArgumentException">The ring does not have one variable for each coordinate.</exception>
    public static Ideal<TRing> LatticeIdeal<TRing>(this PolynomialRing<TRing> ring, Lattice lattice, ComputationOptions? options = null) =>
        new(ring, [.. (lattice ?? throw new ArgumentNullException(nameof(lattice))).Fitting(ring.Core, lattice).MarkovBasis(options).Select(move => Binomial(ring.Core, [.. move]))])
        {
            OwnMethod = (order, computation) =>
                new MarkedBasis(Array.ConvertAll(lattice.GroebnerBasis(order.Rows, computation), move => Binomial(ring.Core, move)), order) { IsProven = true }.Under(order),
        };

    /// <summary>The integer points of the cone that a matrix's columns span which are no sum of two others.</summary>
    /// <exception cref="InvalidOperationException">The cone contains a line.</exception>
    public static ImmutableArray<ImmutableArray<BigInteger>> HilbertBasisOfColumns(this IntegerMatrix matrix, ComputationOptions? options = null)
    {
        // The dual cone's rays are the facets. Their values on the integer points of the span form a lattice, whose non-negative part is the cone.
        (int length, Computation computation) = ((matrix ?? throw new ArgumentNullException(nameof(matrix))).RowCount, new(options));
        var dual = new PolyhedralCone(matrix.Columns, [], length, computation);
        BigInteger[][] facets = dual.Dimension == length ? dual.RayVectors : throw new InvalidOperationException("The cone contains a line, so it has no unique Hilbert basis.");
        IEnumerable<BigInteger[]> points = HermiteForm.Kernel(new(dual.LineVectors, length), computation).Select(point => (BigInteger[])[.. facets.Select(normal => Vectors.Dot(normal, point)), .. point]);
        return Lattice.Sorted(MinimalVectors.Of(points, facets.Length, isNonNegative: true, computation).Select(vector => vector[facets.Length..]));
    }

    /// <summary>The rationals with the variables x1, x2, ….</summary>
    internal static PolynomialRing<RuntimeRing> NumberedRing(int count) =>
        PolynomialRing.Create(Enumerable.Range(1, count).Select(i => FormattableString.Invariant($"x{i}")), limits: new() { Variables = int.MaxValue });

    internal static Terms Binomial(Ring ring, BigInteger[] vector) => ring.Create([Part(vector, 1), Part(vector, -1)], [1, Primes.InField(-1, ring.Characteristic)]);

    private static ExponentVector Part(BigInteger[] vector, int sign) => new(Array.ConvertAll(vector, entry => Expansion.Exponent((long)BigInteger.Clamp(sign * entry, 0, long.MaxValue))));
}
