namespace Groebner;

/// <summary>Steele, Lea and Flood's generator. Unlike <see cref="Random"/>, it takes 64 bits of seed and its sequence is fixed for good.</summary>
internal struct SplitMix(ulong seed)
{
    private ulong _state = seed;

    public ulong Next()
    {
        ulong mixed = _state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    public uint Below(uint bound) => (uint)Math.BigMul(Next(), bound, out _);

    /// <summary>Makes all that follows depend on a value.</summary>
    public void Absorb(ulong value) => _state = Next() ^ value;

    public void Absorb(BigInteger value)
    {
        if (value.GetBitLength() < 64)
        {
            Absorb((ulong)(long)value);
            return;
        }

        foreach (byte part in value.ToByteArray())
        {
            Absorb(part);
        }
    }
}
