namespace Groebner;

/// <summary>What a tableau is for, which decides how much it must carry through its pivots.</summary>
internal enum Goal
{
    /// <summary>Only whether violators exist. They come without coordinates.</summary>
    Redundancy,
    Violators,
    InteriorPoint,
}

/// <summary>Linear programs over a list of homogeneous inequalities a·w ≥ 0, in exact arithmetic.</summary>
internal interface ITableau
{
    /// <summary>
    /// A point that breaks one inequality and keeps all others, or null if they imply it. An implied inequality is then dropped,
    /// so of two equal ones the first that is asked about is implied.
    /// </summary>
    BigInteger[]? Violator(int inequality);

    /// <summary>A point that keeps all inequalities strictly, or null. The tableau must be fresh.</summary>
    BigInteger[]? InteriorPoint();
}

/// <summary>
/// The inequalities are the columns, and each row is a point with its values on all of them; further columns hold its coordinates.
/// Pivots are fraction-free, and Bland's rule of least indices keeps them from cycling. Arithmetic is checked, so that
/// machine integers either give the exact answer or throw.
/// </summary>
internal sealed class Tableau<T> : ITableau
    where T : IBinaryInteger<T>
{
    private readonly int _count;
    private readonly List<T[]> _rows = [];
    private readonly List<int> _basis = [];
    private readonly Computation _computation;

    // The inequalities that have not been dropped, rising, and then the coordinates.
    private readonly List<int> _live;

    // The point w, with the values a·w − 1.
    private readonly T[] _slack;
    private readonly bool _hasSlack;
    private T _denominator = T.One;

    private Tableau(T[][] rows, int count, Goal goal, Computation computation)
    {
        (_count, _computation) = (count, computation);
        _live = [.. Enumerable.Range(0, rows.Length == 0 ? count : rows[0].Length)];
        _slack = new T[_live.Count];
        _slack.AsSpan(0, count).Fill(goal == Goal.InteriorPoint ? -T.One : T.Zero);
        _hasSlack = goal == Goal.InteriorPoint;
        _rows.AddRange(rows);
        while (_basis.Count < _rows.Count)
        {
            int row = _basis.Count, column = _rows[row].AsSpan(0, count).IndexOfAnyExcept(T.Zero);
            if (column < 0)
            {
                _rows.RemoveAt(row);
            }
            else
            {
                _basis.Add(column);
                Pivot(row, column);
            }
        }
    }

    public static Tableau<T> Of<TEntry>(IReadOnlyList<TEntry[]> inequalities, int dimension, Goal goal, Computation computation)
        where TEntry : IBinaryInteger<TEntry>
    {
        var rows = new T[dimension][];
        for (int i = 0; i < dimension; i++)
        {
            T[] row = rows[i] = new T[inequalities.Count + (goal == Goal.Redundancy ? 0 : dimension)];
            if (goal != Goal.Redundancy)
            {
                row[inequalities.Count + i] = T.One;
            }
        }

        for (int j = 0; j < inequalities.Count; j++)
        {
            TEntry[] normal = inequalities[j];
            for (int i = 0; i < dimension; i++)
            {
                rows[i][j] = T.CreateChecked(normal[i]);
            }
        }

        return new(rows, inequalities.Count, goal, computation);
    }

    public BigInteger[]? Violator(int inequality)
    {
        if (_basis.IndexOf(inequality) is >= 0 and var own)
        {
            if (FirstColumn(_rows[own], sign: 1, except: inequality) is not int other)
            {
                return Vectors.Negate(Point(_rows[own]));
            }

            Pivot(own, other);
        }

        // By Farkas's lemma, either the column becomes a non-negative combination of the basis or some row is the point.
        while (FirstRow(inequality, sign: -1) is int row)
        {
            if (FirstColumn(_rows[row], sign: -1, except: inequality) is not int column)
            {
                return Point(_rows[row]);
            }

            Pivot(row, column);
        }

        _live.Remove(inequality);
        return null;
    }

    public BigInteger[]? InteriorPoint()
    {
        while (FirstColumn(_slack, sign: -1, except: -1) is int column)
        {
            if (FirstRow(column, sign: 1) is not int row)
            {
                return null;
            }

            Pivot(row, column);
        }

        return Vectors.Primitive(Point(_slack));
    }

    private BigInteger[] Point(T[] row) => Array.ConvertAll(row[_count..], BigInteger.CreateChecked);

    private int? FirstColumn(T[] row, int sign, int except)
    {
        for (int k = 0; k < _live.Count && _live[k] < _count; k++)
        {
            if (T.Sign(row[_live[k]]) == sign && _live[k] != except)
            {
                return _live[k];
            }
        }

        return null;
    }

    private int? FirstRow(int column, int sign)
    {
        int? first = null;
        for (int row = 0; row < _rows.Count; row++)
        {
            first = T.Sign(_rows[row][column]) == sign && (first is null || _basis[row] < _basis[first.Value]) ? row : first;
        }

        return first;
    }

    private void Pivot(int pivotRow, int column)
    {
        _computation.Check();
        ReadOnlySpan<int> live = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_live);
        T[] source = _rows[pivotRow];
        if (T.IsNegative(source[column]))
        {
            foreach (int j in live)
            {
                source[j] = checked(-source[j]);
            }
        }

        T pivot = source[column], previous = _denominator;
        for (int i = 0; i < _rows.Count + (_hasSlack ? 1 : 0); i++)
        {
            T[] row = i < _rows.Count ? _rows[i] : _slack;
            T factor = row[column];
            if (i == pivotRow || (T.IsZero(factor) && pivot == previous))
            {
                continue;
            }

            foreach (int j in live)
            {
                T value = checked((row[j] * pivot) - (source[j] * factor));
                row[j] = previous == T.One ? value : value / previous;
            }
        }

        (_basis[pivotRow], _denominator) = (column, pivot);
    }
}
