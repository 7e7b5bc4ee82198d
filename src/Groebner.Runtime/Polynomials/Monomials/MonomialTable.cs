namespace Groebner;

/// <summary>Numbers monomials from 0 in the sequence in which they first occur. Open addressing, at most a quarter full.</summary>
internal sealed class MonomialTable<TMonomial>
    where TMonomial : struct, IMonomial<TMonomial>
{
    // A slot holds the number plus one, or zero if it is free.
    private int[] _slots = new int[64];
    private int _shift = 32 - 6;
    private TMonomial[] _monomials = new TMonomial[16];

    public int Count { get; private set; }

    public ReadOnlySpan<TMonomial> Monomials => _monomials.AsSpan(0, Count);

    public TMonomial this[int id] => _monomials[id];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(TMonomial monomial)
    {
        int id = Find(monomial, out int slot);
        return id >= 0 ? id : Add(monomial, slot);
    }

    /// <summary>The monomial's number, or -1. Several threads may search while none adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(TMonomial monomial) => Find(monomial, out _);

    public void Clear()
    {
        Array.Clear(_slots);
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(TMonomial monomial, out int slot)
    {
        int[] slots = _slots;
        for (slot = (int)(((uint)monomial.GetHashCode() * 0x9E3779B1) >> _shift); ; slot = (slot + 1) & (slots.Length - 1))
        {
            int id = slots[slot] - 1;
            if (id < 0 || _monomials[id].Equals(monomial))
            {
                return id;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Add(TMonomial monomial, int slot)
    {
        if (Count == _monomials.Length)
        {
            Array.Resize(ref _monomials, Count * 2);
            (_slots, _shift) = (new int[Math.Min(8L * Count, int.MaxValue)], _shift - 1);
            for (int id = 0; id < Count; id++)
            {
                Find(_monomials[id], out int moved);
                _slots[moved] = id + 1;
            }

            Find(monomial, out slot);
        }

        _monomials[Count] = monomial;
        _slots[slot] = ++Count;
        return Count - 1;
    }
}
