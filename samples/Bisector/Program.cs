// The surface of points that are equally far from the twisted cubic (t, t², t³) and the line (0, 1, s).
using Groebner;

Polynomial<Scene> surface = Scene.Bisector.Eliminate(["s", "t"]).Single();
Console.WriteLine($"The bisector has degree {surface.Degree} and {surface.Terms().Length} terms:\n{surface} = 0");

[PolynomialRing("s", "t", "x", "y", "z")]
internal sealed partial class Scene
{
    // The point is at a right angle to each curve from its foot there, and the two distances agree.
    [Ideal(
        "(x - t) + 2t(y - t^2) + 3t^2(z - t^3)",
        "z - s",
        "(x - t)^2 + (y - t^2)^2 + (z - t^3)^2 = x^2 + (y - 1)^2 + (z - s)^2")]
    public static partial Ideal<Scene> Bisector { get; }
}
