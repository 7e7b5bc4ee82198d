using System.Globalization;

namespace Groebner.Syntax;

/// <summary>One variable of a word, with the power that the digits after it give, if any.</summary>
internal readonly record struct WordPart(int Variable, string? Power);

/// <summary>A ring's variable names, and the ways a word such as <c>x2y</c> splits into them.</summary>
internal sealed class Variables
{
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);
    private readonly int[] _lengths;
    private readonly bool _digitsArePowers;

    /// <param name="names">The names, greatest variable first.</param>
    /// <param name="placeOf">Where each name stands, for faults.</param>
    /// <param name="limits">The limit on their number.</param>
    public Variables(IReadOnlyList<string> names, Func<int, Place> placeOf, ParseLimits limits)
    {
        for (int i = 0; i < names.Count; i++)
        {
            string name = names[i];
            if (i == limits.Variables)
            {
                throw new FaultException(FaultKind.Limit, placeOf(i), FormattableString.Invariant($"the ring passes the limit of {limits.Variables:N0} variables (Variables)"));
            }

            if (!IsName(name))
            {
                throw new FaultException(FaultKind.BadVariable, placeOf(i), NotAName(name));
            }

            if (_indices.ContainsKey(name))
            {
                throw new FaultException(FaultKind.BadVariable, placeOf(i), Repeated(name));
            }

            _indices[name] = i;
        }

        Names = names.Count > 0 ? names : throw new FaultException(FaultKind.BadVariable, default, "a ring needs at least one variable");
        _lengths = [.. names.Select(name => name.Length).Distinct()];
        _digitsArePowers = !names.Any(name => Scanner.IsDigit(name[name.Length - 1]));
    }

    public IReadOnlyList<string> Names { get; }

    public int Count => Names.Count;

    public static bool IsName(string name) =>
        name.Length > 0 && Scanner.StartsWord(name[0]) && new Scanner(name).WordEnd(0) == name.Length && name.IndexOfAny(['{', ' ']) < 0;

    public static string NotAName(string name) => $"{Spelling.Quote(name)} is not an identifier; a variable is a letter followed by letters, digits or '_'";

    public static string Repeated(string name) => $"the variable {Spelling.Quote(name)} is declared twice";

    public bool TryFind(string name, out int index) => _indices.TryGetValue(name, out index);

    public int Find(string name, Place place) => TryFind(name, out int index) ? index : throw Unknown(name, place);

    public FaultException WrongLength(int length, Place place) =>
        new(FaultKind.RowLength, place, $"this row has {length} entries, but the ring has {Count} variables ({Spelling.List(Names)})");

    public bool CanRead(string word) => CountReadings(word)[0] > 0;

    /// <summary>Splits a word into variables. A variable's own name is never split; any other word must have exactly one reading.</summary>
    public WordPart[] Split(string word, Place place)
    {
        if (TryFind(word, out int index))
        {
            return [new(index, null)];
        }

        byte[] readings = CountReadings(word);
        return readings[0] switch
        {
            0 => throw Unknown(word, place),
            1 => Reading(word, readings, last: false),
            _ => throw new FaultException(
                FaultKind.Syntax,
                place,
                $"{Spelling.Quote(word)} can be read as {Show(Reading(word, readings, last: false))} or as {Show(Reading(word, readings, last: true))}; write '*' between the variables"),
        };
    }

    /// <summary>Writes a monomial as <c>x^2*y</c>.</summary>
    public string Monomial<T>(IEnumerable<T> exponents)
        where T : IFormattable
    {
        string text = string.Join("*", exponents
            .Select((exponent, i) => (Name: Names[i], Power: exponent.ToString(null, CultureInfo.InvariantCulture)))
            .Where(factor => factor.Power != "0")
            .Select(factor => factor.Power == "1" ? factor.Name : $"{factor.Name}^{factor.Power}"));
        return text.Length == 0 ? "1" : text;
    }

    private FaultException Unknown(string word, Place place)
    {
        string? nearest = Spelling.Nearest(word, Names);
        return new(FaultKind.UnknownVariable, place, $"unknown variable {Spelling.Quote(word)}; the ring has {Spelling.List(Names)}{Spelling.Hint(word.Length > 1 ? nearest : null)}", nearest);
    }

    private string Show(WordPart[] parts) => Spelling.Quote(string.Join("*", parts.Select(part => Names[part.Variable] + (part.Power is null ? "" : "^" + part.Power))));

    // For each suffix of the word, its number of readings, counted up to two.
    private byte[] CountReadings(string word)
    {
        byte[] readings = new byte[word.Length + 1];
        readings[word.Length] = 1;
        for (int i = word.Length - 1; i >= 0; i--)
        {
            readings[i] = (byte)Math.Min(2, PartsAt(word, i).Sum(step => readings[step.End]));
        }

        return readings;
    }

    private WordPart[] Reading(string word, byte[] readings, bool last)
    {
        List<WordPart> parts = [];
        for (int i = 0; i < word.Length;)
        {
            var steps = PartsAt(word, i).Where(step => readings[step.End] > 0);
            (WordPart part, i) = last ? steps.Last() : steps.First();
            parts.Add(part);
        }

        return [.. parts];
    }

    private IEnumerable<(WordPart Part, int End)> PartsAt(string word, int start)
    {
        foreach (int length in _lengths)
        {
            if (length <= word.Length - start && TryFind(word.Substring(start, length), out int variable))
            {
                int end = start + length;
                while (_digitsArePowers && end < word.Length && Scanner.IsDigit(word[end]))
                {
                    end++;
                }

                // x0 and x01 are mistyped indices far more often than powers.
                string? power = end > start + length ? word.Substring(start + length, end - start - length) : null;
                if (power?[0] != '0')
                {
                    yield return (new(variable, power), end);
                }
            }
        }
    }
}
