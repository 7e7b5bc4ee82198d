namespace Groebner;

/// <summary>The passage to a ring with one more variable, the last, in which every polynomial is homogeneous. Terms keep their sequence.</summary>
/// <param name="ring">The ring without that variable.</param>
/// <param name="weights">Small positive degrees of its variables, or null for all ones. The new variable has degree one.</param>
internal sealed class Homogenization(Ring ring, int[]? weights = null)
{
    private readonly int _count = ring.VariableCount;

    public Ring Extended { get; init; } = ring.Extended(1, "h");

    public BigInteger[] Grading { get; } = [.. weights is null ? Vectors.Ones(ring.VariableCount) : Vectors.Widen(weights), 1];

    public static bool IsHomogeneous(IEnumerable<Terms> polynomials) => polynomials.All(terms => terms.Support.All(monomial => monomial.Degree == terms.Lead.Degree));

    public Terms Apply(Terms terms)
    {
        long degree = terms.Count == 0 ? 0 : terms.Support.Max(Degree);
        return terms.Map(_count + 1, monomial => new([.. monomial.Span, Expansion.Exponent(degree - Degree(monomial))]));
    }

    public Terms Undo(Terms terms) => terms.Map(_count, monomial => new(monomial.Span[.._count].ToArray()));

    /// <summary>The order by degree and then by the given one. Its bases become bases for the given order when the variable is set to 1.</summary>
    public Order Extend(Order order) => order.IsGrevlex && weights is null ? Extended.Grevlex : new(Extended, [Grading, .. order.Rows.Select(row => (BigInteger[])[.. row, 0])]);

    private long Degree(ExponentVector monomial) => weights is null ? monomial.Degree : (long)Vectors.Dot(Grading.AsSpan(0, _count), monomial.Span);
}
