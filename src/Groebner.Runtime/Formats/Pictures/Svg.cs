using System.Security;
using System.Text;

namespace Groebner;

/// <summary>A drawing in SVG, with y growing downward. Text is escaped, and numbers are written alike in every culture.</summary>
internal sealed class Svg
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly StringBuilder _body = new();

    /// <summary>Writes a monomial ideal as ⟨x², y z⟩.</summary>
    public static string Label(Ring ring, IEnumerable<ExponentVector> monomials) => $"⟨{string.Join(", ", monomials.Select(monomial => Label(ring, monomial)).DefaultIfEmpty("0"))}⟩";

    public static string Label(Ring ring, ExponentVector monomial) => monomial.Degree == 0 ? "1" : string.Join(
        ring.Variables.Names.All(name => name.Length == 1) ? "" : "·",
        monomial.Index().Where(power => power.Item > 0).Select(power =>
            ring.Variables.Names[power.Index] + (power.Item == 1 ? "" : string.Concat(((Rational)power.Item).ToString().Select(digit => Superscripts[digit - '0'])))));

    /// <summary>An estimate of a text's width, in units of its size.</summary>
    public static double Width(string text) => text.Sum(c => c is ' ' or ',' or '·' || Superscripts.Contains(c, StringComparison.Ordinal) ? 0.38 : 0.6);

    public void Polygon(IEnumerable<(double X, double Y)> corners, string fill, string title) =>
        Add($"""<polygon points="{Points(corners)}" fill="{fill}" stroke="#33404d" stroke-width="1" stroke-linejoin="round"><title>{SecurityElement.Escape(title)}</title></polygon>""");

    public void Line(IEnumerable<(double X, double Y)> points, string colour, double width) =>
        Add($"""<polyline points="{Points(points)}" fill="none" stroke="{colour}" stroke-width="{width}"/>""");

    public void Dot((double X, double Y) centre, double radius, string fill) => Add($"""<circle cx="{centre.X:0.##}" cy="{centre.Y:0.##}" r="{radius:0.##}" fill="{fill}"/>""");

    public void Text((double X, double Y) place, string text, double size, string anchor = "middle") =>
        Add($"""<text x="{place.X:0.##}" y="{place.Y + (0.35 * size):0.##}" font-size="{size:0.#}" text-anchor="{anchor}">{SecurityElement.Escape(text)}</text>""");

    public string Finish(double width, double height) => FormattableString.Invariant($"""
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:0} {height:0}" width="{width:0}" height="{height:0}" font-family="sans-serif" fill="#1b2733">
        <rect width="100%" height="100%" fill="white"/>
        {_body}</svg>

        """);

    private static string Points(IEnumerable<(double X, double Y)> points) => string.Join(" ", points.Select(point => FormattableString.Invariant($"{point.X:0.##},{point.Y:0.##}")));

    private void Add(FormattableString element) => _body.Append(FormattableString.Invariant(element)).Append('\n');
}
