using System.Text.RegularExpressions;

namespace Groebner;

/// <summary>Reads a field in its usual spellings, and a list of variables.</summary>
internal static partial class RingParser
{
    private const int LongestField = 80;

    public static Ring Parse(string text, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        Ring ring = TryRead(scanner, limits) ?? throw scanner.Unexpected("a ring such as Q[x,y] or Z/7Z[x,y]");
        return scanner.AtEnd ? ring : throw scanner.Unexpected("the end of the ring");
    }

    /// <summary>Reads a ring if one comes next: some name, then a square bracket that holds no mere index.</summary>
    public static Ring? TryRead(Scanner scanner, ParseLimits limits)
    {
        int start = scanner.Next();
        Match header = Header().Match(scanner.Text, start, Math.Min(2 * LongestField, scanner.Text.Length - start));
        if (!header.Success)
        {
            return null;
        }

        Group field = header.Groups["field"];
        int characteristic = Characteristic(field.Value, new(field.Index, field.Length));
        scanner.MoveTo(header.Index + header.Length);
        Variables variables = ReadVariables(scanner, limits);
        scanner.Expect(']');
        return new(variables, characteristic);
    }

    /// <summary>Reads names that commas separate, up to a closing bracket or a line that starts with a number.</summary>
    public static Variables ReadVariables(Scanner scanner, ParseLimits limits)
    {
        List<string> names = [];
        List<Place> places = [];
        do
        {
            int start = scanner.Next();
            names.Add(scanner.ReadWord("a variable"));
            places.Add(scanner.Since(start));
        }
        while (names.Count <= limits.Variables && scanner.Take(',') && scanner.Peek() != ']' && !(scanner.AtLineStart && scanner.AtNumber()));
        return new(names, i => places[i], limits);
    }

    /// <summary>Reads a list of some of a ring's variables.</summary>
    public static string[] ParseNames(string text, Ring ring)
    {
        var scanner = new Scanner(text);
        List<string> names = [];
        do
        {
            int start = scanner.Next();
            string word = scanner.ReadWord("a variable");
            names.Add(ring.Variables.Names[ring.Variables.Find(word, scanner.Since(start))]);
            scanner.Take(',');
        }
        while (!scanner.AtEnd);
        return [.. names];
    }

    private static int Characteristic(string field, Place place)
    {
        string plain = string.Concat(field.Where(c => !char.IsWhiteSpace(c)).Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c))
            .Replace("ℚ", "Q", StringComparison.Ordinal).Replace("ℤ", "Z", StringComparison.Ordinal).Replace("𝔽", "F", StringComparison.Ordinal)
            .ToUpperInvariant();
        if (plain is "Q" or "QQ" or "RATIONALS" or "RATIONALS()" or "RATIONALFIELD()")
        {
            return 0;
        }

        return PrimeField().Match(plain) is { Success: true } match
            ? Primes.CheckCharacteristic(Rational.Parse(match.Groups["prime"].Value).Numerator, place)
            : throw new FaultException(FaultKind.Syntax, place, $"{Spelling.Quote(field)} is not a supported field; write Q for the rationals, or Z/pZ for a prime p");
    }

    // An assignment such as "R = " may come first.
    [GeneratedRegex(@"^(?:\w+[ \t]*:?=[ \t]*)?(?<field>[\p{L}\uD835][\w\uDD3D₀-₉/(){}^ \t-]*?)\s*\[(?!\s*[0-9])")]
    private static partial Regex Header();

    [GeneratedRegex(@"^(?:ZZ?/|ZZ?_?|GF_?|FF?_?|ZMOD|FINITEFIELD)[({]?(?<prime>[0-9]+)Z{0,2}[)}]?Z{0,2}$")]
    private static partial Regex PrimeField();
}
