namespace Groebner.Syntax;

/// <summary>Reads the orders on a free module: <c>top</c>, <c>pot</c> and <c>rustreid</c>. Positions are counted from 1.</summary>
internal sealed class ModuleOrderParser(Scanner scanner, Variables variables, int rank, ParseLimits limits)
{
    /// <summary>Reads and checks an order, and gives its rows for each position.</summary>
    public static BigInteger[][][] Parse(string text, Variables variables, int rank, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        int start = scanner.Next();
        RustReidOrder order = rank <= limits.Variables / 8
            ? new ModuleOrderParser(scanner, variables, rank, limits).Read()
            : throw new FaultException(FaultKind.Limit, default, FormattableString.Invariant($"the module passes the limit of {limits.Variables / 8:N0} positions, an eighth of that on variables (Variables)"));
        return !scanner.AtEnd ? throw scanner.Unexpected("the end of the order")
            : order.Fault() is { } fault ? throw new FaultException(FaultKind.NotModuleOrder, scanner.Since(start), "not a module order: " + fault)
            : order.ToRows();
    }

    private RustReidOrder Read()
    {
        string kind = Open("top", "pot", "rustreid");
        List<(Rational[][] Matrix, Rational[] Shifts)> positions = kind == "rustreid" ? ReadPositions() : [];
        Rational[][] shared = kind == "rustreid" ? [] : ReadMatrix();
        (int[] ranking, Rational[] shifts) = ([.. Enumerable.Range(0, rank)], new Rational[rank]);
        int[][]? depths = kind == "rustreid" ? null : Uniform(kind == "top" ? shared.Length : 0);
        List<string> options = kind switch { "top" => ["ranking", "shifts"], "pot" => ["ranking"], _ => ["ranking", "depths"] };
        while (options.Count > 0 && scanner.Take(';'))
        {
            string option = Open([.. options]);
            options.Remove(option);
            (ranking, shifts, depths) = (option == "ranking" ? ReadRanking() : ranking, option == "shifts" ? ReadRow(rank) : shifts, option == "depths" ? ReadDepths() : depths);
            scanner.Expect(')');
        }

        depths = depths ?? throw scanner.Unexpected("'; depths(…)'");
        scanner.Expect(')');
        positions.AddRange(kind == "rustreid" ? [] : shifts.Select(shift => (shared, (Rational[])[shift, .. new Rational[shared.Length - 1]])));
        return new([.. positions.Select(position => position.Matrix)], [.. positions.Select(position => position.Shifts)], depths, ranking);
    }

    private string Open(params string[] keywords)
    {
        string keyword = scanner.ReadKeyword(keywords, keywords[0] == "top" ? "module order" : "part");
        scanner.Expect('(');
        return keyword;
    }

    private Rational[][] ReadMatrix() => [.. new OrderParser(scanner, variables, limits).Read().Select(row => Array.ConvertAll(row.Weights, weight => new Rational(weight, row.Denominator)))];

    private List<(Rational[][], Rational[])> ReadPositions()
    {
        int start = scanner.Next();
        List<(Rational[][], Rational[])> positions = [];
        do
        {
            Open("gen");
            Rational[][] matrix = ReadMatrix();
            int shiftsStart = scanner.Next();
            List<Rational> shifts = scanner.Take(';') && Open("shifts") is not null ? scanner.ReadRow(limits) : [];
            if (shifts.Count > 0)
            {
                scanner.Expect(')');
            }

            positions.Add((matrix, shifts.Count <= matrix.Length ? [.. shifts, .. new Rational[matrix.Length - shifts.Count]] : throw MatrixParser.Ragged(shifts.Count, matrix.Length, scanner.Since(shiftsStart))));
            scanner.Expect(')');
        }
        while (positions.Count <= rank && scanner.Take(','));
        return positions.Count == rank ? positions : throw new FaultException(FaultKind.RowLength, scanner.Since(start), $"there must be one gen(…) for each of the {rank} positions");
    }

    private Rational[] ReadRow(int length)
    {
        int start = scanner.Next();
        List<Rational> row = scanner.ReadRow(limits);
        return row.Count == length ? [.. row] : throw MatrixParser.Ragged(row.Count, length, scanner.Since(start));
    }

    private int[] Naturals(IEnumerable<Rational> row, int start) => [.. MatrixParser.Integers(row, scanner.Since(start))
        .Select(entry => entry.Sign >= 0 && entry <= int.MaxValue ? (int)entry : throw new FaultException(FaultKind.NotModuleOrder, scanner.Since(start), "these must be small numbers that are not negative"))];

    private int[] ReadRanking()
    {
        int start = scanner.Next();
        int[] ranking = Array.ConvertAll(Naturals(ReadRow(rank), start), position => position - 1);
        return ranking.OrderBy(position => position).SequenceEqual(Enumerable.Range(0, rank))
            ? ranking
            : throw new FaultException(FaultKind.NotModuleOrder, scanner.Since(start), $"the ranking must list each of the positions 1 to {rank} once");
    }

    // One number stands for the same depth between all positions.
    private int[][] ReadDepths()
    {
        int start = scanner.Next();
        List<int[]> rows = [];
        do
        {
            rows.Add(Naturals(scanner.ReadRow(limits), start));
        }
        while (scanner.Take(';'));
        return rows is [[var depth]] ? Uniform(depth)
            : rows.Count == rank && rows.TrueForAll(row => row.Length == rank) ? [.. rows]
            : throw new FaultException(FaultKind.RowLength, scanner.Since(start), $"the depths must be one number, or {rank} rows of {rank}");
    }

    private int[][] Uniform(int depth) => [.. Enumerable.Range(0, rank).Select(_ => Enumerable.Repeat(depth, rank).ToArray())];
}
