namespace Groebner;

/// <summary>A sort that inlines a struct comparer, which the framework's does not, and profits from the sorted runs that rows bring.</summary>
internal static class MergeSort
{
    private const int ShortRun = 12;

    public static void Sort<TKey, TOrder>(Memory<TKey> keys, Memory<int> items, TOrder comparer, Computation computation)
        where TOrder : struct, IComparer<TKey>
    {
        // Columns arrive mostly falling.
        keys.Span.Reverse();
        items.Span.Reverse();
        int half = keys.Length / 2;
        (TKey[] spareKeys, int[] spareItems) = (new TKey[half + 1], new int[half + 1]);
        computation.For(2, 40.0 * keys.Length, k =>
        {
            (Range part, int spare) = k == 0 ? (..half, 0) : (half.., half / 2);
            Sort(keys.Span[part], items.Span[part], spareKeys.AsSpan(spare), spareItems.AsSpan(spare), comparer, computation);
        });
        Merge(keys.Span, items.Span, spareKeys, spareItems, comparer);
    }

    private static void Sort<TKey, TOrder>(Span<TKey> keys, Span<int> items, Span<TKey> spareKeys, Span<int> spareItems, TOrder comparer, Computation computation)
        where TOrder : struct, IComparer<TKey>
    {
        if (keys.Length <= ShortRun)
        {
            for (int i = 1; i < keys.Length; i++)
            {
                for (int k = i; k > 0 && comparer.Compare(keys[k - 1], keys[k]) > 0; k--)
                {
                    (keys[k - 1], keys[k], items[k - 1], items[k]) = (keys[k], keys[k - 1], items[k], items[k - 1]);
                }
            }

            return;
        }

        if (keys.Length > 10_000)
        {
            computation.Check();
        }

        int half = keys.Length / 2;
        Sort(keys[..half], items[..half], spareKeys, spareItems, comparer, computation);
        Sort(keys[half..], items[half..], spareKeys, spareItems, comparer, computation);
        Merge(keys, items, spareKeys, spareItems, comparer);
    }

    private static void Merge<TKey, TOrder>(Span<TKey> keys, Span<int> items, Span<TKey> spareKeys, Span<int> spareItems, TOrder comparer)
        where TOrder : struct, IComparer<TKey>
    {
        int half = keys.Length / 2;
        if (half == 0 || comparer.Compare(keys[half - 1], keys[half]) <= 0)
        {
            return;
        }

        keys[..half].CopyTo(spareKeys);
        items[..half].CopyTo(spareItems);
        for (int left = 0, right = half, place = 0; left < half; place++)
        {
            (keys[place], items[place]) = right < keys.Length && comparer.Compare(keys[right], spareKeys[left]) < 0
                ? (keys[right], items[right++])
                : (spareKeys[left], spareItems[left++]);
        }
    }
}
