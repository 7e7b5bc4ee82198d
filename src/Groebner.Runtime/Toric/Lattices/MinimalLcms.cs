using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>
/// Gebauer and Möller's criterion for one move: the partners whose lcm with it no other partner's lcm divides.
/// An lcm is known by its excess, the bits where it is above the move's lead. Where leads are squarefree, bits alone decide.
/// </summary>
internal sealed class MinimalLcms<T>(Moves<T> moves, Move<T> move)
    where T : IBinaryInteger<T>
{
    private readonly List<(int Partner, ulong Excess, bool IsPlain)> _minimal = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<int> Among(int count)
    {
        // An excess of one variable to the first power divides every excess that has the variable.
        ulong variables = 0;
        ReadOnlySpan<(ulong Positive, ulong Steep)> leads = moves.Leads[..count];
        for (int partner = 0; partner < leads.Length; partner++)
        {
            (ulong positive, ulong steep) = leads[partner];
            ulong excess = positive & ~move.Positive;
            if ((excess & variables) != 0)
            {
                continue;
            }

            excess = (steep & move.Positive) == 0 ? excess : Excess(moves[partner]);
            bool isPlain = (excess & steep) == 0;
            variables |= isPlain && BitOperations.IsPow2(excess) ? excess : 0;
            KeepIfMinimal(partner, excess, isPlain);
        }

        return _minimal.Select(entry => entry.Partner);
    }

    private ulong Excess(Move<T> partner)
    {
        ulong excess = 0;
        foreach (int i in partner.Lead)
        {
            excess |= partner.Vector[i] > move.Vector[i] ? SupportList.Bit(i) : 0;
        }

        return excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepIfMinimal(int partner, ulong excess, bool isPlain)
    {
        Span<(int Partner, ulong Excess, bool IsPlain)> entries = CollectionsMarshal.AsSpan(_minimal);
        for (int k = 0; k < entries.Length; k++)
        {
            if ((entries[k].Excess & ~excess) == 0 && (entries[k].IsPlain || DividesLcm(entries[k].Partner, partner)))
            {
                (entries[k / 2], entries[k]) = (entries[k], entries[k / 2]);
                return;
            }
        }

        int kept = 0;
        foreach ((int Partner, ulong Excess, bool) entry in entries)
        {
            if ((excess & ~entry.Excess) != 0 || !(isPlain || DividesLcm(partner, entry.Partner)))
            {
                entries[kept++] = entry;
            }
        }

        CollectionsMarshal.SetCount(_minimal, kept);
        _minimal.Add((partner, excess, isPlain));
    }

    private bool DividesLcm(int divisor, int partner)
    {
        (T[] low, T[] high) = (moves[divisor].Vector, moves[partner].Vector);
        foreach (int i in moves[divisor].Lead)
        {
            if (low[i] > high[i] && low[i] > move.Vector[i])
            {
                return false;
            }
        }

        return true;
    }
}
