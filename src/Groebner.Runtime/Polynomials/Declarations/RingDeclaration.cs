using System.ComponentModel;

namespace Groebner.CompilerServices;

/// <summary>What generated code calls to hand its structs to the engine. It is not meant for other code.</summary>
/// <typeparam name="TRing">The class that declares the ring.</typeparam>
/// <typeparam name="TMonomial">The ring's generated monomial.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RingDeclaration<TRing, TMonomial>
    where TMonomial : struct, IMonomial<TRing, TMonomial>
{
    private readonly int _exponentBits;

    /// <summary>Makes the ring.</summary>
    public RingDeclaration(string[] variables, int characteristic, int exponentBits)
    {
        Ring plain = PolynomialRing.Create(variables, characteristic).Core;
        _exponentBits = exponentBits;
        Ring = new(new(plain.Variables, characteristic) { Declared = new Representation<TMonomial>(plain.VariableCount, exponentBits) });
    }

    /// <summary>The ring.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>Makes an order that computes with a generated comparer. The built-in orders become the ring's own.</summary>
    public MonomialOrder<TRing> Order<TComparer>(string text)
        where TComparer : struct, IComparer<TMonomial>
    {
        Ring ring = Ring.Core;
        var order = new Order(ring, Ring.ParseOrder(text).Core.Rows, text) { Declared = new Representation<TMonomial, TComparer>(ring.VariableCount, _exponentBits) };
        _ = text switch
        {
            "lex" => ring.Lex = order,
            "grlex" => ring.Grlex = order,
            "grevlex" => ring.Grevlex = order,
            _ => order,
        };
        return new(Ring, order);
    }
}
