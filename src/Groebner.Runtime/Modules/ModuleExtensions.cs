namespace Groebner;

/// <summary>Makes vectors, submodules and module orders over a ring.</summary>
public static class ModuleExtensions
{
    /// <summary>The vector with some components, at least one.</summary>
    public static PolynomialVector<TRing> Vector<TRing>(this PolynomialRing<TRing> ring, params IEnumerable<Polynomial<TRing>> components) =>
        new PolynomialVector<TRing>(ring, components.Select(component => ring.Unwrap(component))) is { Count: > 0 } vector ? vector : throw new ArgumentException("A vector needs a component.", nameof(components));

    /// <summary>The submodule that some vectors of one length generate. There must be at least one, which may be zero.</summary>
    public static Submodule<TRing> Submodule<TRing>(this PolynomialRing<TRing> ring, params IEnumerable<PolynomialVector<TRing>> generators)
    {
        PolynomialVector<TRing>[] vectors = [.. generators];
        int rank = vectors is [{ } first, ..] ? first.Count : throw new ArgumentException("A submodule needs a generator, which tells its rank.", nameof(generators));
        var zero = new Submodule<TRing>(ring, new(new(ring.Core.Module(rank)), []));
        return new(ring, zero.Core.Ring.Ideal(vectors.Select(zero.Unwrap)));
    }

    /// <summary>Reads a vector such as <c>[x + y, 0]</c>.</summary>
    /// <exception cref="ParseException">The text is not a vector over this ring.</exception>
    public static PolynomialVector<TRing> ParseVector<TRing>(this PolynomialRing<TRing> ring, string text) => Parse(ring, text, null);

    /// <summary>Reads the generators of a submodule, one from each text.</summary>
    /// <exception cref="ParseException">A text is not a vector over this ring, or differs in length from the first.</exception>
    public static Submodule<TRing> ParseSubmodule<TRing>(this PolynomialRing<TRing> ring, params IEnumerable<string> generators)
    {
        List<PolynomialVector<TRing>> vectors = [];
        foreach (string text in generators)
        {
            vectors.Add(Parse(ring, text, vectors.FirstOrDefault()?.Count));
        }

        return ring.Submodule(vectors);
    }

    /// <summary>Reads an order on the free module of a rank, such as <c>top(grevlex)</c> or <c>pot(lex; ranking(2,1))</c>.</summary>
    /// <exception cref="ParseException">The text is not such an order.</exception>
    public static ModuleOrder<TRing> ParseModuleOrder<TRing>(this PolynomialRing<TRing> ring, string text, int rank) =>
        new(ring, new PolynomialRing<RuntimeRing>(ring.Core.Module(rank), ring.Limits).ParseOrder(text).Core);

    /// <summary>The relations among an ideal's generators: the vectors h with Σ hᵢ·fᵢ = 0.</summary>
    /// <exception cref="ArgumentException">There are no generators.</exception>
    public static Submodule<TRing> Syzygies<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => Of(ideal.Ring, Groebner.Syzygies.Of(ideal.Ring.Core, ideal.Core, new(options)));

    internal static Submodule<TRing> Of<TRing>(PolynomialRing<TRing> ring, MarkedBasis basis) => new(ring, new(new(basis.Ring), basis));

    private static PolynomialVector<TRing> Parse<TRing>(PolynomialRing<TRing> ring, string text, int? length) =>
        new(ring, ParseException.Reading(text, () => VectorParser.Parse(text, length, ring.Core.Variables, ring.Characteristic, ring.Limits)).Select(ring.Core.Create));
}
