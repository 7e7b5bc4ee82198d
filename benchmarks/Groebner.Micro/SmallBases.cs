using BenchmarkDotNet.Attributes;

namespace Groebner.Micro;

/// <summary>The grevlex basis of a new ideal in three variables, as an application computes thousands of.</summary>
[MemoryDiagnoser]
public class SmallBases
{
    private static readonly string[] Katsura = ["x + 2y + 2z - 1", "x^2 + 2y^2 + 2z^2 - x", "2xy + 2yz - y"];

    private readonly Ideal<Space> _declared = Space.Ring.ParseIdeal(Katsura);
    private readonly Ideal<RuntimeRing> _runTime = PolynomialRing.Parse("Q[x,y,z]").ParseIdeal(Katsura);

    [Benchmark(Baseline = true)]
    public int Declared() => Basis(_declared);

    [Benchmark]
    public int RunTime() => Basis(_runTime);

    private static int Basis<TRing>(Ideal<TRing> ideal) => ideal.Ring.Ideal(ideal.Generators).Basis(ideal.Ring.Grevlex).Count;
}
