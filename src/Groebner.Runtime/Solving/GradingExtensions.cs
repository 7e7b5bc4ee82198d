namespace Groebner;

/// <summary>Weights on polynomials and ideals: initial forms, homogeneity and homogenization.</summary>
public static class GradingExtensions
{
    /// <summary>The heaviest terms for a weight, whose entries may be negative.</summary>
    public static Polynomial<TRing> InitialForm<TRing>(this Polynomial<TRing> polynomial, params IEnumerable<BigInteger> weight) => polynomial.InitialForm([weight]);

    /// <summary>The heaviest terms for a sequence of weights, each of which breaks the ties of those before.</summary>
    public static Polynomial<TRing> InitialForm<TRing>(this Polynomial<TRing> polynomial, IEnumerable<IEnumerable<BigInteger>> weights) =>
        polynomial.Ring.Wrap(InitialForm(polynomial.Core, Rows(polynomial.Ring, weights)));

    /// <summary>The ideal of the initial forms of all members, for a weight whose entries may be negative.</summary>
    public static Ideal<TRing> InitialIdeal<TRing>(this Ideal<TRing> ideal, IEnumerable<BigInteger> weight, ComputationOptions? options = null) => ideal.InitialIdeal([weight], options);

    /// <summary>The ideal of the initial forms of all members, for a sequence of weights.</summary>
    public static Ideal<TRing> InitialIdeal<TRing>(this Ideal<TRing> ideal, IEnumerable<IEnumerable<BigInteger>> weights, ComputationOptions? options = null)
    {
        (Ring ring, Computation computation, BigInteger[][] rows) = (ideal.Ring.Core, new(options), Rows(ideal.Ring, weights));
        IEnumerable<Terms> basis;
        if (Array.TrueForAll(rows, row => Array.TrueForAll(row, entry => entry.Sign >= 0)))
        {
            basis = ideal.Basis(ring.Grevlex.After([.. rows.Where(row => Array.Exists(row, entry => !entry.IsZero))]), computation).Elements;
        }
        else
        {
            // Negative weights give no well-order, except after the degree in the homogenized ideal.
            var homogenization = new Homogenization(ring);
            Order order = homogenization.Extended.Grevlex.After([homogenization.Grading, .. rows.Select(row => (BigInteger[])[.. row, 0])]);
            basis = DirectBasis.Compute(Array.ConvertAll(ideal.Core, homogenization.Apply), order, computation).Elements.Select(homogenization.Undo);
        }

        return new(ideal.Ring, [.. basis.Select(element => InitialForm(element, rows))]);
    }

    /// <summary>The monomial ideal of the marked terms.</summary>
    public static Ideal<TRing> InitialIdeal<TRing>(this GroebnerBasis<TRing> basis) =>
        new(basis.Ring, basis.Core with { Elements = Array.ConvertAll(basis.Core.Elements, element => element.Select([0])) });

    /// <summary>A basis of the vector space of weights for which the ideal is homogeneous. It is the lineality space of the Gröbner fan.</summary>
    public static ImmutableArray<ImmutableArray<BigInteger>> HomogeneitySpace<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) =>
        RowSpace.Of(ideal.Ring.Core.VariableCount, Markings.Normals(ideal.Grevlex(new(options)).Elements).Widen()).Kernel().Publish();

    /// <summary>The ideal of the projective closure, in a ring that has one more variable after these.</summary>
    /// <exception cref="ArgumentException">The name is taken or is not an identifier.</exception>
    public static Ideal<RuntimeRing> Homogenize<TRing>(this Ideal<TRing> ideal, string variable, ComputationOptions? options = null)
    {
        PolynomialRing<RuntimeRing> larger = PolynomialRing.Create([.. ideal.Ring.Variables, variable], ideal.Ring.Characteristic, ideal.Ring.Limits);
        MarkedBasis basis = ideal.Grevlex(new(options));
        return new(larger, basis with { Elements = Array.ConvertAll(basis.Elements, new Homogenization(ideal.Ring.Core).Apply), Order = larger.Core.Grevlex });
    }

    /// <summary>The polynomial with each term filled up to the total degree by a new variable, which comes after the others.</summary>
    /// <exception cref="ArgumentException">The name is taken or is not an identifier.</exception>
    public static Polynomial<RuntimeRing> Homogenize<TRing>(this Polynomial<TRing> polynomial, string variable) =>
        PolynomialRing.Create([.. polynomial.Ring.Variables, variable], polynomial.Ring.Characteristic, polynomial.Ring.Limits).Wrap(new Homogenization(polynomial.Ring.Core).Apply(polynomial.Core));

    private static BigInteger[][] Rows<TRing>(PolynomialRing<TRing> ring, IEnumerable<IEnumerable<BigInteger>> weights) => [.. weights.Select(weight => ring.Core.OnePerVariable(weight))];

    private static Terms InitialForm(Terms terms, BigInteger[][] weights) => terms.Count == 0 ? terms : weights.Aggregate(terms, (form, weight) =>
    {
        BigInteger[] values = [.. form.Support.Select(monomial => Vectors.Dot(weight, monomial.Span))];
        BigInteger greatest = values.Max();
        return form.Select([.. Enumerable.Range(0, form.Count).Where(k => values[k] == greatest)]);
    });
}
