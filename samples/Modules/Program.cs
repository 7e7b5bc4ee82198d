// The fan of a submodule of R², and a walk through it from one module order to another.
using Groebner;

ModuleCone<Plane>[] cones = [.. Plane.Example.Fan()];
Console.WriteLine($"The fan has {cones.Length} marked bases. A point is a weight for x and y, then a shift for each position.");
foreach (ModuleCone<Plane> cone in cones)
{
    Console.WriteLine($"  ({string.Join(", ", cone.Cone.RelativeInteriorPoint)}){(cone.IsFullDimensional ? "" : " on a wall")}: {cone.Basis}");
}

ModuleBasis<Plane> start = Plane.Example.Basis(Plane.Start);
Console.WriteLine($"\nWalking from {Plane.Start} to {Plane.Target}, starting with\n  {start}");
foreach (ModuleWalkStep<Plane> step in start.Walk(Plane.Target))
{
    Console.WriteLine($"  wall at ({string.Join(", ", step.Weight)}): {step.Basis}");
}

[PolynomialRing("x", "y")]
internal sealed partial class Plane
{
    [Submodule("[x^2 + y^2, x^2]", "[y, x^2 + y^2]")]
    public static partial Submodule<Plane> Example { get; }

    [ModuleOrder("top(weight(3,1), lex)", rank: 2)]
    public static partial ModuleOrder<Plane> Start { get; }

    [ModuleOrder("top(weight(1,4), lex; shifts(0,5))", rank: 2)]
    public static partial ModuleOrder<Plane> Target { get; }
}
