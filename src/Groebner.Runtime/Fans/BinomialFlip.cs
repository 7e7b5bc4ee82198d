namespace Groebner;

/// <summary>
/// Huber and Thomas's flip for bases of differences of monomials. It needs no coefficients and no order: the wall's ideal has
/// one binomial, every S-polynomial is a monomial, and the normal form of a monomial is a monomial.
/// </summary>
internal static class BinomialFlip
{
    /// <summary>The basis behind a wall, or null if more than one element lies along its normal.</summary>
    public static (TMonomial Lead, TMonomial Tail)[]? Flip<TMonomial>((TMonomial Lead, TMonomial Tail)[] basis, IEnumerable<int> alongNormal, WorkMeter meter)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        if (alongNormal.ToArray() is not [var flipped])
        {
            return null;
        }

        (TMonomial Lead, TMonomial Tail)[] turned = [(basis[flipped].Tail, basis[flipped].Lead)];
        List<(TMonomial Lead, TMonomial Tail)> result = [.. basis.Where((_, k) => k != flipped)];
        for (int k = 0; k < result.Count; k++)
        {
            TMonomial lcm = result[k].Lead.Lcm(turned[0].Lead), monomial = lcm;
            while (!(lcm / result[k].Lead).Equals(turned[0].Lead) && Step(ref monomial, turned, meter) && !HasDivisor(monomial, result, 0))
            {
                if (!turned[0].Lead.Divides(monomial))
                {
                    result.Add((monomial, NormalForm(monomial, basis, meter)));
                }
            }
        }

        result.Add(turned[0]);
        (TMonomial Lead, TMonomial Tail)[] minimal = [.. result.Where((element, k) => !HasDivisor(element.Lead, result, k + 1))];
        return Array.ConvertAll(minimal, element => (element.Lead, NormalForm(element.Tail, minimal, meter)));
    }

    private static TMonomial NormalForm<TMonomial>(TMonomial monomial, (TMonomial Lead, TMonomial Tail)[] basis, WorkMeter meter)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        while (Step(ref monomial, basis, meter))
        {
            // The steps end because the markings come from an order.
        }

        return monomial;
    }

    private static bool Step<TMonomial>(ref TMonomial monomial, (TMonomial Lead, TMonomial Tail)[] basis, WorkMeter meter)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        meter.Spend(basis.Length);
        foreach ((TMonomial lead, TMonomial tail) in basis)
        {
            if (lead.Divides(monomial))
            {
                monomial = monomial / lead * tail;
                return true;
            }
        }

        return false;
    }

    private static bool HasDivisor<TMonomial>(TMonomial monomial, List<(TMonomial Lead, TMonomial Tail)> elements, int start)
        where TMonomial : struct, IMonomial<TMonomial> => elements.FindIndex(start, element => element.Lead.Divides(monomial)) >= 0;
}
