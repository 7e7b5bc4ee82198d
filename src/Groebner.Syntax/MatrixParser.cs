namespace Groebner.Syntax;

/// <summary>Reads an integer matrix written as <c>1 1 1; 0 1 2</c>.</summary>
internal static class MatrixParser
{
    /// <summary>Reads the rows. If variables are given, there must be one column for each.</summary>
    public static BigInteger[][] Parse(string text, Variables? variables, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        List<BigInteger[]> rows = [];
        do
        {
            int start = scanner.Next();
            BigInteger[] row = Integers(scanner.ReadRow(limits), scanner.Since(start));
            rows.Add(row);
            if (row.Length != rows[0].Length || row.Length != (variables?.Count ?? row.Length))
            {
                throw rows.Count > 1 || variables is null ? Ragged(row.Length, rows[0].Length, scanner.Since(start)) : variables.WrongLength(row.Length, scanner.Since(start));
            }
        }
        while (scanner.Take(';') && !scanner.AtEnd);
        return scanner.AtEnd ? [.. rows] : throw scanner.Unexpected("';' between the rows");
    }

    public static BigInteger[] Integers(IEnumerable<Rational> row, Place place) =>
        [.. row.Select(entry => entry.Denominator.IsOne ? entry.Numerator : throw new FaultException(FaultKind.Syntax, place, $"the entries must be integers, but one is {entry}"))];

    public static FaultException Ragged(int length, int expected, Place place) => new(FaultKind.RowLength, place, $"this row has {length} entries, but it needs {expected}");
}
