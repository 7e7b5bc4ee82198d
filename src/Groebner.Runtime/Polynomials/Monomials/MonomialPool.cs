namespace Groebner;

/// <summary>Exponent vectors that polynomials refer to by index. The polynomials of one matrix share a pool, so a term costs one integer.</summary>
internal sealed class MonomialPool(int variableCount, int[] exponents)
{
    public int VariableCount { get; } = variableCount;

    public int Count { get; } = exponents.Length / variableCount;

    /// <summary>An order in which the first so many monomials are known to rise.</summary>
    public (Order? Order, int Count) Rising { get; private init; }

    public ExponentVector this[int index] => new(exponents, index * VariableCount, VariableCount);

    public static MonomialPool Of<TMonomial>(ReadOnlySpan<TMonomial> monomials, int variableCount, (Order?, int) rising = default)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        int[] exponents = GC.AllocateUninitializedArray<int>(checked(monomials.Length * variableCount));
        for (int k = 0; k < monomials.Length; k++)
        {
            TMonomial monomial = monomials[k];
            for (int i = 0; i < variableCount; i++)
            {
                exponents[(k * variableCount) + i] = monomial[i];
            }
        }

        return new(variableCount, exponents) { Rising = rising };
    }

    public TMonomial[] Pack<TMonomial>()
        where TMonomial : struct, IMonomial<TMonomial>
    {
        var packed = new TMonomial[Count];
        for (int k = 0; k < packed.Length; k++)
        {
            packed[k] = TMonomial.FromExponents(this[k].Span);
        }

        return packed;
    }
}
