namespace Groebner;

/// <summary>A sort that inlines a struct comparer, which the framework's does not, and profits from the sorted runs that rows bring.</summary>
internal static class MergeSort
{
    private const int ShortRun = 12;

    public static void Sort<TKey, TOrder>(Span<TKey> keys, Span<int> items, TOrder comparer, Computation computation)
        where TOrder : struct, IComparer<TKey>
    {
        // Columns arrive mostly falling.
        keys.Reverse();
        items.Reverse();
        Sort(keys, items, new TKey[keys.Length / 2], new int[keys.Length / 2], comparer, computation);
    }

    private static void Sort<TKey, TOrder>(Span<TKey> keys, Span<int> items, TKey[] spareKeys, int[] spareItems, TOrder comparer, Computation computation)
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
        if (comparer.Compare(keys[half - 1], keys[half]) <= 0)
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
