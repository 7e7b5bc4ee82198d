using Groebner;

// Katsura's system in five unknowns is large enough for F4 and the lift, and has 16 solutions of which 12 are real.
bool holds = Magnet.Katsura.Basis(Magnet.Weighted).StandardMonomials().Count() == 16
    && Magnet.Katsura.Solve().Real.Length == 12
    && Magnet.Katsura.Basis(Magnet.Lex)[0].Degree == 16
    && Magnet.Quartic.Fan().Count() == 42;
Console.WriteLine(holds);
return holds ? 0 : 1;

[PolynomialRing("a", "b", "c", "d", "e")]
internal sealed partial class Magnet
{
    [MonomialOrder("weight(2,2,2,2,1), grevlex")]
    public static partial MonomialOrder<Magnet> Weighted { get; }

    [Ideal("a + 2b + 2c + 2d + 2e = 1", "a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 = a", "2ab + 2bc + 2cd + 2de = b", "b^2 + 2ac + 2bd + 2ce = c", "2bc + 2ad + 2be = d")]
    public static partial Ideal<Magnet> Katsura { get; }

    [ToricIdeal("1 1 1 1 1; 0 1 2 3 4")]
    public static partial Ideal<Magnet> Quartic { get; }
}
