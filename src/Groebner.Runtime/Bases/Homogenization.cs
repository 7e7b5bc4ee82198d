namespace Groebner;

/// <summary>The passage to a ring with one more variable, the last, in which every polynomial is homogeneous. Terms keep their sequence.</summary>
internal sealed class Homogenization(Ring ring)
{
    private readonly int _count = ring.VariableCount;

    public Ring Extended { get; } = ring.Extended(1, "h");

    public BigInteger[] Grading { get; } = Vectors.Ones(ring.VariableCount + 1);

    public static bool IsHomogeneous(IEnumerable<Terms> polynomials) => polynomials.All(terms => terms.Support.All(monomial => monomial.Degree == terms.Lead.Degree));

    public Terms Apply(Terms terms)
    {
        long degree = terms.Degree;
        return terms.Map(_count + 1, monomial => new([.. monomial.Span, Expansion.Exponent(degree - monomial.Degree)]));
    }

    public Terms Undo(Terms terms) => terms.Map(_count, monomial => new(monomial.Span[.._count].ToArray()));

    /// <summary>The order by degree and then by the given one. Its bases become bases for the given order when the variable is set to 1.</summary>
    public Order Extend(Order order) => order.IsGrevlex ? Extended.Grevlex : Order.OfPositions(Extended, position => [Grading, .. order.RowsOf(position).Select(row => (BigInteger[])[.. row, 0])]);
}
