namespace Groebner;

/// <summary>A sparse row. Multiples of one polynomial share its coefficients, and differ only in their columns.</summary>
/// <param name="Storage">Holds the columns; the first belongs to the marked term.</param>
/// <param name="Start">Where in the storage they start.</param>
/// <param name="Length">The number of entries.</param>
/// <param name="Coefficients">One residue for each entry, or in a replay one for each lane of each entry.</param>
internal sealed record Row(int[] Storage, int Start, int Length, uint[] Coefficients)
{
    public Row(int[] columns, uint[] coefficients)
        : this(columns, 0, columns.Length, coefficients)
    {
    }

    public Span<int> Columns => Storage.AsSpan(Start, Length);

    public int Lead => Storage[Start];
}

/// <summary>
/// Rows to be reduced, and the monic pivots that reduce them. The columns without a pivot come first, and each part rises
/// with the monomial order, so a pivot has entries only below its own column and one downward pass clears them all.
/// </summary>
/// <param name="Pivots">For each column its pivot, or null for the first <paramref name="FreeCount"/>.</param>
/// <param name="FreeCount">The number of columns whose monomial is irreducible.</param>
/// <param name="Rows">The rows to be reduced.</param>
internal sealed record Matrix(Row?[] Pivots, int FreeCount, Row[] Rows)
{
    public int ColumnCount => Pivots.Length;

    /// <summary>The operations of one pass.</summary>
    public long PassWork { get; } = Pivots.Sum(pivot => 1L + (pivot?.Length ?? 0));
}
