namespace Groebner;

/// <summary>
/// A triangular basis of the lattice that some vectors span. Each row is zero at the pivots of the rows before it and positive at its own,
/// where the rows before it lie between minus that entry and zero.
/// </summary>
internal sealed class HermiteForm
{
    private readonly List<BigInteger[]> _rows = [];
    private readonly List<int> _pivots = [];

    /// <param name="vectors">The vectors.</param>
    /// <param name="width">The number of leading entries among which pivots are taken. The other entries are carried along.</param>
    /// <param name="prefersSmallPivots">Whether to choose the columns with the least pivots, rather than the leftmost, which give a unique form.</param>
    /// <param name="computation">The run.</param>
    public HermiteForm(IEnumerable<BigInteger[]> vectors, int width, bool prefersSmallPivots, Computation computation)
    {
        Rest = [.. vectors];
        while (Enumerable.Range(0, width).Where(j => Rest.Exists(row => !row[j].IsZero)).ToArray() is [var leftmost, ..] columns)
        {
            int column = prefersSmallPivots ? columns.MinBy(j => Vectors.Content([.. Rest.Select(row => row[j])])) : leftmost;
            BigInteger[] pivot = TakePivot(column, computation);
            for (int k = 0; k < _rows.Count; k++)
            {
                _rows[k] = Vectors.Combine(1, _rows[k], new Rational(-_rows[k][column], pivot[column]).Floor(), pivot);
            }

            _rows.Add(pivot);
            _pivots.Add(column);
        }
    }

    public IReadOnlyList<BigInteger[]> Rows => _rows;

    public IReadOnlyList<int> Pivots => _pivots;

    /// <summary>The combinations that vanish on the leading entries. With the rows they are a unimodular image of the given vectors.</summary>
    public List<BigInteger[]> Rest { get; }

    /// <summary>The form of the columns, each followed by a unit vector: its rows tell how to reach A·x, and its rest is the kernel.</summary>
    public static HermiteForm OfColumns(IntegerMatrix matrix, Computation computation) =>
        new(matrix.Columns.Select((column, j) => (BigInteger[])[.. column, .. Vectors.Unit(matrix.ColumnCount, j)]), matrix.RowCount, prefersSmallPivots: true, computation);

    public static BigInteger[][] Kernel(IntegerMatrix matrix, Computation computation) => [.. OfColumns(matrix, computation).Rest.Select(row => row[matrix.RowCount..])];

    /// <summary>The factors of the rows that give a vector's leading entries, or null if no integers do.</summary>
    public BigInteger[]? Coordinates(BigInteger[] vector)
    {
        var factors = new BigInteger[_rows.Count];
        for (int k = 0; k < factors.Length; k++)
        {
            factors[k] = vector[_pivots[k]] / _rows[k][_pivots[k]];
            vector = Vectors.Combine(1, vector, -factors[k], _rows[k]);
        }

        return Array.TrueForAll(vector, entry => entry.IsZero) ? factors : null;
    }

    // Euclid's algorithm on a whole column. Always dividing by the least entry, with the nearest quotient, keeps the others short.
    private BigInteger[] TakePivot(int column, Computation computation)
    {
        while (true)
        {
            computation.Check();
            BigInteger[] least = Rest.Where(row => !row[column].IsZero).MinBy(row => (BigInteger.Abs(row[column]), row.Count(entry => !entry.IsZero)))!;
            for (int k = 0; k < Rest.Count; k++)
            {
                if (Rest[k] != least && !Rest[k][column].IsZero)
                {
                    Rest[k] = Vectors.Combine(1, Rest[k], -(new Rational(Rest[k][column], least[column]) + new Rational(1, 2)).Floor(), least);
                }
            }

            if (Rest.Count(row => !row[column].IsZero) == 1)
            {
                Rest.Remove(least);
                return least[column].Sign > 0 ? least : Vectors.Negate(least);
            }
        }
    }
}
