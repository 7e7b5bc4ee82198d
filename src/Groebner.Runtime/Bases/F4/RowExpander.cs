using System.Buffers;
using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>
/// Works out the columns of monomial multiples of polynomials. Polynomials from one matrix share most of their monomials,
/// so those with the same multiplier share the look-ups too, which then cost an array access instead of a hash.
/// </summary>
internal sealed class RowExpander<TMonomial>(Computation computation)
    where TMonomial : struct, IMonomial<TMonomial>
{
    private const int LargestChunk = 1 << 18;
    private const int EntriesPerRound = 1 << 18;
    private const int GroupsPerJob = 4;

    private readonly Dictionary<(PackedPool<TMonomial> Pool, TMonomial Multiplier), Group> _waiting = [];

    // The columns of all rows lie in chunks that every matrix reuses.
    private readonly List<(int[] Storage, int Used)> _chunks = [];
    private int _chunk;

    /// <summary>Makes a row whose columns the next <see cref="ExpandInto"/> fills in.</summary>
    public Row Enqueue(PackedTerms<TMonomial> polynomial, TMonomial multiplier)
    {
        int length = polynomial.Monomials.Length;
        while (_chunk < _chunks.Count && _chunks[_chunk].Storage.Length - _chunks[_chunk].Used < length)
        {
            _chunk++;
        }

        if (_chunk == _chunks.Count)
        {
            _chunks.Add((GC.AllocateUninitializedArray<int>(Math.Max(length, Math.Min(LargestChunk, 256 << Math.Min(2 * _chunk, 20)))), 0));
        }

        (int[] storage, int used) = _chunks[_chunk];
        _chunks[_chunk] = (storage, used + length);
        var row = new Row(storage, used, length, polynomial.Residues);
        (CollectionsMarshal.GetValueRefOrAddDefault(_waiting, (polynomial.Pool, multiplier), out _) ??= new(polynomial.Pool.Monomials, multiplier)).Add(polynomial.Monomials, row);
        return row;
    }

    /// <summary>Gives the waiting rows the table's numbers of their monomials, and tells whether any were waiting.</summary>
    public bool ExpandInto(MonomialTable<TMonomial> table)
    {
        Group[] groups = [.. _waiting.Values];
        _waiting.Clear();
        for (int start = 0, end = 0; start < groups.Length; start = end)
        {
            long size = 0;
            while (end < groups.Length && size < EntriesPerRound)
            {
                size += groups[end++].Size;
            }

            // Few look-ups find a new monomial. So all threads look up, and one then adds what they missed.
            ArraySegment<Group> round = new(groups, start, end - start);
            if (computation.ThreadsFor(round.Count, 2.0 * size) is > 1 and var threads)
            {
                computation.Share((round.Count + GroupsPerJob - 1) / GroupsPerJob, threads, jobs =>
                {
                    while (jobs.TryTake(out int job))
                    {
                        foreach (Group group in round.AsSpan(job * GroupsPerJob, Math.Min(GroupsPerJob, round.Count - (job * GroupsPerJob))))
                        {
                            group.LookUp(table, adds: false);
                        }
                    }
                });
            }

            computation.Check();
            foreach (Group group in round)
            {
                group.Finish(table);
            }
        }

        return groups.Length > 0;
    }

    /// <summary>Replaces the numbers in all rows by their final columns, and frees the storage for the next matrix.</summary>
    public void Renumber(int[] columnOf)
    {
        computation.For(_chunks.Count, _chunks.Sum(chunk => (double)chunk.Used) / 4, k =>
        {
            int[] map = columnOf;
            foreach (ref int column in _chunks[k].Storage.AsSpan(0, _chunks[k].Used))
            {
                column = map[column];
            }
        });
        for (_chunk = _chunks.Count; _chunk > 0; _chunk--)
        {
            _chunks[_chunk - 1] = (_chunks[_chunk - 1].Storage, 0);
        }
    }

    /// <summary>Rows that are one multiplier times polynomials of one pool.</summary>
    private sealed class Group(TMonomial[] pool, TMonomial multiplier)
    {
        private const int Missed = -1;
        private const int Unknown = -2;

        private readonly List<(int[] Monomials, Row Row)> _rows = [];
        private bool _isLookedUp;

        public long Size { get; private set; }

        public void Add(int[] monomials, Row row)
        {
            _rows.Add((monomials, row));
            Size += monomials.Length;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void LookUp(MonomialTable<TMonomial> table, bool adds)
        {
            _isLookedUp = true;
            (TMonomial[] factors, TMonomial times) = (pool, multiplier);
            int[]? products = _rows.Count > 1 && Size * 16 > factors.Length ? ArrayPool<int>.Shared.Rent(factors.Length) : null;
            products?.AsSpan(0, factors.Length).Fill(Unknown);
            foreach ((int[] monomials, Row row) in _rows)
            {
                Span<int> columns = row.Columns;
                for (int k = 0; k < monomials.Length; k++)
                {
                    int index = monomials[k], column = products is null ? Unknown : products[index];
                    if (column == Unknown)
                    {
                        column = adds ? table.Intern(times * factors[index]) : table.Find(times * factors[index]);
                        products?[index] = column;
                    }

                    columns[k] = column;
                }
            }

            if (products is not null)
            {
                ArrayPool<int>.Shared.Return(products);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Finish(MonomialTable<TMonomial> table)
        {
            if (!_isLookedUp)
            {
                LookUp(table, adds: true);
                return;
            }

            foreach ((int[] monomials, Row row) in _rows)
            {
                Span<int> columns = row.Columns;
                for (int k = columns.IndexOf(Missed); k >= 0; k = columns[k..].IndexOf(Missed) is >= 0 and var next ? k + next : -1)
                {
                    columns[k] = table.Intern(multiplier * pool[monomials[k]]);
                }
            }
        }
    }
}
