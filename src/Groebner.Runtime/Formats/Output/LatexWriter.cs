namespace Groebner;

/// <summary>Writes polynomials for LaTeX's math mode, with indices as subscripts.</summary>
internal sealed class LatexWriter(Ring ring, TextBuffer text) : PolynomialWriter(ring, text)
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".Split(' ');

    private readonly string[] _names = Names(ring.Variables.Names);

    protected override char Times => ' ';

    protected override void WriteQuotient(BigInteger numerator, ReadOnlySpan<byte> denominator) => Text.Append("\\frac{"u8).Append(numerator).Append("}{"u8).Append(denominator).Append('}');

    protected override void WritePower(TextBuffer target, int variable, int exponent)
    {
        target.Append(_names[variable]);
        if (exponent > 1)
        {
            target.Append("^{"u8).Append(exponent).Append('}');
        }
    }

    // Where x1 and x_1 would look alike, all names are written as they are.
    private static string[] Names(IReadOnlyList<string> names) =>
        names.Select(WithSubscript).Distinct().ToArray() is var pretty && pretty.Length == names.Count ? pretty : [.. names.Select(Word)];

    private static string WithSubscript(string name)
    {
        string plain = string.Concat(name.Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c));
        string stem = plain.TrimEnd("0123456789_[](),".ToCharArray()), index = plain[stem.Length..].Trim("_[]()".ToCharArray());
        return stem.Length == 0 || index.Length == 0 || !index.All(c => char.IsAsciiDigit(c) || c == ',') ? Word(name) : $"{Word(stem)}_{{{index}}}";
    }

    private static string Word(string word)
    {
        string letters = string.Concat(word.Select(c => c switch
        {
            '_' => "\\_",
            < (char)128 => c.ToString(),
            _ => GreekLetters.IndexOf(c, StringComparison.Ordinal) is >= 0 and var k ? $"{{\\{GreekNames[k]}}}" : $"\\text{{{c}}}",
        }));
        return word.Length == 1 ? letters : $"\\mathit{{{letters}}}";
    }
}
