using System.Runtime.Intrinsics;

namespace Groebner;

/// <summary>
/// Finds the first of a list of monomials that divides a given one. A long list keeps, for each variable and exponent,
/// the bit set of its members that need no more of that variable; the candidates are an intersection of such sets.
/// </summary>
internal sealed class DivisorIndex<TMonomial>(int variableCount)
    where TMonomial : struct, IMonomial<TMonomial>
{
    private const int ShortList = 48;

    // Exponents from Levels − 1 upward share one set.
    private const int Levels = 32;

    private TMonomial[] _monomials = new TMonomial[8];
    private bool[] _removed = new bool[8];
    private ulong[] _sets = [];
    private int _words;

    public int Count { get; private set; }

    public TMonomial this[int index] => _monomials[index];

    public IEnumerable<int> Remaining => Enumerable.Range(0, Count).Where(index => !_removed[index]);

    public bool IsRemoved(int index) => _removed[index];

    public void Add(TMonomial monomial)
    {
        if (Count == _monomials.Length)
        {
            Array.Resize(ref _monomials, 2 * Count);
            Array.Resize(ref _removed, 2 * Count);
        }

        _monomials[Count++] = monomial;
        if (Count > Math.Max(ShortList, 64 * _words))
        {
            _words = Math.Max(Vector256<ulong>.Count, 2 * _words);
            _sets = new ulong[variableCount * Levels * _words];
            foreach (int index in Remaining)
            {
                Toggle(index);
            }
        }
        else if (_words > 0)
        {
            Toggle(Count - 1);
        }
    }

    public void Remove(int index)
    {
        _removed[index] = true;
        if (_words > 0)
        {
            Toggle(index);
        }
    }

    /// <summary>The first index from a start onward whose monomial divides this one, or -1.</summary>
    public int Find(TMonomial multiple, int start = 0)
    {
        if (_words > 0)
        {
            return FindBySets(multiple, start);
        }

        for (int index = start; index < Count; index++)
        {
            if (_monomials[index].Divides(multiple) && !_removed[index])
            {
                return index;
            }
        }

        return -1;
    }

    private int FindBySets(TMonomial multiple, int start)
    {
        Span<int> offsets = stackalloc int[variableCount];
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = Offset(i, multiple[i]);
        }

        for (int word = start / 256 * 4; word * 64 < Count; word += 4)
        {
            Vector256<ulong> candidates = Vector256<ulong>.AllBitsSet;
            foreach (int offset in offsets)
            {
                candidates &= Vector256.Create(_sets, offset + word);
            }

            for (int part = 0; part < 4 && candidates != Vector256<ulong>.Zero; part++)
            {
                for (ulong bits = candidates[part]; bits != 0; bits &= bits - 1)
                {
                    int index = ((word + part) * 64) + BitOperations.TrailingZeroCount(bits);
                    if (index >= start && _monomials[index].Divides(multiple))
                    {
                        return index;
                    }
                }
            }
        }

        return -1;
    }

    private int Offset(int variable, int exponent) => ((variable * Levels) + Math.Min(exponent, Levels - 1)) * _words;

    private void Toggle(int index)
    {
        for (int i = 0; i < variableCount; i++)
        {
            for (int offset = Offset(i, _monomials[index][i]); offset <= Offset(i, Levels); offset += _words)
            {
                _sets[offset + (index / 64)] ^= 1ul << (index % 64);
            }
        }
    }
}
