using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>Two basis elements, the first being the older, and the lcm of their leading monomials.</summary>
internal readonly record struct Pair<TMonomial>(int First, int Second, TMonomial Lcm);

/// <summary>The leading monomials of a growing basis and its critical pairs, pruned by Gebauer and Möller's criteria.</summary>
internal sealed class PairSet<TMonomial>(Ring ring, Strategy strategy)
    where TMonomial : struct, IMonomial<TMonomial>
{
    private readonly PriorityQueue<Pair<TMonomial>, double> _pairs = new();
    private readonly List<double> _excess = [];
    private readonly List<(TMonomial Lcm, int Partner, bool Coprime)> _minimal = [];

    /// <summary>The leading monomials. Those that a later one divides are marked as removed.</summary>
    public DivisorIndex<TMonomial> Leads { get; } = new(ring.VariableCount);

    public double LeastDegree => _pairs.TryPeek(out _, out double degree) ? degree : double.PositiveInfinity;

    /// <summary>Adds an element whose leading monomial no earlier one divides.</summary>
    public void Add(TMonomial lead, double sugar)
    {
        int added = Leads.Count, position = ring.Rank == 0 ? -1 : ring.FirstPosition + ring.PositionOf(lead);
        _excess.Add(strategy.UseSugar ? Math.Max(0, sugar - strategy.Degree(lead)) : 0);
        _minimal.Clear();
        for (int old = 0; old < added; old++)
        {
            // In a module, monomials in different positions make no pair, and those in one are never coprime.
            if (!Leads.IsRemoved(old) && (position < 0 || Leads[old][position] > 0))
            {
                TMonomial other = Leads[old], lcm = lead.Lcm(other);
                KeepIfMinimal(lcm, old, lead, other);
                if (lcm.Equals(other))
                {
                    Leads.Remove(old);
                }
            }
        }

        foreach ((TMonomial lcm, int partner, bool coprime) in _minimal)
        {
            if (!coprime)
            {
                _pairs.Enqueue(new(partner, added, lcm), strategy.Degree(lcm) + Math.Max(_excess[partner], _excess[added]));
            }
        }

        Leads.Add(lead);
    }

    /// <summary>Takes the next pair of at most this degree that is still needed.</summary>
    public bool TryTake(double degree, out Pair<TMonomial> pair)
    {
        while (_pairs.TryPeek(out pair, out double least) && least <= degree)
        {
            _pairs.Dequeue();
            if (!IsChained(pair))
            {
                return true;
            }
        }

        return false;
    }

    // Of the new element's pairs only those with a minimal lcm are needed, one for each, and none where a coprime pair has that lcm.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepIfMinimal(TMonomial lcm, int partner, TMonomial lead, TMonomial other)
    {
        Span<(TMonomial Lcm, int Partner, bool Coprime)> minimal = CollectionsMarshal.AsSpan(_minimal);
        for (int i = 0; i < minimal.Length; i++)
        {
            if (minimal[i].Lcm.Divides(lcm))
            {
                if (minimal[i].Lcm.Equals(lcm))
                {
                    minimal[i].Coprime |= (lcm / lead).Equals(other);
                }
                else if (i > 0)
                {
                    // The few lcms that divide most others drift to the front.
                    (minimal[i / 2], minimal[i]) = (minimal[i], minimal[i / 2]);
                }

                return;
            }
        }

        int kept = 0;
        foreach ((TMonomial Lcm, int, bool) entry in minimal)
        {
            if (!lcm.Divides(entry.Lcm))
            {
                minimal[kept++] = entry;
            }
        }

        CollectionsMarshal.SetCount(_minimal, kept);
        _minimal.Add((lcm, partner, (lcm / lead).Equals(other)));
    }

    // The chain criterion is applied when a pair is taken, which spares a pass over all pairs for each new element.
    private bool IsChained(Pair<TMonomial> pair)
    {
        for (int later = Leads.Find(pair.Lcm, pair.Second + 1); later >= 0; later = Leads.Find(pair.Lcm, later + 1))
        {
            if (!Leads[later].Lcm(Leads[pair.First]).Equals(pair.Lcm) && !Leads[later].Lcm(Leads[pair.Second]).Equals(pair.Lcm))
            {
                return true;
            }
        }

        return false;
    }
}
