namespace Groebner;

/// <summary>Graver and Hilbert bases: the vectors of a lattice that are no sum of two others of the same signs.</summary>
internal static class MinimalVectors
{
    /// <param name="basis">Vectors that span the lattice.</param>
    /// <param name="width">The number of leading coordinates that count, which must determine the others.</param>
    /// <param name="isNonNegative">Whether to keep to the non-negative orthant. Otherwise both of ±u are given.</param>
    /// <param name="computation">The run.</param>
    public static IEnumerable<BigInteger[]> Of(IEnumerable<BigInteger[]> basis, int width, bool isNonNegative, Computation computation)
    {
        var form = new HermiteForm(basis, width, prefersSmallPivots: true, computation);
        return Widening.Run(() => new MinimalVectors<long>(isNonNegative, computation).Run(form, width), () => new MinimalVectors<BigInteger>(isNonNegative, computation).Run(form, width));
    }
}

/// <summary>
/// Hemmecke's project-and-lift. The minimal vectors for some coordinates stay minimal when one more counts; the new ones are sums of
/// two that agree in sign on the old coordinates and differ on the new. Taken by rising norm, a sum is either reducible or new as it stands.
/// </summary>
internal sealed class MinimalVectors<T>(bool isNonNegative, Computation computation)
    where T : IBinaryInteger<T>
{
    private readonly List<int> _lifted = [];

    public IEnumerable<BigInteger[]> Run(HermiteForm form, int width)
    {
        List<T[]> vectors = [];
        foreach ((BigInteger[] row, int pivot) in form.Rows.Zip(form.Pivots))
        {
            // The row is zero on the coordinates so far, so it can be added to any vector freely.
            T[] free = Widening.Narrow<T>(row);
            vectors = [.. Lift([.. vectors.SelectMany(vector => Residues(vector, pivot, free))], pivot, free), free, .. isNonNegative ? Array.Empty<T[]>() : [Widening.Negate(free)]];
        }

        for (List<int> remaining = [.. Enumerable.Range(0, width).Except(form.Pivots)]; remaining.Count > 0;)
        {
            int column = remaining.MinBy(j => (long)vectors.Count(vector => vector[j] > T.Zero) * vectors.Count(vector => vector[j] < T.Zero));
            remaining.Remove(column);
            vectors = Lift(vectors, column, null);
        }

        return vectors.Select(Widening.Widen);
    }

    /// <summary>The one or two vectors, modulo a free one, whose entry at its pivot is smaller than its own.</summary>
    private static T[][] Residues(T[] vector, int pivot, T[] free)
    {
        T[] near = Widening.Add([.. vector], -(vector[pivot] / free[pivot]), free);
        return T.IsZero(near[pivot]) ? [near] : [near, Widening.Add([.. near], T.IsNegative(near[pivot]) ? T.One : -T.One, free)];
    }

    private List<T[]> Lift(List<T[]> vectors, int column, T[]? free)
    {
        (SortedDictionary<T, List<Entry>> above, SortedDictionary<T, List<Entry>> below, SortedSet<T> sums) = ([], [], []);
        var waiting = new PriorityQueue<Entry, T>();
        var reducers = new Reducers([.. _lifted, column]);
        vectors.ForEach(File);
        while (sums.Count > 0)
        {
            // Of two parts of a vector, one has at most half its norm.
            T norm = sums.Min!;
            while (waiting.TryPeek(out _, out T? least) && checked(least + least) <= norm)
            {
                reducers.Add(waiting.Dequeue());
            }

            (Entry Vector, List<Entry> Partners)[] jobs = [.. above
                .Where(level => below.ContainsKey(norm - level.Key) && (isNonNegative || level.Key <= norm - level.Key))
                .SelectMany(level => level.Value.Select(entry => (entry, below[norm - level.Key])))];
            List<T[]>[] found = computation.Map(jobs, jobs.Sum(job => 4.0 * job.Partners.Count), job => Sums(job.Vector, job.Partners, column, free, reducers));
            T[][] fresh = [.. found.SelectMany(list => list).SelectMany(sum => isNonNegative ? [sum] : (T[][])[sum, Widening.Negate(sum)]).Distinct(SequenceComparer<T>.Instance)];
            vectors.AddRange(fresh);
            Array.ForEach(fresh, File);
            sums.Remove(norm);
            computation.Report("vectors", vectors.Count);
        }

        _lifted.Add(column);
        return isNonNegative ? vectors.FindAll(vector => vector[column] >= T.Zero) : vectors;

        void File(T[] vector)
        {
            (T norm, ulong positive, ulong negative) = (T.Zero, 0, 0);
            foreach (int i in _lifted)
            {
                (norm, positive, negative) = (checked(norm + T.Abs(vector[i])), positive | SignBit(vector, i, 1), negative | SignBit(vector, i, -1));
            }

            var entry = new Entry(vector, positive, negative);
            waiting.Enqueue(entry, norm);
            (SortedDictionary<T, List<Entry>> side, SortedDictionary<T, List<Entry>> other) = vector[column] > T.Zero ? (above, below) : (below, above);
            if (!T.IsZero(vector[column]))
            {
                sums.UnionWith(side.TryAdd(norm, []) ? other.Keys.Select(key => checked(key + norm)) : []);
                side[norm].Add(entry);
            }
        }
    }

    private static ulong SignBit(T[] vector, int coordinate, int sign) => T.Sign(vector[coordinate]) == sign ? SupportList.Bit(coordinate) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<T[]> Sums(Entry u, List<Entry> partners, int column, T[]? free, Reducers reducers)
    {
        List<T[]> irreducible = [];
        int recent = 0;
        foreach (Entry v in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(partners))
        {
            if (((u.Positive & v.Negative) | (u.Negative & v.Positive)) != 0 && (u.Vector.Length <= 64 || Disagree(u.Vector, v.Vector)))
            {
                continue;
            }

            (ulong positive, ulong negative) = (u.Positive | v.Positive, u.Negative | v.Negative);
            if (free is not null)
            {
                irreducible.AddRange(reducers.Irreducible(Residues(Widening.Add([.. u.Vector], T.One, v.Vector), column, free), positive, negative));
            }
            else if (reducers.Find(u.Vector, v.Vector, positive, negative, recent) is >= 0 and var reducer)
            {
                recent = reducer;
            }
            else
            {
                irreducible.Add(Widening.Add([.. u.Vector], T.One, v.Vector));
            }
        }

        return irreducible;
    }

    private bool Disagree(T[] u, T[] v) => _lifted.Exists(i => T.Sign(u[i]) * T.Sign(v[i]) < 0);

    /// <summary>A vector with the signs of its old coordinates.</summary>
    private readonly record struct Entry(T[] Vector, ulong Positive, ulong Negative);

    /// <summary>Vectors by rising norm. The last of the coordinates is the new one.</summary>
    private sealed class Reducers(int[] coordinates)
    {
        private readonly SupportList _signs = new();
        private readonly List<(T[] Vector, int[] Support)> _entries = [];

        public void Add(Entry entry)
        {
            _signs.Add(entry.Positive | SignBit(entry.Vector, coordinates[^1], 1), entry.Negative | SignBit(entry.Vector, coordinates[^1], -1));
            _entries.Add((entry.Vector, Array.FindAll(coordinates, i => !T.IsZero(entry.Vector[i]))));
        }

        /// <summary>A vector that lies between zero and u + v in every coordinate, or -1. The one that served last is tried first.</summary>
        public int Find(T[] u, T[] v, ulong positive, ulong negative, int recent)
        {
            int column = coordinates[^1], sign = T.Sign(checked(u[column] + v[column]));
            (positive, negative) = (positive | (sign > 0 ? SupportList.Bit(column) : 0), negative | (sign < 0 ? SupportList.Bit(column) : 0));
            if (recent < _entries.Count && Fits(recent, u, v))
            {
                return recent;
            }

            int index = _signs.Find(positive, negative, 0);
            while (index >= 0 && !Fits(index, u, v))
            {
                index = _signs.Find(positive, negative, index + 1);
            }

            return index;
        }

        public IEnumerable<T[]> Irreducible(T[][] vectors, ulong positive, ulong negative) => vectors.Where(vector => Find(vector, new T[vector.Length], positive, negative, 0) < 0);

        private bool Fits(int index, T[] u, T[] v)
        {
            (T[] vector, int[] support) = _entries[index];
            foreach (int i in support)
            {
                T sum = checked(u[i] + v[i]);
                if (T.IsNegative(vector[i]) ? vector[i] < sum : vector[i] > sum)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
