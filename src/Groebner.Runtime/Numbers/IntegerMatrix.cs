namespace Groebner;

/// <summary>An immutable matrix of integers of any size. For toric ideals and triangulations, its columns are the points.</summary>
public sealed class IntegerMatrix : IEquatable<IntegerMatrix>
{
    /// <summary>Creates a matrix from its rows.</summary>
    /// <exception cref="ArgumentException">There is no entry, or the rows differ in length.</exception>
    public IntegerMatrix(params IEnumerable<IEnumerable<BigInteger>> rows)
    {
        Entries = [.. rows.Select(row => row.ToArray())];
        ColumnCount = Entries is [{ Length: > 0 } first, ..] && Array.TrueForAll(Entries, row => row.Length == first.Length)
            ? first.Length
            : throw new ArgumentException("A matrix needs at least one entry, and rows of one length.", nameof(rows));
    }

    internal IntegerMatrix(BigInteger[][] rows, int columnCount) => (Entries, ColumnCount) = (rows, columnCount);

    /// <summary>The number of rows.</summary>
    public int RowCount => Entries.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>The rows.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Rows => Entries.Publish();

    internal BigInteger[][] Entries { get; }

    internal BigInteger[][] Columns => field ??= Transpose(Entries, ColumnCount);

    /// <summary>Whether the entries agree.</summary>
    public bool Equals(IntegerMatrix? other) => other?.ColumnCount == ColumnCount && Entries.SequenceEqual(other.Entries, SequenceComparer<BigInteger>.Instance);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as IntegerMatrix);

    /// <inheritdoc/>
    public override int GetHashCode() => Entries.Aggregate(ColumnCount, (hash, row) => HashCode.Combine(hash, SequenceComparer<BigInteger>.Instance.GetHashCode(row)));

    /// <summary>Reads a matrix written as <c>1 1 1; 0 1 2</c>.</summary>
    /// <exception cref="ParseException">The text is not a matrix of integers.</exception>
    public static IntegerMatrix Parse(string text, ParseLimits? limits = null) => new(ParseException.Reading(text, () => MatrixParser.Parse(text, null, limits ?? ParseLimits.Default)));

    /// <summary>Writes the matrix so that <see cref="Parse"/> reads it back.</summary>
    public override string ToString() => string.Join("; ", Entries.Select(row => Vectors.Format(row, " ")));

    internal static BigInteger[][] Transpose(IReadOnlyList<BigInteger[]> rows, int columnCount) => [.. Enumerable.Range(0, columnCount).Select(j => rows.Select(row => row[j]).ToArray())];

    /// <summary>The sum of some vectors times factors.</summary>
    internal static BigInteger[] Combination(IEnumerable<BigInteger> factors, IEnumerable<BigInteger[]> vectors, int length) =>
        factors.Zip(vectors).Where(term => !term.First.IsZero).Aggregate(new BigInteger[length], (sum, term) => Vectors.Combine(1, sum, term.First, term.Second));
}
