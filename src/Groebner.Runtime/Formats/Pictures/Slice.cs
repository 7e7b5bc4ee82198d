namespace Groebner;

/// <summary>A flat window on the space of weights: a square around the origin for two variables, or the triangle between three weights.</summary>
internal sealed class Slice
{
    public const double Width = 720;

    private const double Margin = 60;
    private const double Side = Width - (2 * Margin);

    // A point of the window is a combination of three weights with factors that add up to one.
    private readonly Rational[][] _weights;
    private readonly (double X, double Y)[] _places;
    private readonly bool _isTriangle;

    private Slice(Rational[][] weights, (double, double)[] places, bool isTriangle, (double, double, string)[] captions) =>
        (_weights, _places, _isTriangle, Captions) = (weights, places, isTriangle, captions);

    public double Height => _places.Max(place => place.Y) + Margin;

    public (double X, double Y, string Text)[] Captions { get; }

    /// <summary>The axes of a square window.</summary>
    public IEnumerable<(double X, double Y)[]> Axes => _isTriangle || _weights[0][0].Sign == 0 ? [] : [[(Margin, Width / 2), (Width - Margin, Width / 2)], [(Width / 2, Margin), (Width / 2, Width - Margin)]];

    public static Slice Of(Ring ring, BigInteger[][]? corners, bool restricted)
    {
        IReadOnlyList<string> names = ring.Variables.Names;
        if (corners is null && names.Count == 2)
        {
            (Rational least, double axis) = restricted ? (0, Margin) : (-1, Width / 2);
            (double, double, string)[] axes = [(Width - (Margin / 2), Width - axis, names[0]), (axis, Margin / 2, names[1])];
            return new([[least, least], [1, least], [least, 1]], [(Margin, Width - Margin), (Width - Margin, Width - Margin), (Margin, Margin)], isTriangle: false, axes);
        }

        string[] captions = corners is null ? [.. names] : Array.ConvertAll(corners, corner => $"({Vectors.Format(corner, ", ")})");
        corners ??= names.Count == 3
            ? [.. Enumerable.Range(0, 3).Select(i => Vectors.Unit(3, i))]
            : throw new ArgumentException($"A picture of a fan in {names.Count} variables needs a slice through three weights.");
        if (corners.Length != 3 || RowSpace.Of(names.Count, corners).Rank != 3)
        {
            throw new ArgumentException("A slice needs three linearly independent weights.");
        }

        double bottom = Margin + (Side * Math.Sqrt(0.75));
        return new(
            [.. corners.Select(corner => Array.ConvertAll(corner, entry => (Rational)entry))],
            [(Margin, bottom), (Width - Margin, bottom), (Width / 2, Margin)],
            isTriangle: true,
            [(Margin, bottom + 22, captions[0]), (Width - Margin, bottom + 22, captions[1]), (Width / 2, Margin - 22, captions[2])]);
    }

    /// <summary>The corners of the part of the window where some inequalities hold, cut exactly.</summary>
    public (double X, double Y)[] Clip(IEnumerable<BigInteger[]> normals)
    {
        List<Rational[]> polygon = _isTriangle ? [[1, 0, 0], [0, 1, 0], [0, 0, 1]] : [[1, 0, 0], [0, 1, 0], [-1, 1, 1], [0, 0, 1]];
        foreach (BigInteger[] normal in normals)
        {
            Rational[] atWeights = Array.ConvertAll(_weights, weight => Dot(weight, [.. normal.Select(entry => (Rational)entry)]));
            List<Rational[]> inside = [];
            foreach ((Rational[] from, Rational[] to) in polygon.Zip(polygon.Skip(1).Concat(polygon.Take(1))))
            {
                (Rational a, Rational b) = (Dot(atWeights, from), Dot(atWeights, to));
                inside.AddRange(a.Sign >= 0 ? [from] : []);
                inside.AddRange(a.Sign * b.Sign < 0 ? [[.. from.Zip(to, (u, v) => ((a * v) - (b * u)) / (a - b))]] : []);
            }

            polygon = inside;
        }

        return [.. polygon.Select(Place)];
    }

    /// <summary>Where the ray of a weight meets the window; in a square, at four fifths of the way to the edge.</summary>
    public (double X, double Y) Locate(BigInteger[] weight)
    {
        if (!_isTriangle)
        {
            Rational least = _weights[0][0], size = BigInteger.Max(BigInteger.Abs(weight[0]) + BigInteger.Abs(weight[1]), 1) * new Rational(5, 4);
            (Rational x, Rational y) = (((weight[0] / size) - least) / (1 - least), ((weight[1] / size) - least) / (1 - least));
            return Place([1 - x - y, x, y]);
        }

        BigInteger[]? relation = RowSpace.Of(4, weight.Select((entry, i) => (BigInteger[])[.. _weights.Select(corner => corner[i].Numerator), -entry])).Kernel().FirstOrDefault();
        return relation is [var a, var b, var c, _] && a + b + c is { Sign: > 0 } sum
            ? Place([new(a, sum), new(b, sum), new(c, sum)])
            : throw new ArgumentException($"The weight ({Vectors.Format(weight, ", ")}) of the path does not lie in the slice.");
    }

    private static Rational Dot(Rational[] u, Rational[] v) => u.Zip(v).Aggregate(Rational.Zero, (sum, pair) => sum + (pair.First * pair.Second));

    private (double X, double Y) Place(Rational[] factors) =>
        (factors.Zip(_places).Sum(part => (double)part.First * part.Second.X), factors.Zip(_places).Sum(part => (double)part.First * part.Second.Y));
}
