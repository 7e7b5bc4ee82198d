namespace Groebner;

/// <summary>Permutations of 0, …, n − 1 as lists of images, and the groups that they generate.</summary>
internal static class PermutationGroup
{
    public const int GreatestOrder = 5_000_000;

    public static bool IsPermutation(IReadOnlyCollection<int> images, int count) => images.Count == count && images.Order().SequenceEqual(Enumerable.Range(0, count));

    public static void Check(int[] permutation, int count)
    {
        if (!IsPermutation(permutation, count))
        {
            throw new ArgumentException($"({string.Join(",", permutation)}) is not a permutation of 0 to {count - 1}.");
        }
    }

    /// <summary>The vector whose entry i is the given one's entry permutation[i].</summary>
    public static int[] Apply(int[] permutation, ReadOnlySpan<int> vector)
    {
        int[] image = new int[permutation.Length];
        for (int i = 0; i < image.Length; i++)
        {
            image[i] = vector[permutation[i]];
        }

        return image;
    }

    /// <summary>All elements, the identity first.</summary>
    public static int[][] Generate(int[][] generators, int count, Computation computation)
    {
        List<int[]> elements = [[.. Enumerable.Range(0, count)]];
        HashSet<int[]> seen = new(elements, SequenceComparer<int>.Instance);
        for (int next = 0; next < elements.Count; next++)
        {
            computation.Check();
            int[] element = elements[next];
            elements.AddRange(generators.Select(generator => Apply(generator, element)).Where(seen.Add));
            if (elements.Count > GreatestOrder)
            {
                throw new ArgumentException(FormattableString.Invariant($"The symmetry group passes the limit of {GreatestOrder:N0} elements; use a subgroup."));
            }
        }

        return [.. elements];
    }
}
