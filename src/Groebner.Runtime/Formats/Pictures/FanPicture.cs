namespace Groebner;

/// <summary>Draws cones in a slice. A label that does not fit its cone becomes a number, with a legend below.</summary>
internal static class FanPicture
{
    private const double TextSize = 14;
    private const double SmallestText = 9;
    private const string PathColour = "#c62828";

    private static readonly string[] Fills = ["#dbe9f6", "#fde7cf", "#dff0d8", "#ece1f3", "#fbf3c8", "#d8f0ee", "#f9dede"];

    public static string Draw(Slice slice, IEnumerable<(BigInteger[][] Facets, string Label)> cones, BigInteger[][] path)
    {
        var svg = new Svg();
        (double X, double Y)[] stops = Array.ConvertAll(path, slice.Locate);
        ((double X, double Y)[] Corners, string Label)[] cells = [.. cones
            .Select(cone => (Corners: slice.Clip(cone.Facets), cone.Label)).Where(cell => cell.Corners.Length >= 3).OrderBy(cell => cell.Label, StringComparer.Ordinal)];
        foreach ((int index, var cell) in cells.Index())
        {
            svg.Polygon(cell.Corners, Fills[index % Fills.Length], cell.Label);
        }

        foreach ((double X, double Y)[] axis in slice.Axes)
        {
            svg.Line(axis, "#8795a3", 0.5);
        }

        svg.Line(stops, PathColour, 2);
        Array.ForEach(stops, stop => svg.Dot(stop, 4, PathColour));
        Array.ForEach(slice.Captions, caption => svg.Text((caption.X, caption.Y), caption.Text, TextSize + 2));

        List<string> legend = [];
        foreach (((double X, double Y)[] corners, string label) in cells)
        {
            (double X, double Y) centre = (corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
            double size = Room(corners, centre, label);
            if (size < SmallestText)
            {
                legend.Add(FormattableString.Invariant($"{legend.Count + 1}: {label}"));
            }

            string text = size < SmallestText ? legend[^1].Split(':')[0] : label;
            svg.Text(centre, text, Math.Max(Room(corners, centre, text), SmallestText - 2));
        }

        foreach ((int line, string entry) in legend.Index())
        {
            svg.Text((30, slice.Height + (20 * line)), entry, TextSize, anchor: "start");
        }

        return svg.Finish(legend.Select(entry => 60 + (TextSize * Svg.Width(entry))).Append(Slice.Width).Max(), slice.Height + (20 * legend.Count));
    }

    /// <summary>The greatest size, up to the usual one, at which a text's box stays inside every edge.</summary>
    private static double Room((double X, double Y)[] corners, (double X, double Y) centre, string text) => corners.Zip([.. corners[1..], corners[0]], (from, to) =>
    {
        (double x, double y) = (to.Y - from.Y, from.X - to.X);
        return Math.Abs((x * (centre.X - from.X)) + (y * (centre.Y - from.Y))) / ((Math.Abs(x) * Svg.Width(text) / 2) + (Math.Abs(y) * 0.6) + 1e-12);
    }).Append(TextSize).Min();
}
