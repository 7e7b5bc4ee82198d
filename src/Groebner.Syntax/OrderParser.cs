namespace Groebner.Syntax;

/// <summary>A row of an order's matrix and the text that it comes from.</summary>
/// <param name="Weights">The entries, with denominators cleared.</param>
/// <param name="Place">The entries if they are written out, otherwise the part that adds the row.</param>
/// <param name="IsWrittenOut">Whether the row comes from <c>weight</c> or <c>matrix</c>.</param>
internal sealed record OrderRow(BigInteger[] Weights, Place Place, bool IsWrittenOut)
{
    /// <summary>What the entries were multiplied by to clear their denominators.</summary>
    public BigInteger Denominator { get; init; } = 1;
}

/// <summary>Reads the grammar of orders: a list of parts, each of which adds rows to a matrix.</summary>
internal sealed class OrderParser(Scanner scanner, Variables variables, ParseLimits limits)
{
    private static readonly string[] Keywords = ["grevlex", "grlex", "lex", "weight", "matrix"];

    private readonly List<OrderRow> _rows = [];

    /// <summary>Reads a text that is one order, and checks that its matrix is one.</summary>
    public static List<OrderRow> Parse(string text, Variables variables, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        List<OrderRow> rows = new OrderParser(scanner, variables, limits).Read();
        return scanner.AtEnd ? rows : throw Junk(scanner);
    }

    /// <summary>The rows of <c>lex</c>, <c>grlex</c> or <c>grevlex</c> over some variables, the greatest first.</summary>
    public static IEnumerable<BigInteger[]> NamedRows(string name, IReadOnlyList<int> block, int variableCount)
    {
        if (name != "lex")
        {
            var degree = new BigInteger[variableCount];
            foreach (int variable in block)
            {
                degree[variable] = 1;
            }

            yield return degree;
        }

        for (int i = 0; i < (name == "lex" ? block.Count : block.Count - 1); i++)
        {
            yield return name == "grevlex" ? Vectors.Unit(variableCount, block[block.Count - 1 - i], -1) : Vectors.Unit(variableCount, block[i]);
        }
    }

    /// <summary>Reads and checks an order, which ends with the text or before a semicolon or a closing bracket.</summary>
    public List<OrderRow> Read()
    {
        int start = scanner.Next();
        do
        {
            ReadPart();
        }
        while (scanner.Take(','));
        OrderValidator.CheckSize(_rows, limits, scanner.AtEnd || scanner.Peek() is ';' or ')' ? scanner.Since(start) : throw Junk(scanner));
        OrderValidator.Check(_rows, variables, scanner.Since(start));
        return _rows;
    }

    private static FaultException Junk(Scanner scanner) => scanner.Unexpected("',' between the parts of an order");

    private void ReadPart()
    {
        int start = scanner.Next();
        string keyword = scanner.ReadKeyword(Keywords, "order");
        if (keyword is "weight" or "matrix")
        {
            scanner.Expect('(');
            do
            {
                ReadRow();
            }
            while (keyword == "matrix" && scanner.Take(';') && scanner.Peek() != ')');
            scanner.Expect(')');
        }
        else
        {
            List<int> block = scanner.Take('(') ? ReadBlock() : [.. Enumerable.Range(0, variables.Count)];
            _rows.AddRange(NamedRows(keyword, block, variables.Count).Select(row => new OrderRow(row, scanner.Since(start), IsWrittenOut: false)));
        }

        if (_rows.Count > (4 * variables.Count) + 1000)
        {
            throw new FaultException(FaultKind.Limit, scanner.Since(start), "the order passes the limit of four rows a variable plus 1,000");
        }
    }

    private List<int> ReadBlock()
    {
        List<int> block = [];
        do
        {
            int start = scanner.Next();
            string name = scanner.ReadWord("a variable");
            int variable = variables.Find(name, scanner.Since(start));
            block.Add(!block.Contains(variable) ? variable : throw new FaultException(FaultKind.BadVariable, scanner.Since(start), $"the variable '{name}' is listed twice"));
        }
        while (scanner.Take(','));
        scanner.Expect(')');
        return block;
    }

    private void ReadRow()
    {
        int start = scanner.Next();
        List<Rational> entries = scanner.ReadRow(limits);
        if (scanner.Peek() is not (';' or ')'))
        {
            throw scanner.Unexpected("')'");
        }

        if (entries.Count != variables.Count)
        {
            throw variables.WrongLength(entries.Count, scanner.Since(start));
        }

        _rows.Add(new(Vectors.ClearDenominators(entries, out BigInteger denominator), scanner.Since(start), IsWrittenOut: true) { Denominator = denominator });
    }
}
