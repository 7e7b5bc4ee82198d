namespace Groebner;

/// <summary>Symbolic preprocessing: gathers rows, finds a pivot for every reducible monomial in them, and numbers the columns.</summary>
internal sealed class MatrixBuilder<TMonomial, TOrder>(Order order, TOrder comparer, Computation computation)
    where TMonomial : struct, IMonomial<TMonomial>
    where TOrder : struct, IComparer<TMonomial>
{
    private readonly MonomialTable<TMonomial> _columns = new();
    private readonly RowExpander<TMonomial> _expander = new(computation);
    private readonly List<Row?> _pivots = [];
    private readonly List<Row> _rows = [];
    private readonly HashSet<(int Element, int Column)> _multiples = [];
    private TMonomial[] _sorted = [];
    private int _freeCount;

    /// <summary>Adds a polynomial as a row to be reduced.</summary>
    public void AddRow(PackedTerms<TMonomial> polynomial) => _rows.Add(_expander.Enqueue(polynomial, TMonomial.FromExponents(new int[order.Ring.VariableCount])));

    /// <summary>Adds one half of an S-polynomial. The first row with its leading monomial is the pivot there, and the others are to be reduced.</summary>
    public void AddMultiple(int index, PackedTerms<TMonomial> element, TMonomial lead)
    {
        int column = _columns.Intern(lead);
        if (_multiples.Add((index, column)))
        {
            Row row = _expander.Enqueue(element, lead / element.Lead);
            if (column == _pivots.Count)
            {
                _pivots.Add(row);
            }
            else
            {
                _rows.Add(row);
            }
        }
    }

    /// <summary>Finishes the matrix, which is valid until the next row is added.</summary>
    public Matrix Build(IReadOnlyList<PackedTerms<TMonomial>> basis, DivisorIndex<TMonomial> leads)
    {
        while (_expander.ExpandInto(_columns))
        {
            for (int column = _pivots.Count; column < _columns.Count; column++)
            {
                TMonomial monomial = _columns[column];
                _pivots.Add(leads.Find(monomial) is >= 0 and var index ? _expander.Enqueue(basis[index], monomial / basis[index].Lead) : null);
                if (column % 1024 == 0)
                {
                    computation.Check();
                }
            }
        }

        int[] ids = SortColumns(), columnOf = new int[ids.Length];
        for (int column = 0; column < ids.Length; column++)
        {
            columnOf[ids[column]] = column;
        }

        _expander.Renumber(columnOf);
        var matrix = new Matrix(Array.ConvertAll(ids, id => _pivots[id]), _freeCount, [.. _rows]);
        _columns.Clear();
        _pivots.Clear();
        _rows.Clear();
        _multiples.Clear();
        return matrix;
    }

    /// <summary>Turns rows of the last matrix into polynomials. Only a reduced tail keeps its lead in a column that had a pivot.</summary>
    public PackedTerms<TMonomial>[] ToPolynomials(Row[] rows)
    {
        (Order sortedBy, int freeCount) = (order, _freeCount);
        TMonomial[] monomials = [.. _sorted.AsSpan(0, freeCount), .. rows.Where(HasPivotLead).Select(row => _sorted[row.Lead])];
        var pool = new PackedPool<TMonomial>(monomials, packed => MonomialPool.Of<TMonomial>(packed, sortedBy.Ring.VariableCount, (sortedBy, freeCount)));
        int nextLead = freeCount;
        return Array.ConvertAll(rows, row => new PackedTerms<TMonomial>(pool, HasPivotLead(row) ? [nextLead++, .. row.Columns[1..]] : row.Storage, row.Coefficients));

        bool HasPivotLead(Row row) => row.Length > 0 && row.Lead >= freeCount;
    }

    private int[] SortColumns()
    {
        _freeCount = _pivots.Count(pivot => pivot is null);
        (int[] ids, TMonomial[] monomials) = (new int[_pivots.Count], new TMonomial[_pivots.Count]);
        for (int id = 0, free = 0, pivot = _freeCount; id < ids.Length; id++)
        {
            int column = _pivots[id] is null ? free++ : pivot++;
            (ids[column], monomials[column]) = (id, _columns[id]);
        }

        MergeSort.Sort(monomials.AsMemory(0, _freeCount), ids.AsMemory(0, _freeCount), comparer, computation);
        MergeSort.Sort(monomials.AsMemory(_freeCount), ids.AsMemory(_freeCount), comparer, computation);
        _sorted = monomials;
        return ids;
    }
}
