namespace Groebner;

/// <summary>
/// Distinct primes drawn evenly from the 50 million between 2^30 and 2^31.
/// The seed is a hash of the problem, so a run repeats exactly, yet no fixed list of primes is there to be unlucky for.
/// </summary>
internal sealed class PrimeSource(ulong seed, uint[] first)
{
    private readonly HashSet<uint> _used = [];
    private readonly Queue<uint> _first = new(first);
    private SplitMix _random = new(seed);

    public PrimeField Next()
    {
        while (true)
        {
            uint candidate = _first.TryDequeue(out uint given) ? given : (uint)(_random.Next() >> 34) | (1u << 30) | 1;
            if (Primes.IsPrime(candidate) && _used.Add(candidate))
            {
                return new(candidate);
            }
        }
    }
}
