// The exact implicit equation of a bicubic Bézier patch: the rim of Martin Newell's teapot (1975),
// or the patch whose sixteen control points "x,y,z" are given as arguments, row by row.
using Groebner;

const string Rim = """
    1.4,0,2.4 1.4,-0.784,2.4 0.784,-1.4,2.4 0,-1.4,2.4
    1.3375,0,2.53125 1.3375,-0.749,2.53125 0.749,-1.3375,2.53125 0,-1.3375,2.53125
    1.4375,0,2.53125 1.4375,-0.805,2.53125 0.805,-1.4375,2.53125 0,-1.4375,2.53125
    1.5,0,2.4 1.5,-0.84,2.4 0.84,-1.5,2.4 0,-1.5,2.4
    """;

Rational[][] points = [.. (args.Length == 16 ? args : Rim.Split()).Where(point => point.Length > 0).Select(point => point.Split(',').Select(Rational.Parse).ToArray())];
Polynomial<Square>[] patch = [.. Enumerable.Range(0, 3).Select(Coordinate)];
Polynomial<Space> surface = Space.Ring.Implicitize(patch).Single();
Console.WriteLine($"The surface has degree {surface.Degree} and {surface.Terms().Length} terms.");

Rational[] onPatch = [.. patch.Select(coordinate => coordinate.Evaluate(new Rational(1, 3), new Rational(2, 7)))];
Console.WriteLine($"At the patch's point ({string.Join(", ", onPatch)}) its equation gives {surface.Evaluate(onPatch)}.");

Polynomial<Square> Coordinate(int axis) =>
    Enumerable.Range(0, 16).Aggregate(Square.Ring.Zero, (sum, k) => sum + (points[k][axis] * Bernstein(k / 4, Square.u) * Bernstein(k % 4, Square.v)));

static Polynomial<Square> Bernstein(int index, Polynomial<Square> t) => (index is 0 or 3 ? 1 : 3) * t.Pow(index) * (1 - t).Pow(3 - index);

[PolynomialRing("u", "v")]
internal sealed partial class Square;

[PolynomialRing("x", "y", "z")]
internal sealed partial class Space;
