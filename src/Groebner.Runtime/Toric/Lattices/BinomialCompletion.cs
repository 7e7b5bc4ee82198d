namespace Groebner;

/// <summary>Buchberger's algorithm on vectors that connect all fibers of a lattice.</summary>
internal static class BinomialCompletion
{
    /// <summary>The reduced Gröbner basis for some rows that order each fiber well.</summary>
    public static BigInteger[][] Basis(IReadOnlyList<BigInteger[]> markov, Fibers fibers, BigInteger[][] order, Computation computation) => Widening.Run(
        () => new BinomialCompletion<long>(fibers, order, computation).Basis(markov),
        () => new BinomialCompletion<BigInteger>(fibers, order, computation).Basis(markov));

    /// <summary>A minimal subset that still connects all fibers, which must be finite.</summary>
    public static BigInteger[][] MinimalGenerators(IReadOnlyList<BigInteger[]> markov, Fibers fibers, Computation computation) => Widening.Run(
        () => new BinomialCompletion<long>(fibers, Cheapest(fibers, []), computation).MinimalGenerators(markov),
        () => new BinomialCompletion<BigInteger>(fibers, Cheapest(fibers, []), computation).MinimalGenerators(markov));

    /// <summary>Some costs, which must be bounded below on the fibers, and then grevlex on the constrained coordinates.</summary>
    public static BigInteger[][] Cheapest(Fibers fibers, BigInteger[][] costs) => [.. costs, .. OrderParser.NamedRows("grevlex", [.. fibers.Constrained.Order()], fibers.Length)];
}

internal sealed class BinomialCompletion<T>(Fibers fibers, BigInteger[][] order, Computation computation)
    where T : IBinaryInteger<T>
{
    private const int PairsPerRound = 4096;

    private readonly Moves<T> _moves = new(fibers.Constrained, order);
    private readonly PriorityQueue<(int First, int Second), T> _pairs = new();
    private readonly T[] _degrees = Widening.Narrow<T>(Array.ConvertAll(fibers.Grading, degree => BigInteger.Max(degree, 1)));
    private readonly ulong _boundedBits = fibers.Bounded.Aggregate(0ul, (bits, j) => bits | SupportList.Bit(j));
    private int _paired;

    public BigInteger[][] Basis(IReadOnlyList<BigInteger[]> markov)
    {
        AddGenerators(markov);
        Complete(_ => true);
        return Array.ConvertAll(_moves.Reduced(computation), Widening.Widen);
    }

    public BigInteger[][] MinimalGenerators(IReadOnlyList<BigInteger[]> markov) => [.. AddGenerators(markov)];

    // A generator is needed exactly if the completion of all before it, up to its degree, does not reduce it to zero.
    private List<BigInteger[]> AddGenerators(IReadOnlyList<BigInteger[]> markov)
    {
        List<BigInteger[]> needed = [];
        foreach (IGrouping<T, BigInteger[]> level in markov.GroupBy(vector => Degree(Widening.Narrow<T>(vector), null)).OrderBy(level => level.Key))
        {
            Complete(degree => degree <= level.Key);
            needed.AddRange(level.Where(vector => TryAdd(Widening.Narrow<T>(vector))));
        }

        return needed;
    }

    /// <summary>Reduces the pairs of the wanted degrees, those of the least degree together.</summary>
    private void Complete(Func<T, bool> isWanted)
    {
        for (AddNewPairs(); _pairs.TryPeek(out _, out T? degree) && isWanted(degree); AddNewPairs())
        {
            List<(int First, int Second)> round = [];
            while (round.Count < PairsPerRound && _pairs.TryPeek(out _, out T? next) && next == degree)
            {
                round.Add(_pairs.Dequeue());
            }

            foreach (T[] remainder in computation.Map(round, (double)round.Count * (100 + _moves.Count), Remainder).OfType<T[]>())
            {
                TryAdd(remainder);
            }

            computation.Report("vectors", _moves.Count);
        }
    }

    private void AddNewPairs()
    {
        int[] fresh = [.. Enumerable.Range(_paired, _moves.Count - _paired)];
        _pairs.EnqueueRange(computation.Map(fresh, 8.0 * fresh.Length * _moves.Count, PairsOf).SelectMany(pairs => pairs));
        _paired = _moves.Count;
    }

    private T[]? Remainder((int First, int Second) pair) =>
        Widening.Add([.. _moves[pair.First].Vector], -T.One, _moves[pair.Second].Vector) is var difference && _moves.Reduce(difference, withTail: false, computation) ? difference : null;

    private bool TryAdd(T[] vector)
    {
        computation.Check();
        bool remains = _moves.Reduce(vector, withTail: true, computation);
        if (remains)
        {
            _moves.Add(vector);
        }

        return remains;
    }

    /// <summary>The degree of a vector's positive part, or of the lcm of two.</summary>
    private T Degree(T[] vector, T[]? other)
    {
        T degree = T.Zero;
        foreach (int i in fibers.Constrained)
        {
            degree = checked(degree + (_degrees[i] * T.Max(vector[i], other is null ? T.Zero : T.Max(other[i], T.Zero))));
        }

        return degree;
    }

    /// <summary>The pairs of a move with earlier ones that have a minimal lcm, less those that two further criteria settle.</summary>
    private List<((int, int), T)> PairsOf(int index)
    {
        Move<T> move = _moves[index];
        return [.. new MinimalLcms<T>(_moves, move).Among(index)
            .Where(partner => (_moves[partner].Positive & move.Positive) != 0 && !ShareTail(_moves[partner], move))
            .Select(partner => ((partner, index), Degree(move.Vector, _moves[partner].Vector)))];
    }

    // Hemmecke and Malkin: if both tails have a bounded variable, the S-binomial is a multiple of one in a lower fiber, where the basis is complete.
    private bool ShareTail(Move<T> first, Move<T> second) => (first.Negative & second.Negative & _boundedBits) != 0
        && (fibers.Length <= 64 || Array.Exists(fibers.Bounded, j => T.IsNegative(first.Vector[j]) && T.IsNegative(second.Vector[j])));
}
