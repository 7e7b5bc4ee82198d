// The joint angles at which a planar arm with links of length 3 and 2 reaches a point.
using Groebner;

(Rational x, Rational y) = args is [var first, var second] ? (Rational.Parse(first), Rational.Parse(second)) : (Rational.Parse("3.5"), 2);

// The unknowns are the cosines and sines of the angle at the shoulder and of the angle at the elbow.
(Polynomial<Arm> c1, Polynomial<Arm> s1, Polynomial<Arm> c2, Polynomial<Arm> s2) = (Arm.c1, Arm.s1, Arm.c2, Arm.s2);
Solutions poses = Arm.Ring.Ideal(
    (3 * c1) + (2 * ((c1 * c2) - (s1 * s2))) - x,
    (3 * s1) + (2 * ((s1 * c2) + (c1 * s2))) - y,
    c1.Pow(2) + s1.Pow(2) - 1,
    c2.Pow(2) + s2.Pow(2) - 1).Solve();

Console.WriteLine($"Poses that reach ({x}, {y}): {poses.Real.Length}");
foreach (RealSolution pose in poses.Real)
{
    Console.WriteLine($"  shoulder {Degrees(pose, 0),8:F3}, elbow {Degrees(pose, 2),8:F3} degrees");
}

static double Degrees(RealSolution pose, int cosine) => double.RadiansToDegrees(Math.Atan2(pose.Point[cosine + 1], pose.Point[cosine]));

[PolynomialRing("c1", "s1", "c2", "s2")]
internal sealed partial class Arm;
