namespace Groebner;

/// <summary>What a picture of a fan shows.</summary>
public sealed record PictureOptions
{
    /// <summary>Three weights, the corners of the triangle that is drawn. They are needed for more than three variables.</summary>
    public IEnumerable<IEnumerable<BigInteger>>? Slice { get; init; }

    /// <summary>Weights to join by a line, such as a walk's start, its walls and its target.</summary>
    public IEnumerable<IEnumerable<BigInteger>>? Path { get; init; }

    /// <summary>Whether to show only the weights without negative entries.</summary>
    public bool Restricted { get; init; }
}

/// <summary>Pictures, as the text of SVG files.</summary>
public static class PictureExtensions
{
    private const int MostGridLines = 40;

    /// <summary>Draws the Gröbner fan, each cone labelled with its initial ideal: the plane for two variables, and a triangular slice for more.</summary>
    /// <exception cref="ArgumentException">The slice is missing or flat, or the path leaves it.</exception>
    public static string DrawFan<TRing>(this Ideal<TRing> ideal, PictureOptions? picture = null, ComputationOptions? options = null)
    {
        (Ring ring, bool restricted) = (ideal.Ring.Core, picture?.Restricted == true);
        return FanPicture.Draw(
            Slice.Of(ring, Weights(picture?.Slice), restricted),
            ideal.Traverse(new(options)).Select(item => (
                (restricted ? item.Cone.Weights.RestrictedFacets : item.Cone.Weights.Facets).Widen(),
                Svg.Label(ring, item.Cone.Elements.Select(element => element.Lead).OrderDescending(ring.Lex)))),
            Weights(picture?.Path) ?? []);

        BigInteger[][]? Weights(IEnumerable<IEnumerable<BigInteger>>? weights) => weights?.Select(weight => ring.OnePerVariable(weight)).ToArray();
    }

    /// <summary>Draws the full-dimensional cones of a submodule's fan for the type with one class. A weight there is followed by a shift for each position.</summary>
    /// <exception cref="ArgumentException">The slice is missing or flat, or the path leaves it.</exception>
    public static string DrawFan<TRing>(this Submodule<TRing> submodule, PictureOptions? picture = null, ComputationOptions? options = null) => submodule.Core.DrawFan(picture, options);

    /// <summary>Draws the staircase of a basis in two variables: the initial ideal is shaded, and the standard monomials are dots.</summary>
    /// <exception cref="InvalidOperationException">The ring does not have two variables.</exception>
    public static string DrawStaircase<TRing>(this GroebnerBasis<TRing> basis)
    {
        Ring ring = basis.Ring.Variables.Length == 2 ? basis.Ring.Core : throw new InvalidOperationException("A staircase can be drawn only for two variables.");
        ExponentVector[] leads = [.. basis.Core.Leads.OrderBy(lead => lead[0])];
        double extent = leads.SelectMany(lead => lead).Append(2).Max() + 2.0, unit = 400 / extent;
        var svg = new Svg();
        if (leads.Length > 0)
        {
            IEnumerable<(double, double)> steps = leads.SelectMany((lead, k) => ((double, double)[])[At(lead[0], k == 0 ? extent : leads[k - 1][1]), At(lead[0], lead[1])]);
            svg.Polygon([.. steps, At(extent, leads[^1][1]), At(extent, extent)], "#dbe9f6", Svg.Label(ring, leads));
        }

        svg.Line([At(0, extent), At(0, 0), At(extent, 0)], "#33404d", 1);
        int grid = extent <= MostGridLines ? (int)extent : 0;
        foreach (ExponentVector point in Enumerable.Range(0, grid * grid).Select(k => ExponentVector.FromExponents([k % grid, k / grid])).Where(point => !Array.Exists(leads, lead => lead.Divides(point))))
        {
            svg.Dot(At(point[0], point[1]), 3, "#33404d");
        }

        foreach (ExponentVector lead in leads)
        {
            (double x, double y) = At(lead[0], lead[1]);
            svg.Dot((x, y), 4.5, "#c62828");
            svg.Text((x + 7, y - 12), Svg.Label(ring, lead), 14, anchor: "start");
        }

        svg.Text((448, 440), ring.Variables.Names[0], 16, anchor: "start");
        svg.Text((40, 24), ring.Variables.Names[1], 16);
        return svg.Finish(520, 480);

        (double X, double Y) At(double x, double y) => (40 + (x * unit), 440 - (y * unit));
    }
}
