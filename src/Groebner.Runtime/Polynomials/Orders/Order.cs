namespace Groebner;

/// <summary>
/// A monomial order as the algorithms see it: a valid matrix, without the ring's tag. On a free module each position may have
/// rows of its own; the first is then common to all, and either monomial's rows give the same comparison.
/// </summary>
internal sealed class Order : IComparer<ExponentVector>, IEquatable<Order>
{
    private readonly string? _text;

    public Order(Ring ring, BigInteger[][] rows, string? text = null)
        : this(ring, rows, Array.ConvertAll(rows, Compile), text)
    {
    }

    private Order(Ring ring, BigInteger[][] rows, WeightRow[] weightRows, string? text)
    {
        (Ring, Rows, WeightRows, _text) = (ring, rows, weightRows, text);
        int n = ring.VariableCount;
        IsGrevlex = rows.Length == n && Array.TrueForAll(rows[0], weight => weight == rows[0][0])
            && Enumerable.Range(1, n - 1).All(k => weightRows[k].Variables is [var variable] && variable == n - k && rows[k][variable].Sign < 0);
    }

    public Ring Ring { get; }

    public BigInteger[][] Rows { get; }

    public WeightRow[] WeightRows { get; }

    /// <summary>The matrix of each position, if they differ. <see cref="Rows"/> is then only the first of them.</summary>
    public Order[]? ByPosition { get; private init; }

    /// <summary>The structs that were generated for this order, if it is a declared one.</summary>
    public Representation? Declared { get; init; }

    /// <summary>Whether the matrix is the usual one of grevlex, which has a faster comparison.</summary>
    public bool IsGrevlex { get; }

    public bool IsGraded => Rows[0].Take(Ring.FirstPosition).All(weight => weight == Rows[0][0]) && IsArchimedean;

    public bool IsArchimedean => Rows[0].Where((_, i) => i < Ring.FirstPosition || i >= Ring.FirstPosition + Ring.Rank).All(weight => weight.Sign > 0);

    /// <summary>The one matrix that all matrices of this order reduce to.</summary>
    public IReadOnlyList<BigInteger[]> CanonicalRows => field ??= RowSpace.Of(Ring.VariableCount, Rows).Rows;

    public static WeightRow Compile(BigInteger[] row) => new(row, exponentBits: 31);

    public static Order Named(Ring ring, string name) =>
        new(ring, [.. OrderParser.NamedRows(name, [.. Enumerable.Range(0, ring.VariableCount)], ring.VariableCount)], name);

    public static Order OfPositions(Ring module, Func<int, BigInteger[][]> rowsOf, string? text = null)
    {
        BigInteger[][][] lists = [.. Enumerable.Range(0, Math.Max(module.Rank, 1)).Select(rowsOf)];
        bool agree = Array.TrueForAll(lists, rows => rows.SequenceEqual(lists[0], SequenceComparer<BigInteger>.Instance));
        return new(module, lists[0], text) { ByPosition = agree ? null : Array.ConvertAll(lists, rows => new Order(module, rows)) };
    }

    public BigInteger[][] RowsOf(int position) => ByPosition?[position].Rows ?? Rows;

    /// <summary>The order that compares by these weights and breaks ties by this order. The caller sees to it that it is a well-order.</summary>
    public Order After(params ReadOnlySpan<BigInteger[]> weights)
    {
        BigInteger[][] first = [.. weights];
        return first.Length == 0 ? this : new(Ring, [.. first, .. Rows], [.. first.Select(Compile), .. WeightRows], null) { TieBreak = this, ByPosition = ByPosition?.Select(order => order.After(first)).ToArray() };
    }

    public int Compare(ExponentVector x, ExponentVector y) => new MatrixComparer<ExponentVector>(this).Compare(x, y);

    /// <summary>The sign of the first row that does not vanish on a difference of exponent vectors.</summary>
    public int Sign(ReadOnlySpan<int> difference)
    {
        int sign = 0;
        for (int k = 0; k < Rows.Length && sign == 0; k++)
        {
            sign = Vectors.Dot(Rows[k], difference).Sign;
        }

        return sign;
    }

    /// <summary>The positions of the terms from the greatest to the least, or null if they stand so already.</summary>
    public int[]? Sorting(Terms terms)
    {
        bool sorted = true;
        int rising = ReferenceEquals(terms.Pool.Rising.Order, this) ? terms.Pool.Rising.Count : 0;
        for (int i = 1; i < terms.Count && sorted; i++)
        {
            (int before, int after) = (terms.Monomials[i - 1], terms.Monomials[i]);
            sorted = before < rising && after < rising ? before > after : Compare(terms[i - 1], terms[i]) > 0;
        }

        if (sorted)
        {
            return null;
        }

        int[] positions = Terms.Sequence(terms.Count);
        positions.AsSpan().Sort((a, b) => Compare(terms[b], terms[a]));
        return positions;
    }

    public Terms Sort(Terms terms) => Sorting(terms) is { } positions ? terms.Select(positions) : terms;

    public bool Equals(Order? other) => ReferenceEquals(this, other)
        || (other is not null && Ring.Equals(other.Ring)
            && (Ring.Rank > 0 ? ModuleRows.Format(this) == ModuleRows.Format(other) : CanonicalRows.SequenceEqual(other.CanonicalRows, SequenceComparer<BigInteger>.Instance)));

    public override bool Equals(object? obj) => Equals(obj as Order);

    public override int GetHashCode() => Ring.Rank > 0 ? ModuleRows.Format(this).GetHashCode(StringComparison.Ordinal) : SequenceComparer<BigInteger>.Instance.GetHashCode(Vectors.Primitive(Rows[0]));

    /// <summary>The order in the grammar.</summary>
    public override string ToString() => _text ?? (Ring.Rank > 0 ? ModuleRows.Format(this) : TieBreak is { } rest
        ? string.Concat(Rows[..^rest.Rows.Length].Select(row => $"weight({Vectors.Format(row, ",")}), ")) + rest
        : $"matrix({string.Join("; ", Rows.Select(row => Vectors.Format(row, " ")))})");

    private Order? TieBreak { get; init; }
}
