using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Groebner;

/// <summary>The lanes in four 128-bit vectors, which Arm has in hardware and the framework emulates anywhere else.</summary>
internal readonly unsafe struct PortableLanes(Vector128<ulong> a, Vector128<ulong> b, Vector128<ulong> c, Vector128<ulong> d) : ILanes<PortableLanes>
{
    private readonly Vector128<ulong> _a = a, _b = b, _c = c, _d = d;

    public bool IsZero { [MethodImpl(AggressiveInlining)] get => (_a | _b | _c | _d) == Vector128<ulong>.Zero; }

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator +(PortableLanes x, PortableLanes y) => new(x._a + y._a, x._b + y._b, x._c + y._c, x._d + y._d);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator -(PortableLanes x, PortableLanes y) => new(x._a - y._a, x._b - y._b, x._c - y._c, x._d - y._d);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator *(PortableLanes x, PortableLanes y) => new(Multiply(x._a, y._a), Multiply(x._b, y._b), Multiply(x._c, y._c), Multiply(x._d, y._d));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Load(ulong* source) => new(Vector128.Load(source), Vector128.Load(source + 2), Vector128.Load(source + 4), Vector128.Load(source + 6));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Load(uint* source)
    {
        Vector128<uint> first = Vector128.Load(source), second = Vector128.Load(source + 4);
        return new(Vector128.WidenLower(first), Vector128.WidenUpper(first), Vector128.WidenLower(second), Vector128.WidenUpper(second));
    }

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Broadcast(uint* source)
    {
        Vector128<ulong> value = Vector128.Create(*source).AsUInt64();
        return new(value, value, value, value);
    }

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes High(PortableLanes value) => new(value._a >>> 32, value._b >>> 32, value._c >>> 32, value._d >>> 32);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Wrap(PortableLanes value, PortableLanes modulus) =>
        new(Wrap(value._a, modulus._a), Wrap(value._b, modulus._b), Wrap(value._c, modulus._c), Wrap(value._d, modulus._d));

    [MethodImpl(AggressiveInlining)]
    public void Store(ulong* target)
    {
        _a.Store(target);
        _b.Store(target + 2);
        _c.Store(target + 4);
        _d.Store(target + 6);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<ulong> Multiply(Vector128<ulong> x, Vector128<ulong> y) => AdvSimd.IsSupported
        ? AdvSimd.MultiplyWideningLower(AdvSimd.ExtractNarrowingLower(x), AdvSimd.ExtractNarrowingLower(y))
        : (x & Vector128.Create((ulong)uint.MaxValue)) * (y & Vector128.Create((ulong)uint.MaxValue));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<ulong> Wrap(Vector128<ulong> value, Vector128<ulong> modulus) => value + ((value.AsInt64() >> 63).AsUInt64() & modulus);
}
