namespace Groebner;

/// <summary>Copies the library's arrays into the immutable form that the API gives out.</summary>
internal static class Publishing
{
    public static ImmutableArray<ImmutableArray<T>> Publish<T>(this IEnumerable<T[]> vectors) => [.. vectors.Select(ImmutableArray.Create)];

    public static BigInteger[][] Widen(this IEnumerable<int[]> vectors) => [.. vectors.Select(vector => Vectors.Widen(vector))];
}
