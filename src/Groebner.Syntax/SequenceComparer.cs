namespace Groebner.Syntax;

/// <summary>Compares arrays by their entries, lexicographically.</summary>
internal sealed class SequenceComparer<T> : IEqualityComparer<T[]>, IComparer<T[]>
    where T : IEquatable<T>, IComparable<T>
{
    public static readonly SequenceComparer<T> Instance = new();

    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int Compare(T[]? x, T[]? y) => x.AsSpan().SequenceCompareTo(y);

    public int GetHashCode(T[] obj)
    {
        ulong hash = 0;
        foreach (T entry in obj)
        {
            hash = unchecked((hash + (uint)entry.GetHashCode() + 1) * 0x9E3779B97F4A7C15);
            hash ^= hash >> 29;
        }

        return unchecked((int)hash);
    }
}
