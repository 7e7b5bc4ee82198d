namespace Groebner;

/// <summary>A product of powers of variables. The engine runs on any struct that implements this.</summary>
/// <remarks>A product that does not fit the struct throws an <see cref="OverflowException"/>; the engine then changes to a wider struct.</remarks>
/// <typeparam name="TSelf">The implementing struct. Its default value need not be usable.</typeparam>
public interface IMonomial<TSelf> : IEquatable<TSelf>, IMultiplyOperators<TSelf, TSelf, TSelf>, IDivisionOperators<TSelf, TSelf, TSelf>
    where TSelf : struct, IMonomial<TSelf>
{
    /// <summary>The sum of the exponents.</summary>
    long Degree { get; }

    /// <summary>The exponent of the variable at a position of the ring, counted from 0.</summary>
    int this[int variable] { get; }

    /// <summary>Creates a monomial from one exponent for each variable.</summary>
    static abstract TSelf FromExponents(ReadOnlySpan<int> exponents);

    /// <summary>Whether no exponent is greater than the other monomial's.</summary>
    bool Divides(TSelf other);

    /// <summary>The least common multiple.</summary>
    TSelf Lcm(TSelf other);
}

/// <summary>The monomial struct that was generated for a declared ring.</summary>
/// <typeparam name="TRing">The class that declares the ring.</typeparam>
/// <typeparam name="TSelf">The implementing struct.</typeparam>
public interface IMonomial<TRing, TSelf> : IMonomial<TSelf>
    where TSelf : struct, IMonomial<TRing, TSelf>;
