using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Groebner.Race;

/// <summary>Reads our answers and the peers' far enough to compare them.</summary>
internal static partial class Answers
{
    private static readonly ParseLimits Unlimited = new() { Expansion = long.MaxValue };

    /// <summary>Whether two lists hold the same polynomials up to constant factors.</summary>
    public static bool SamePolynomials(PolynomialRing<RuntimeRing>? ring, string ours, string theirs)
    {
        return Read(ring is null ? ours : ours[ours.IndexOf('{', StringComparison.Ordinal)..]).SetEquals(Read(theirs.Replace(",", ", ", StringComparison.Ordinal)));

        HashSet<Polynomial<RuntimeRing>> Read(string text)
        {
            var file = IdealFile.Parse(text, "answer", ring?.Core, Unlimited, new(null));
            var own = new PolynomialRing<RuntimeRing>(file.Ring);
            return [.. own.Wrap(file.Generators).Select(f => f / f.LeadingTerm(own.Grevlex).Coefficient)];
        }
    }

    /// <summary>Whether msolve's boxes have our points. It may permute the variables, so all coordinates are compared as one sorted list.</summary>
    public static bool SamePoints(string ours, string theirs)
    {
        double[] mine = [.. JsonElement.Parse(ours).GetProperty("real").EnumerateArray().SelectMany(point => point.EnumerateArray()).Select(value => value.GetDouble()).Order()];
        double[] lower = [.. Interval().Matches(theirs).Select(side => (double)(Rational.Parse(side.Groups[1].Value) / ((Rational)2).Pow((int)Rational.Parse("0" + side.Groups[2].Value).Numerator))).Order()];
        return mine.Length == lower.Length && mine.Zip(lower).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * Math.Max(1, Math.Abs(pair.First)));
    }

    /// <summary>The rows of a matrix, up to sign.</summary>
    public static HashSet<string> Vectors(string text) => [.. MatrixFile.Parse(text, "answer", Unlimited, new(null)).Entries
        .Select(row => string.Join(" ", row.Select(entry => entry * Array.Find(row, first => first != BigInteger.Zero).Sign)))];

    public static HashSet<string> Complexes(string text) => [.. Complex().Matches(text).Select(match => string.Join(" ", match.Groups[1].Value.Split("},{").Order(StringComparer.Ordinal)))];

    [GeneratedRegex(@"\[(-?\d+)(?: / 2\^(\d+))?, -?\d")]
    private static partial Regex Interval();

    [GeneratedRegex(@"\{\{(.*?)\}\}")]
    private static partial Regex Complex();
}
