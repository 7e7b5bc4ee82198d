namespace Groebner;

/// <summary>Differences of two monomials. The reduced bases of their ideals consist of such differences, and are the same over every field.</summary>
internal static class Binomials
{
    public static bool AreDifferences(Terms[] polynomials, uint characteristic) => Array.TrueForAll(polynomials, terms => terms switch
    {
        RationalTerms { Numerators: [var first, var second] } => first == -second,
        ModularTerms { Residues: [var first, var second] } => first + second == characteristic,
        _ => false,
    });

    /// <summary>The first monomial minus the second, in a characteristic.</summary>
    public static Terms Difference(MonomialPool pool, int[] monomials, uint characteristic) =>
        characteristic == 0 ? new RationalTerms(pool, monomials, [1, -1], 1) : new ModularTerms(pool, monomials, [1, characteristic - 1]);
}
