using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Groebner;

/// <summary>A monomial of fixed size, which serves every ring of at most so many variables.</summary>
internal interface IPackedMonomial<TSelf> : IMonomial<TSelf>
    where TSelf : struct, IPackedMonomial<TSelf>
{
    static abstract int Capacity { get; }
}

/// <summary>Sixteen exponents of 8 bits, or eight of 16, in one vector register.</summary>
internal readonly struct PackedMonomial<TExponent>(Vector128<TExponent> exponents) : IPackedMonomial<PackedMonomial<TExponent>>
    where TExponent : unmanaged, IBinaryInteger<TExponent>, IUnsignedNumber<TExponent>
{
    private readonly Vector128<TExponent> _exponents = exponents;

    public static int Capacity => Vector128<TExponent>.Count;

    public long Degree
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TExponent) == typeof(byte)
            ? Vector128.Sum(Vector128.WidenLower(_exponents.AsByte()) + Vector128.WidenUpper(_exponents.AsByte()))
            : (long)Vector128.Sum(Vector128.WidenLower(_exponents.AsUInt16()) + Vector128.WidenUpper(_exponents.AsUInt16()));
    }

    public int this[int variable]
    {
        [MethodImpl(AggressiveInlining)]
        get => int.CreateTruncating(_exponents[variable]);
    }

    [MethodImpl(AggressiveInlining)]
    public static PackedMonomial<TExponent> operator *(PackedMonomial<TExponent> left, PackedMonomial<TExponent> right)
    {
        var product = new PackedMonomial<TExponent>(left._exponents + right._exponents);
        if (!left.Divides(product))
        {
            ThrowOverflow();
        }

        return product;
    }

    [MethodImpl(AggressiveInlining)]
    public static PackedMonomial<TExponent> operator /(PackedMonomial<TExponent> left, PackedMonomial<TExponent> right) => new(left._exponents - right._exponents);

    public static PackedMonomial<TExponent> FromExponents(ReadOnlySpan<int> exponents)
    {
        Span<TExponent> narrow = stackalloc TExponent[Capacity];
        for (int i = 0; i < exponents.Length; i++)
        {
            narrow[i] = TExponent.CreateChecked(exponents[i]);
        }

        return new(Vector128.Create<TExponent>(narrow));
    }

    [MethodImpl(AggressiveInlining)]
    public bool Divides(PackedMonomial<TExponent> other) => Vector128.Max(_exponents, other._exponents) == other._exponents;

    [MethodImpl(AggressiveInlining)]
    public PackedMonomial<TExponent> Lcm(PackedMonomial<TExponent> other) => new(Vector128.Max(_exponents, other._exponents));

    [MethodImpl(AggressiveInlining)]
    public bool Equals(PackedMonomial<TExponent> other) => _exponents == other._exponents;

    public override bool Equals(object? obj) => obj is PackedMonomial<TExponent> other && Equals(other);

    [MethodImpl(AggressiveInlining)]
    public override int GetHashCode()
    {
        ulong mixed = (_exponents.AsUInt64()[0] * 0x9E3779B97F4A7C15) + BitOperations.RotateLeft(_exponents.AsUInt64()[1] * 0xBF58476D1CE4E5B9, 19);
        return (int)(mixed ^ (mixed >> 32));
    }

    private static void ThrowOverflow() => throw new OverflowException("An exponent outgrew its packed field.");
}
