namespace Groebner;

/// <summary>
/// The sign patterns of a list of vectors, searched a register at a time for one that fits inside another.
/// Coordinates share a bit modulo 64, so a fit is necessary for one vector to reduce another, and the caller checks the rest.
/// </summary>
internal sealed class SupportList
{
    private ulong[] _positive = [];
    private ulong[] _negative = [];
    private bool _hasNegative;

    public int Count { get; private set; }

    public static ulong Bit(int coordinate) => 1ul << (coordinate % 64);

    public void Add(ulong positive, ulong negative = 0)
    {
        // Whole registers are read, so unused places hold a pattern that rarely fits.
        if (Count + Vector<ulong>.Count >= _positive.Length)
        {
            Array.Resize(ref _positive, (2 * Count) + (2 * Vector<ulong>.Count));
            Array.Resize(ref _negative, _positive.Length);
            _positive.AsSpan(Count).Fill(ulong.MaxValue);
        }

        (_positive[Count], _negative[Count], _hasNegative) = (positive, negative, _hasNegative || negative != 0);
        Count++;
    }

    /// <summary>The first index from a start onward whose pattern lies within this one, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ulong positive, ulong negative, int start)
    {
        (ulong[] positives, ulong[] negatives, int count, bool both) = (_positive, _negative, Count, _hasNegative);
        (Vector<ulong> outsidePositive, Vector<ulong> outsideNegative) = (new(~positive), new(~negative));
        for (int k = start; k < count; k += Vector<ulong>.Count)
        {
            Vector<ulong> excess = Vector.LoadUnsafe(ref positives[k]) & outsidePositive;
            excess |= both ? Vector.LoadUnsafe(ref negatives[k]) & outsideNegative : default;
            if (Vector.EqualsAny(excess, Vector<ulong>.Zero))
            {
                return k + Vector.IndexOf(excess, 0ul) is var index && index < count ? index : -1;
            }
        }

        return -1;
    }
}
