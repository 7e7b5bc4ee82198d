namespace Groebner;

/// <summary>
/// Declares a polynomial ring on a partial class. The generator adds <c>Ring</c>, one polynomial for each variable,
/// the struct <c>Monomial</c>, and the orders <c>Lex</c>, <c>Grlex</c> and <c>Grevlex</c> with their comparers.
/// </summary>
/// <param name="variables">The names of the variables, the greatest first.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PolynomialRingAttribute(params string[] variables) : Attribute
{
    /// <summary>The names of the variables, the greatest first.</summary>
    public IReadOnlyList<string> Variables { get; } = variables;

    /// <summary>0, the default, for the rationals; otherwise a prime below 2^31.</summary>
    public int Characteristic { get; set; }

    /// <summary>
    /// The width of an exponent in <c>Monomial</c>: 8, 16 (the default) or 32, for exponents up to 255, 65,535 or 2^31 - 1.
    /// Polynomials and bases are not bound by it.
    /// </summary>
    public int ExponentBits { get; set; } = 16;
}

/// <summary>Declares a monomial order on a <c>static partial</c> property of a ring. The generator also adds a comparer struct named after the property.</summary>
/// <param name="order">The order, such as <c>weight(5,4,1), grevlex</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class MonomialOrderAttribute(string order) : Attribute
{
    /// <summary>The order as it was written.</summary>
    public string Order { get; } = order;
}

/// <summary>Declares an ideal on a <c>static partial</c> property of a ring.</summary>
/// <param name="generators">The generators, such as <c>x^2 - y</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class IdealAttribute(params string[] generators) : Attribute
{
    /// <summary>The generators as they were written.</summary>
    public IReadOnlyList<string> Generators { get; } = generators;
}
