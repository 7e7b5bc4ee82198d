namespace Groebner;

/// <summary>Reads short lists of numbers as options give them: commas or blanks between entries, and semicolons between rows.</summary>
internal static class NumberLists
{
    public static Rational[][] Read(string text, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        List<Rational[]> rows = [];
        do
        {
            char? close = scanner.Take('(') ? ')' : scanner.Take('[') ? ']' : null;
            rows.Add([.. scanner.ReadRow(limits)]);
            if (close is not null)
            {
                scanner.Expect(close.Value);
            }
        }
        while (scanner.Take(';') && !scanner.AtEnd);
        return scanner.AtEnd ? [.. rows] : throw scanner.Unexpected("',' or ';'");
    }
}
