namespace Groebner;

/// <summary>Sets of small natural numbers, as the bits of an integer.</summary>
internal static class Sets
{
    public static BigInteger Of(params IEnumerable<int> members) => members.Aggregate(BigInteger.Zero, (set, member) => set | Single(member));

    public static BigInteger Single(int member) => member < 31 ? 1 << member : BigInteger.One << member;

    public static BigInteger All(int count) => (BigInteger.One << count) - 1;

    public static bool Has(BigInteger set, int member) => !(set & Single(member)).IsZero;

    public static int[] Members(BigInteger set)
    {
        int[] members = new int[(int)BigInteger.PopCount(set)];
        for (int k = 0; k < members.Length; k++, set &= set - 1)
        {
            members[k] = (int)BigInteger.TrailingZeroCount(set);
        }

        return members;
    }

    public static ImmutableArray<ImmutableArray<int>> Publish(IEnumerable<BigInteger> sets) => sets.Select(Members).Order(SequenceComparer<int>.Instance).Publish();

    public static BigInteger[] Maximal(IEnumerable<BigInteger> sets) => Array.ConvertAll(Minimal(sets.Select(set => ~set)), complement => ~complement);

    // A proper subset is a smaller number, also among complements.
    public static BigInteger[] Minimal(IEnumerable<BigInteger> sets)
    {
        List<BigInteger> minimal = [];
        foreach (BigInteger set in sets.Order())
        {
            minimal.AddRange(minimal.Exists(kept => (kept & set) == kept) ? [] : [set]);
        }

        return [.. minimal];
    }

    /// <summary>Berge's method for the minimal sets that meet all given ones.</summary>
    public static BigInteger[] MinimalTransversals(IEnumerable<BigInteger> sets, Computation computation) => sets.Aggregate((BigInteger[])[0], (covers, set) =>
    {
        computation.Check();
        return Minimal(covers.SelectMany(cover => (cover & set).IsZero ? Members(set).Select(member => cover | Single(member)) : [cover]));
    });
}
