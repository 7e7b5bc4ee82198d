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
    private const int EntriesPerRound = 1 << 17;
    private const int JobsPerRound = 32;

    // Shorter rows gain less from sharing than it costs to find their group.
    private const int LongRow = 48;

    private const int Missed = -1;
    private const int Unknown = -2;

    private readonly ColumnStore _store = new();
    private readonly List<Member> _members = [];
    private readonly List<Group> _groups = [];
    private readonly Dictionary<(PackedPool<TMonomial> Pool, TMonomial Multiplier), int> _groupOf = [];

    /// <summary>Makes a row whose columns the next <see cref="ExpandInto"/> fills in.</summary>
    public Row Enqueue(PackedTerms<TMonomial> polynomial, TMonomial multiplier)
    {
        Row row = _store.Allocate(polynomial.Residues);
        int index = _groups.Count;
        if (row.Length >= LongRow && !_groupOf.TryAdd((polynomial.Pool, multiplier), index))
        {
            index = _groupOf[(polynomial.Pool, multiplier)];
        }
        else
        {
            _groups.Add(new(polynomial.Pool.Monomials, multiplier, Last: -1, Size: 0));
        }

        ref Group group = ref CollectionsMarshal.AsSpan(_groups)[index];
        _members.Add(new(polynomial.Monomials, row, group.Last));
        (group.Last, group.Size) = (_members.Count - 1, group.Size + row.Length);
        return row;
    }

    /// <summary>Gives the waiting rows the table's numbers of their monomials, and tells whether any were waiting.</summary>
    public bool ExpandInto(MonomialTable<TMonomial> table)
    {
        bool any = _groups.Count > 0;
        for (int start = 0, end = 0; start < _groups.Count; start = end)
        {
            long size = 0;
            while (end < _groups.Count && size < EntriesPerRound)
            {
                size += _groups[end++].Size;
            }

            ExpandRound(start, end - start, size, table);
        }

        _groups.Clear();
        _members.Clear();
        _groupOf.Clear();
        return any;
    }

    /// <summary>Replaces the numbers in all rows by their final columns, and frees the storage for the next matrix.</summary>
    public void Renumber(int[] columnOf) => _store.Renumber(columnOf, computation);

    // Few look-ups find a new monomial. So all threads look up, and one then adds what they missed.
    private void ExpandRound(int start, int count, long size, MonomialTable<TMonomial> table)
    {
        bool isShared = computation.ThreadsFor(count, 4.0 * size) > 1;
        int jobs = isShared ? JobsPerRound : 1;
        computation.For(jobs, 4.0 * size, job =>
        {
            for (int k = job * count / jobs; k < (job + 1) * count / jobs; k++)
            {
                LookUp(_groups[start + k], table, adds: !isShared);
            }
        });
        for (int k = 0; k < count && isShared; k++)
        {
            AddMissed(_groups[start + k], table);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(Group group, MonomialTable<TMonomial> table, bool adds)
    {
        (TMonomial[] pool, TMonomial multiplier, int last, long size) = group;
        int[]? products = _members[last].Previous >= 0 && size * 16 > pool.Length ? ArrayPool<int>.Shared.Rent(pool.Length) : null;
        products?.AsSpan(0, pool.Length).Fill(Unknown);
        for (int member = last; member >= 0; member = _members[member].Previous)
        {
            int[] monomials = _members[member].Monomials;
            Span<int> columns = _members[member].Row.Columns;
            for (int k = 0; k < monomials.Length; k++)
            {
                int index = monomials[k], column = products is null ? Unknown : products[index];
                if (column == Unknown)
                {
                    column = adds ? table.Intern(multiplier * pool[index]) : table.Find(multiplier * pool[index]);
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
    private void AddMissed(Group group, MonomialTable<TMonomial> table)
    {
        for (int member = group.Last; member >= 0; member = _members[member].Previous)
        {
            Span<int> columns = _members[member].Row.Columns;
            for (int k = 0; columns[k..].IndexOf(Missed) is >= 0 and var skipped; k++)
            {
                k += skipped;
                columns[k] = table.Intern(group.Multiplier * group.Pool[_members[member].Monomials[k]]);
            }
        }
    }

    /// <summary>Rows that are one multiplier times polynomials of one pool, as a list that is linked from its last member.</summary>
    private record struct Group(TMonomial[] Pool, TMonomial Multiplier, int Last, long Size);

    private readonly record struct Member(int[] Monomials, Row Row, int Previous);
}
