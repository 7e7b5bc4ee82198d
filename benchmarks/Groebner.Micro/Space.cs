namespace Groebner.Micro;

[PolynomialRing("x", "y", "z")]
internal sealed partial class Space
{
    [MonomialOrder("weight(6,1,3), lex")]
    public static partial MonomialOrder<Space> Weighted { get; }
}
