namespace Groebner;

internal enum OutputFormat
{
    Text,
    Json,
    Gfan,
    Msolve,
    Singular,
    Macaulay2,
    Latex,
}

/// <summary>How one format writes a list of polynomials.</summary>
/// <param name="Open">What comes before the first, the ring included.</param>
/// <param name="Separator">What comes between two.</param>
/// <param name="Close">What comes after the last.</param>
/// <param name="Writer">Makes a writer for the polynomials.</param>
internal sealed record Dialect(string Open, string Separator, string Close, Func<TextBuffer, PolynomialWriter> Writer)
{
    /// <summary>What stands for an empty list.</summary>
    public string Nothing { get; init; } = "";

    /// <summary>A format other than JSON, for polynomials that are sorted in an order.</summary>
    public static Dialect Of(OutputFormat format, Order order)
    {
        if (order.Ring.Scalars is { } scalars)
        {
            return format == OutputFormat.Text
                ? new($"{scalars}\n{{", ",\n ", "}\n", text => new VectorWriter(order.Ring, text)) { Nothing = $"[{string.Join(", ", Enumerable.Repeat("0", order.Ring.Rank))}]" }
                : throw new InvalidOperationException("A submodule can be written only as text or as JSON.");
        }

        Ring ring = order.Ring, plain = format is OutputFormat.Text or OutputFormat.Latex ? ring : PlainNames(ring, format);
        string names = string.Join(",", plain.Variables.Names), prime = ((Rational)ring.Characteristic).ToString();
        string renaming = ReferenceEquals(plain, ring) ? "" : string.Join(", ", plain.Variables.Names.Zip(ring.Variables.Names, (now, before) => $"{now} is {before}"));
        (string ringName, string idealName) = (FreeName(plain, "R"), FreeName(plain, "I"));
        return format switch
        {
            OutputFormat.Msolve => new($"{names}\n{prime}\n", ",\n", "\n", text => new(plain, text) { IsCompact = true }) { Nothing = "0" },
            OutputFormat.Singular => new(
                $"{Comment("//", renaming)}ring {ringName} = {prime}, ({names}), {SingularOrder(order)};\nideal {idealName} =\n  ", ",\n  ", ";\n", text => new(plain, text))
            { Nothing = "0" },
            OutputFormat.Macaulay2 => new(
                $"{Comment("--", renaming)}{ringName} = {(prime == "0" ? "QQ" : $"ZZ/{prime}")}[{names}{Macaulay2Order(order)}];\n{idealName} = ideal matrix({ringName}, {{{{\n  ", ",\n  ", "\n}});\n", text => new(plain, text))
            { Nothing = "0" },
            OutputFormat.Latex => new("\\begin{gather*}\n", ", \\\\\n", "\n\\end{gather*}\n", text => new LatexWriter(ring, text)) { Nothing = "0" },
            _ => new($"{plain}\n{{", ",\n ", "}\n", text => new(plain, text) { IsCompact = format == OutputFormat.Gfan }),
        };
    }

    /// <summary>The ring itself if another program can read its names, and otherwise one with x1, x2, … in the same positions.</summary>
    public static Ring PlainNames(Ring ring, OutputFormat format)
    {
        // Longer words may be reserved in a language, and gfan cannot tell a name from the start of another.
        IReadOnlyList<string> names = ring.Variables.Names;
        bool isLanguage = format is OutputFormat.Singular or OutputFormat.Macaulay2;
        bool fits = names.All(name => char.IsAsciiLetter(name[0]) && name.Skip(1).All(c => char.IsAsciiDigit(c) || (!isLanguage && char.IsAsciiLetter(c))))
            && !(format == OutputFormat.Gfan && names.Any(name => names.Any(other => other != name && other.StartsWith(name, StringComparison.Ordinal))));
        int digits = format == OutputFormat.Gfan ? ((Rational)names.Count).ToString().Length : 1;
        return fits ? ring : ring.With([.. Enumerable.Range(1, names.Count).Select(i => "x" + ((Rational)i).ToString().PadLeft(digits, '0'))]);
    }

    private static string Comment(string sign, string text) => text.Length == 0 ? "" : $"{sign} {text}\n";

    private static string FreeName(Ring ring, string name) => ring.Variables.TryFind(name, out _) ? "my" + name : name;

    private static string SingularOrder(Order order) => order.Equals(order.Ring.Grevlex) ? "dp"
        : order.Equals(order.Ring.Lex) ? "lp"
        : order.Equals(order.Ring.Grlex) ? "Dp"
        : $"({string.Concat(MachineRows(order).Select(row => $"a({row}), "))}lp)";

    private static string Macaulay2Order(Order order) => order.Equals(order.Ring.Grevlex) ? ""
        : order.Equals(order.Ring.Lex) ? ", MonomialOrder => Lex"
        : $", MonomialOrder => {{{string.Concat(MachineRows(order).Select(row => $"Weights => {{{row}}}, "))}Lex}}";

    private static IEnumerable<string> MachineRows(Order order) => order.Rows.Select(row => row.Max(BigInteger.Abs) <= int.MaxValue
        ? Vectors.Format(row, ",")
        : throw new InvalidOperationException("The order's weights pass 2^31 - 1, which that program cannot read; choose another format."));
}
