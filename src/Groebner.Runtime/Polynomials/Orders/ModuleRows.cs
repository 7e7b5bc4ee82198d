namespace Groebner;

/// <summary>Reads Rust and Reid's data back from the rows of an order on a free module.</summary>
internal static class ModuleRows
{
    /// <summary>The classes of positions whose monomials are compared by at least one weight, the greatest class first.</summary>
    public static int[][] Type(Order order) =>
        [.. Ranking(order).GroupBy(i => Enumerable.Range(0, i + 1).First(j => j == i || Separation(order, i, j).Depth > 0)).Select(group => group.Order().ToArray())];

    /// <summary>The row that ranks some classes of positions, the first being the greatest. All other positions join the last.</summary>
    public static BigInteger[] RankRow(Ring ring, IReadOnlyList<int[]> classes)
    {
        var row = new BigInteger[ring.VariableCount];
        foreach ((int index, int[] members) in classes.Index())
        {
            Array.ForEach(members, position => row[ring.FirstPosition + position] = classes.Count - 1 - index);
        }

        return row;
    }

    /// <summary>The order that ranks some classes of positions and then compares within each by an order of its own.</summary>
    public static Order ByClass(IReadOnlyList<int[]> classes, IReadOnlyList<Order> orders)
    {
        BigInteger[] ranks = RankRow(orders[0].Ring, classes);
        return Order.OfPositions(orders[0].Ring, position => [ranks, .. orders[classes.Count - 1 - (int)ranks[orders[0].Ring.FirstPosition + position]].RowsOf(position)]);
    }

    /// <summary>The order within a class: its rows without those that only rank the classes.</summary>
    public static Order Within(Order order, int[] members) =>
        Order.OfPositions(order.Ring, position => [.. order.RowsOf(members.Contains(position) ? position : members[0]).SkipWhile(row => !HasWeights(order.Ring, row))]);

    /// <summary>The order in the grammar.</summary>
    public static string Format(Order order)
    {
        IEnumerable<int> positions = Enumerable.Range(0, order.Ring.Rank);
        IEnumerable<string> depths = positions.Select(i => string.Join(" ", positions.Select(j => i == j ? 0 : Separation(order, i, j).Depth)));
        return $"rustreid({string.Join(", ", positions.Select(Position))}; depths({string.Join("; ", depths)}); ranking({string.Join(",", Ranking(order).Select(i => i + 1))}))";

        string Position(int i)
        {
            BigInteger[][] rows = Array.FindAll(order.RowsOf(i), row => HasWeights(order.Ring, row));
            IEnumerable<string> matrix = rows.Select(row => Vectors.Format(row[..order.Ring.FirstPosition], " "));
            return $"gen(matrix({string.Join("; ", matrix)}); shifts({Vectors.Format(rows.Select(row => row[order.Ring.FirstPosition + i]), ",")}))";
        }
    }

    private static bool HasWeights(Ring ring, BigInteger[] row) => row.AsSpan(0, ring.FirstPosition).ContainsAnyExcept(BigInteger.Zero);

    private static IEnumerable<int> Ranking(Order order) => Enumerable.Range(0, order.Ring.Rank).OrderDescending(Comparer<int>.Create((i, j) => i == j ? 0 : Separation(order, i, j).Sign));

    /// <summary>How many weights two positions share before a row tells them apart, and in which direction it does.</summary>
    private static (int Depth, int Sign) Separation(Order order, int i, int j)
    {
        (BigInteger[][] rows, int first) = (order.RowsOf(i), order.Ring.FirstPosition);
        int index = Array.FindIndex(rows, row => !HasWeights(order.Ring, row) && row[first + i] != row[first + j]);
        return (rows.Take(index).Count(row => HasWeights(order.Ring, row)), (rows[index][first + i] - rows[index][first + j]).Sign);
    }
}
