namespace Groebner;

/// <summary>The integers modulo a prime below 2^31, as residues in [0, p).</summary>
internal readonly struct PrimeField(uint prime)
{
    private readonly ulong _reciprocal = ulong.MaxValue / prime;

    public uint Prime { get; } = prime;

    /// <summary>Barrett's reduction: the estimated quotient is at most one too small.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Reduce(ulong value)
    {
        uint remainder = (uint)(value - (Limbs.MultiplyHigh(value, _reciprocal) * Prime));
        return Math.Min(remainder, remainder - Prime);
    }

    public uint Reduce(BigInteger value) => Primes.Residue(value, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Multiply(uint a, uint b) => Reduce((ulong)a * b);

    public uint Add(uint a, uint b) => Math.Min(a + b, a + b - Prime);

    public uint Subtract(uint a, uint b) => Math.Min(a - b, a - b + Prime);

    public uint Negate(uint a) => Subtract(0, a);

    public uint Inverse(uint a) => Primes.Inverse(a, Prime);

    public void Scale(Span<uint> values, uint factor)
    {
        for (int i = 0; i < values.Length && factor != 1; i++)
        {
            values[i] = Multiply(values[i], factor);
        }
    }
}
