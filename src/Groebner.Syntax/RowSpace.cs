namespace Groebner.Syntax;

/// <summary>The span of the integer vectors added so far, in echelon form.</summary>
internal sealed class RowSpace(int width)
{
    private readonly List<BigInteger[]> _rows = [];
    private readonly List<int> _pivots = [];

    public int Rank => _rows.Count;

    /// <summary>
    /// Each independent vector, reduced by those before it and made primitive. Only positive factors scale it,
    /// so two matrices define one order exactly if these rows agree.
    /// </summary>
    public IReadOnlyList<BigInteger[]> Rows => _rows;

    /// <summary>The first non-zero column of each row. A vector of the span is determined by its entries there.</summary>
    public IReadOnlyList<int> Pivots => _pivots;

    public static RowSpace Of(int width, IEnumerable<BigInteger[]> rows)
    {
        var space = new RowSpace(width);
        foreach (BigInteger[] row in rows)
        {
            space.Add(row);
        }

        return space;
    }

    /// <summary>Adds a vector, and tells whether the span grew.</summary>
    public bool Add(BigInteger[] vector)
    {
        for (int i = 0; i < _rows.Count && Rank < width; i++)
        {
            BigInteger pivot = _rows[i][_pivots[i]], entry = vector[_pivots[i]];
            if (!entry.IsZero)
            {
                vector = Vectors.Primitive(Vectors.Combine(BigInteger.Abs(pivot), vector, -entry * pivot.Sign, _rows[i]));
            }
        }

        int first = Rank < width ? Array.FindIndex(vector, entry => !entry.IsZero) : -1;
        if (first >= 0)
        {
            _rows.Add(Vectors.Primitive(vector));
            _pivots.Add(first);
        }

        return first >= 0;
    }

    /// <summary>Primitive vectors that are a basis, over the rationals, of all that is orthogonal to the span.</summary>
    public IEnumerable<BigInteger[]> Kernel()
    {
        foreach (int free in Enumerable.Range(0, width).Except(_pivots))
        {
            BigInteger[] vector = Vectors.Unit(width, free);
            for (int i = _rows.Count - 1; i >= 0; i--)
            {
                BigInteger pivot = _rows[i][_pivots[i]], excess = Vectors.Dot(_rows[i], vector);
                if (!excess.IsZero)
                {
                    vector = Vectors.Primitive(Vectors.Combine(BigInteger.Abs(pivot), vector, -excess * pivot.Sign, Vectors.Unit(width, _pivots[i])));
                }
            }

            yield return vector;
        }
    }
}
