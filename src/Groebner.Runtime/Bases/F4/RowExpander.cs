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

    private readonly Dictionary<(PackedPool<TMonomial> Pool, TMonomial Multiplier), List<(int[] Monomials, Row Row)>> _waiting = [];

    // The columns of all rows lie in chunks that every matrix reuses.
    private readonly List<(int[] Storage, int Used)> _chunks = [];
    private int _chunk;
    private int[] _products = [];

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
        (CollectionsMarshal.GetValueRefOrAddDefault(_waiting, (polynomial.Pool, multiplier), out _) ??= []).Add((polynomial.Monomials, row));
        return row;
    }

    /// <summary>Gives the waiting rows the table's numbers of their monomials, and tells whether any were waiting.</summary>
    public bool ExpandInto(MonomialTable<TMonomial> table)
    {
        foreach (((PackedPool<TMonomial> pool, TMonomial multiplier), List<(int[] Monomials, Row Row)> rows) in _waiting)
        {
            computation.Check();
            bool share = rows.Count > 1 && (long)rows.Count * rows[0].Row.Length * 16 > pool.Monomials.Length;
            if (share)
            {
                _products = _products.Length < pool.Monomials.Length ? new int[pool.Monomials.Length] : _products;
                _products.AsSpan(0, pool.Monomials.Length).Fill(-1);
            }

            foreach ((int[] monomials, Row row) in rows)
            {
                if (share)
                {
                    ExpandShared(pool.Monomials, monomials, multiplier, table, row.Columns, _products);
                }
                else
                {
                    Expand(pool.Monomials, monomials, multiplier, table, row.Columns);
                }
            }
        }

        bool any = _waiting.Count > 0;
        _waiting.Clear();
        return any;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Expand(TMonomial[] pool, int[] monomials, TMonomial multiplier, MonomialTable<TMonomial> table, Span<int> columns)
    {
        for (int k = 0; k < monomials.Length; k++)
        {
            columns[k] = table.Intern(multiplier * pool[monomials[k]]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ExpandShared(TMonomial[] pool, int[] monomials, TMonomial multiplier, MonomialTable<TMonomial> table, Span<int> columns, int[] products)
    {
        for (int k = 0; k < monomials.Length; k++)
        {
            int column = products[monomials[k]];
            columns[k] = column >= 0 ? column : products[monomials[k]] = table.Intern(multiplier * pool[monomials[k]]);
        }
    }
}
