// The Gröbner walk and the Gröbner fan, on an example from Cox, Little and O'Shea's "Using Algebraic Geometry".
using Groebner;

Console.OutputEncoding = System.Text.Encoding.UTF8;
GroebnerBasis<Space> start = Space.Curve.Basis(Space.Start);
Console.WriteLine($"The basis for {Space.Start} is\n  {start}\n\nWalking to {Space.Target}:");
foreach (WalkStep<Space> step in start.Walk(Space.Target))
{
    Console.WriteLine($"  wall at ({string.Join(", ", step.Weight)})");
    Console.WriteLine($"    initial forms {{{string.Join(", ", step.InitialForms)}}}");
    Console.WriteLine($"    new basis     {step.Basis}");
}

GroebnerCone<Space>[] cones = [.. Space.Curve.Fan()];
Console.WriteLine($"\nThe fan has {cones.Length} cones:");
foreach (GroebnerCone<Space> cone in cones)
{
    Console.WriteLine($"  weight ({string.Join(", ", cone.InteriorWeight)}): {cone.Basis}");
}

[PolynomialRing("x", "y", "z")]
internal sealed partial class Space
{
    [MonomialOrder("weight(5,4,1), grevlex")]
    public static partial MonomialOrder<Space> Start { get; }

    [MonomialOrder("weight(6,1,3), lex")]
    public static partial MonomialOrder<Space> Target { get; }

    [Ideal("x^2 - y", "x*z - y^2 + y*z")]
    public static partial Ideal<Space> Curve { get; }
}
