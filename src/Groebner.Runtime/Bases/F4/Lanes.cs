using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Groebner;

/// <summary>Eight unsigned 64-bit integers, in whatever registers the processor has. They hold eight rows, or one row modulo eight primes.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    bool IsZero { get; }

    static abstract TSelf Load(ulong* source);

    /// <summary>Widens eight values.</summary>
    static abstract TSelf Load(uint* source);

    /// <summary>Puts a value in the low half of each lane. The high halves are arbitrary.</summary>
    static abstract TSelf Broadcast(uint* source);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    /// <summary>The products of the low halves.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>The high halves.</summary>
    static abstract TSelf High(TSelf value);

    /// <summary>Adds the modulus to the lanes that have gone below zero, by no more than it.</summary>
    static abstract TSelf Wrap(TSelf value, TSelf modulus);

    void Store(ulong* target);
}

internal readonly unsafe struct Avx512Lanes(Vector512<ulong> value) : ILanes<Avx512Lanes>
{
    private readonly Vector512<ulong> _value = value;

    public bool IsZero { [MethodImpl(AggressiveInlining)] get => _value == Vector512<ulong>.Zero; }

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes operator +(Avx512Lanes left, Avx512Lanes right) => new(left._value + right._value);

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes operator -(Avx512Lanes left, Avx512Lanes right) => new(left._value - right._value);

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes operator *(Avx512Lanes left, Avx512Lanes right) => new(Avx512F.Multiply(left._value.AsUInt32(), right._value.AsUInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes Load(ulong* source) => new(Vector512.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes Load(uint* source) => new(Avx512F.ConvertToVector512UInt64(Vector256.Load(source)));

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes Broadcast(uint* source) => new(Vector512.Create(*source).AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes High(Avx512Lanes value) => new(value._value >>> 32);

    [MethodImpl(AggressiveInlining)]
    public static Avx512Lanes Wrap(Avx512Lanes value, Avx512Lanes modulus) => new(Avx512F.Min(value._value, value._value + modulus._value));

    [MethodImpl(AggressiveInlining)]
    public void Store(ulong* target) => _value.Store(target);
}

internal readonly unsafe struct Avx2Lanes(Vector256<ulong> low, Vector256<ulong> high) : ILanes<Avx2Lanes>
{
    private readonly Vector256<ulong> _low = low, _high = high;

    public bool IsZero { [MethodImpl(AggressiveInlining)] get => (_low | _high) == Vector256<ulong>.Zero; }

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes operator +(Avx2Lanes left, Avx2Lanes right) => new(left._low + right._low, left._high + right._high);

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes operator -(Avx2Lanes left, Avx2Lanes right) => new(left._low - right._low, left._high - right._high);

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes operator *(Avx2Lanes left, Avx2Lanes right) =>
        new(Avx2.Multiply(left._low.AsUInt32(), right._low.AsUInt32()), Avx2.Multiply(left._high.AsUInt32(), right._high.AsUInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes Load(ulong* source) => new(Vector256.Load(source), Vector256.Load(source + 4));

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes Load(uint* source) => new(Avx2.ConvertToVector256Int64(source).AsUInt64(), Avx2.ConvertToVector256Int64(source + 4).AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes Broadcast(uint* source)
    {
        Vector256<ulong> value = Avx2.BroadcastScalarToVector256(source).AsUInt64();
        return new(value, value);
    }

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes High(Avx2Lanes value) => new(value._low >>> 32, value._high >>> 32);

    [MethodImpl(AggressiveInlining)]
    public static Avx2Lanes Wrap(Avx2Lanes value, Avx2Lanes modulus) => new(Wrap(value._low, modulus._low), Wrap(value._high, modulus._high));

    [MethodImpl(AggressiveInlining)]
    public void Store(ulong* target)
    {
        _low.Store(target);
        _high.Store(target + 4);
    }

    // The blend looks only at the sign bits.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<ulong> Wrap(Vector256<ulong> value, Vector256<ulong> modulus) =>
        Avx.BlendVariable(value.AsDouble(), (value + modulus).AsDouble(), value.AsDouble()).AsUInt64();
}
