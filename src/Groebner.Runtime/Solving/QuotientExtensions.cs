namespace Groebner;

/// <summary>The size and structure of the quotient by an ideal.</summary>
public static class QuotientExtensions
{
    /// <summary>The dimension of the set of solutions: 0 if they are finitely many, and -1 if there are none.</summary>
    public static int Dimension<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => ideal.HilbertSeries(options).Dimension;

    /// <summary>The degree. In dimension zero it is the number of solutions, counted with multiplicity.</summary>
    public static BigInteger Degree<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => ideal.HilbertSeries(options).Multiplicity;

    /// <summary>The Hilbert series by total degree. For an ideal that is not homogeneous it is that of the ideal of its top-degree forms.</summary>
    public static HilbertSeries HilbertSeries<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return Groebner.HilbertSeries.Of(ideal.Grevlex(computation), computation);
    }

    /// <summary>The Hilbert series for positive degrees of the variables.</summary>
    public static HilbertSeries HilbertSeries<TRing>(this Ideal<TRing> ideal, IEnumerable<int> weights, ComputationOptions? options = null)
    {
        (int[] degrees, Computation computation) = (ideal.Ring.Core.OnePerVariable(weights), new(options));
        return degrees.Min() > 0
            ? new(ideal.Basis(ideal.Ring.Core.Grevlex.After(Vectors.Widen(degrees)), computation).Leads, degrees, computation)
            : throw new ArgumentException("The weights of a Hilbert series must be positive.", nameof(weights));
    }

    /// <summary>The monomials that no marked term divides, by rising degree. They are a basis of the quotient, and never end in positive dimension.</summary>
    public static IEnumerable<ExponentVector> StandardMonomials<TRing>(this GroebnerBasis<TRing> basis, ComputationOptions? options = null)
    {
        foreach (ExponentVector monomial in Staircase.Enumerate(basis.Core.Leads, basis.Ring.Core.VariableCount, new(options)))
        {
            yield return monomial;
        }
    }

    /// <summary>
    /// The matrix of multiplication by a polynomial on the <see cref="StandardMonomials"/>: column j holds the normal form of its product
    /// with monomial j. The eigenvalues are the polynomial's values at the solutions.
    /// </summary>
    /// <exception cref="InvalidOperationException">The ideal's dimension is positive.</exception>
    public static ImmutableArray<ImmutableArray<Rational>> MultiplicationMatrix<TRing>(this GroebnerBasis<TRing> basis, Polynomial<TRing> factor, ComputationOptions? options = null)
    {
        (Terms terms, int n, Computation computation) = (basis.Ring.Unwrap(factor), basis.Ring.Core.VariableCount, new(options));
        ExponentVector[] standard = Staircase.IsFinite(basis.Core)
            ? [.. Staircase.Enumerate(basis.Core.Leads, n, computation)]
            : throw Staircase.NotFinite("A multiplication matrix", basis.Core, computation);
        Dictionary<ExponentVector, Rational>[] columns = Array.ConvertAll(
            basis.Core.Remainders(Array.ConvertAll(standard, monomial => terms.Map(n, term => term * monomial)), computation),
            column => column.Support.Index().ToDictionary(term => term.Item, term => column.Coefficient(term.Index)));
        return [.. computation.Map(standard, 0, monomial => columns.Select(column => column.GetValueOrDefault(monomial)).ToImmutableArray())];
    }
}
