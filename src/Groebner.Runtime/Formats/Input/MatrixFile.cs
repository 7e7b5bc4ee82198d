namespace Groebner;

/// <summary>Reads 4ti2's matrices, whose columns are the points, and TOPCOM's lists of points.</summary>
internal static class MatrixFile
{
    public static IntegerMatrix Parse(string text, string fileName, ParseLimits limits, Computation computation) => ParseException.Reading(
        text,
        () =>
        {
            var scanner = new Scanner(text);
            IntegerMatrix matrix = scanner.AtEnd ? throw new FaultException(FaultKind.Syntax, default, "the file is empty")
                : scanner.Peek() == '[' ? ReadPoints(scanner, limits, computation)
                : ReadRows(scanner, limits, computation);
            return !scanner.AtEnd ? throw scanner.Unexpected("the end of the file")
                : matrix.ColumnCount <= limits.Variables ? matrix
                : throw TooWide(default, limits);
        },
        fileName);

    private static FaultException TooWide(Place place, ParseLimits limits) =>
        new(FaultKind.Limit, place, FormattableString.Invariant($"the matrix passes the limit of {limits.Variables:N0} columns (Variables)"));

    private static IntegerMatrix ReadRows(Scanner scanner, ParseLimits limits, Computation computation)
    {
        // Without a row on each line, a missing entry would silently move all later ones.
        if (ReadLine(scanner, limits, out Place header) is not [{ Sign: >= 0 } rowCount, { Sign: > 0 } columnCount, .. var sameLine] || (sameLine.Length > 0 && sameLine.Length != rowCount * columnCount))
        {
            throw new FaultException(FaultKind.Syntax, header, "the first line must hold the numbers of rows and of columns");
        }

        List<BigInteger[]> rows = columnCount <= limits.Variables ? [.. sameLine.Chunk((int)columnCount)] : throw TooWide(header, limits);
        while (rows.Count < rowCount)
        {
            computation.Check();
            BigInteger[] row = scanner.AtEnd ? throw scanner.Unexpected($"{(Rational)rowCount} rows, not {rows.Count}") : ReadLine(scanner, limits, out header);
            rows.Add(row.Length == columnCount ? row : throw MatrixParser.Ragged(row.Length, (int)columnCount, header));
        }

        return new([.. rows], (int)columnCount);
    }

    private static BigInteger[] ReadLine(Scanner scanner, ParseLimits limits, out Place place)
    {
        int start = scanner.Next();
        List<Rational> entries = [];
        do
        {
            entries.Add(entries.Count == 0 || scanner.Next() > scanner.LastEnd || scanner.At(scanner.LastEnd - 1) is ',' or ';' ? scanner.ReadRational(limits) : throw scanner.Unexpected("a blank between the entries"));
            while (!scanner.AtLineStart && (scanner.Take(',') || scanner.Take(';')))
            {
                // Spreadsheets pad short rows with separators, but an empty cell before an entry is a missing one.
                if (scanner.Peek() is ',' or ';' && !scanner.AtLineStart && scanner.Text.AsSpan(scanner.Position).TrimStart(",; \t") is [not ('\r' or '\n'), ..])
                {
                    throw scanner.Unexpected("a number");
                }
            }
        }
        while (!scanner.AtEnd && !scanner.AtLineStart);
        return MatrixParser.Integers(entries, place = scanner.Since(start));
    }

    // TOPCOM's points may have fractions, and may be followed by generators of a symmetry group, which change no answer here.
    private static IntegerMatrix ReadPoints(Scanner scanner, ParseLimits limits, Computation computation)
    {
        List<Rational[]> points = ReadLists(scanner, limits, computation);
        if (points.Count == 0)
        {
            throw new FaultException(FaultKind.Syntax, default, "the list of points is empty");
        }

        _ = scanner.Peek() == '[' ? ReadLists(scanner, limits, computation) : null;
        return new([.. Enumerable.Range(0, points[0].Length).Select(i => Vectors.ClearDenominators(points.ConvertAll(point => point[i]), out _))], points.Count);
    }

    private static List<Rational[]> ReadLists(Scanner scanner, ParseLimits limits, Computation computation)
    {
        List<Rational[]> lists = [];
        for (scanner.Expect('['); !scanner.Take(']'); scanner.Take(','))
        {
            computation.Check();
            int start = scanner.Next();
            scanner.Expect('[');
            Rational[] list = [.. scanner.ReadRow(limits)];
            scanner.Expect(']');
            lists.Add(lists.Count == 0 || list.Length == lists[0].Length ? list : throw MatrixParser.Ragged(list.Length, lists[0].Length, scanner.Since(start)));
        }

        return lists;
    }
}
