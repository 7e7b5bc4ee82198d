namespace Groebner.Syntax;

/// <summary>
/// An order on a free module in Rust and Reid's terms. Monomials in positions i and j are compared by the first Depths[i][j] rows,
/// each with its position's shifts added, and then by the ranking.
/// </summary>
/// <param name="Matrices">For each position, the rows of its monomial order.</param>
/// <param name="Shifts">For each position, one number for each of its rows.</param>
/// <param name="Depths">For each two positions, the number of rows that are compared.</param>
/// <param name="Ranking">The positions, the greatest first.</param>
internal sealed record RustReidOrder(Rational[][][] Matrices, Rational[][] Shifts, int[][] Depths, int[] Ranking)
{
    private IEnumerable<int> Positions => Enumerable.Range(0, Ranking.Length);

    /// <summary>Why the data are no order, or null if they are one.</summary>
    public string? Fault() => (
        from i in Positions
        from j in Positions
        where i != j
        from fault in Positions.Where(k => k != i && k != j && !IsUniform).Select(k => Fault(i, j, k)).Prepend(Fault(i, j))
        where fault is not null
        select fault).FirstOrDefault();

    /// <summary>
    /// For each position, rows over the variables and then the positions, of which the first that tells two monomials apart decides.
    /// Two positions' lists agree up to a row that has weights only on positions and separates the two.
    /// </summary>
    public BigInteger[][][] ToRows() => [.. Positions.Select(i => RowsOf(i).Select(row => Vectors.ClearDenominators(row, out _)).ToArray())];

    // With one depth throughout, which is so for top and pot, no three positions can conflict.
    private bool IsUniform { get; } = Depths.SelectMany((row, i) => row.Where((_, j) => i != j)).Distinct().Count() <= 1;

    private bool IsAbove(int i, int j) => Array.IndexOf(Ranking, i) < Array.IndexOf(Ranking, j);

    private string? Fault(int i, int j) =>
        Depths[i][j] != Depths[j][i] ? $"the depths of positions {i + 1} and {j + 1} differ from those of {j + 1} and {i + 1}"
        : Depths[i][j] > Math.Min(Matrices[i].Length, Matrices[j].Length) ? $"positions {i + 1} and {j + 1} compare {Depths[i][j]} rows, but do not both have so many"
        : Enumerable.Range(0, Depths[i][j]).Any(d => Matrices[i][d] != Matrices[j][d] && !Matrices[i][d].SequenceEqual(Matrices[j][d]))
            ? $"positions {i + 1} and {j + 1} compare {Depths[i][j]} rows, so their orders must agree in those"
        : null;

    private string? Fault(int i, int j, int k) =>
        Depths[i][k] < Math.Min(Depths[i][j], Depths[j][k]) ? $"positions {i + 1} and {k + 1} must compare at least as many rows as both do with position {j + 1}"
        : Depths[i][k] > Depths[i][j] && IsAbove(i, j) != IsAbove(k, j) ? $"position {j + 1} cannot rank between {i + 1} and {k + 1}, which compare more rows with each other than with it"
        : null;

    private IEnumerable<Rational[]> RowsOf(int position)
    {
        int[] together = [.. Positions];
        for (int depth = 0; ; depth++)
        {
            int[] staying = Array.FindAll(together, k => k == position || Depths[position][k] > depth);
            if (staying.Length < together.Length)
            {
                // Positions that stay together are neighbours in the ranking, so the first of them can rank them all.
                yield return Row(new Rational[Matrices[0][0].Length], together, k => Ranking.Length - Array.FindIndex(Ranking, other => other == k || Depths[k][other] > depth));
            }

            if (depth == Matrices[position].Length)
            {
                yield break;
            }

            // A constant added to all shifts changes nothing, and keeps the walk's weights in the orthant.
            Rational least = staying.Select(k => Shifts[k][depth]).Aggregate((a, b) => (a - b).Sign < 0 ? a : b);
            yield return Row(Matrices[position][depth], together = staying, k => Shifts[k][depth] - least);
        }
    }

    private Rational[] Row(Rational[] weights, int[] positions, Func<int, Rational> shift) => [.. weights, .. Positions.Select(k => Array.BinarySearch(positions, k) >= 0 ? shift(k) : 0)];
}
