namespace Groebner;

/// <summary>A pool of monomials in the struct of one computation, and the same pool as the rest of the library sees it.</summary>
internal sealed class PackedPool<TMonomial>(TMonomial[] monomials, Func<TMonomial[], MonomialPool> unpack)
    where TMonomial : struct, IMonomial<TMonomial>
{
    public TMonomial[] Monomials { get; } = monomials;

    public MonomialPool Plain => field ??= unpack(Monomials);
}

/// <summary>A marked polynomial modulo a prime, in the struct of one computation.</summary>
internal sealed record PackedTerms<TMonomial>(PackedPool<TMonomial> Pool, int[] Monomials, uint[] Residues)
    where TMonomial : struct, IMonomial<TMonomial>
{
    public TMonomial Lead { get; } = Monomials.Length > 0 ? Pool.Monomials[Monomials[0]] : default;

    public static PackedTerms<TMonomial>[] Pack(Terms[] polynomials)
    {
        Dictionary<MonomialPool, PackedPool<TMonomial>> pools = [];
        return Array.ConvertAll(polynomials, terms =>
        {
            if (!pools.TryGetValue(terms.Pool, out PackedPool<TMonomial>? pool))
            {
                pools[terms.Pool] = pool = new(terms.Pool.Pack<TMonomial>(), _ => terms.Pool);
            }

            return new PackedTerms<TMonomial>(pool, terms.Monomials, ((ModularTerms)terms).Residues);
        });
    }

    public Terms Unpack() => new ModularTerms(Pool.Plain, Monomials, Residues);
}
