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

/// <summary>Declares the toric ideal of an integer matrix on a <c>static partial</c> property of a ring. It is computed when it is first used.</summary>
/// <param name="matrix">The matrix, with one column for each variable, such as <c>1 1 1 1; 0 1 2 3</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ToricIdealAttribute(string matrix) : Attribute
{
    /// <summary>The matrix as it was written.</summary>
    public string Matrix { get; } = matrix;
}

/// <summary>Declares a submodule on a <c>static partial</c> property of a ring.</summary>
/// <param name="generators">At least one vector, all of one length, such as <c>[x + y, 0]</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class SubmoduleAttribute(params string[] generators) : Attribute
{
    /// <summary>The generators as they were written.</summary>
    public IReadOnlyList<string> Generators { get; } = generators;
}

/// <summary>
/// Declares an order on a free module on a <c>static partial</c> property of a ring. The generator also adds a monomial struct
/// and a comparer struct, both named after the property.
/// </summary>
/// <param name="order">The order, such as <c>top(grevlex)</c>.</param>
/// <param name="rank">The number of positions.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ModuleOrderAttribute(string order, int rank) : Attribute
{
    /// <summary>The order as it was written.</summary>
    public string Order { get; } = order;

    /// <summary>The number of positions.</summary>
    public int Rank { get; } = rank;
}
