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

    /// <summary>Gives the built-in orders their generated comparers.</summary>
    public RingDeclaration<TRing, TMonomial> With<TLex, TGrlex, TGrevlex>()
        where TLex : struct, IComparer<TMonomial>
        where TGrlex : struct, IComparer<TMonomial>
        where TGrevlex : struct, IComparer<TMonomial>
    {
        Ring ring = Ring.Core;
        (ring.Lex, ring.Grlex, ring.Grevlex) = (Attach<TLex>(ring.Lex), Attach<TGrlex>(ring.Grlex), Attach<TGrevlex>(ring.Grevlex));
        return this;
    }

    /// <summary>Makes an order that computes with a generated comparer.</summary>
    public MonomialOrder<TRing> Order<TComparer>(string text)
        where TComparer : struct, IComparer<TMonomial> => new(Ring, Attach<TComparer>(Ring.ParseOrder(text).Core));

    /// <summary>Makes a polynomial from its coefficients and the exponents of one term after another.</summary>
    public Polynomial<TRing> Polynomial(Rational[] coefficients, int[] exponents)
    {
        var pool = new MonomialPool(Ring.Core.VariableCount, exponents);
        return Ring.Polynomial(coefficients.Select((coefficient, k) => new Term<ExponentVector>(coefficient, pool[k])));
    }

    /// <summary>Writes a monomial.</summary>
    public string Format(TMonomial monomial) => Ring.Core.Variables.Monomial(Enumerable.Range(0, Ring.Core.VariableCount).Select(i => monomial[i]));

    private Order Attach<TComparer>(Order order)
        where TComparer : struct, IComparer<TMonomial> =>
        new(order.Ring, order.Rows, order.ToString()) { Declared = new Representation<TMonomial, TComparer>(order.Ring.VariableCount, _exponentBits) };
}
