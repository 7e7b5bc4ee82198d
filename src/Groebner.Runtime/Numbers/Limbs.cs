using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>
/// Natural numbers as spans of 64-bit limbs, the lowest first, for the few loops where <see cref="BigInteger"/>'s
/// 32-bit limbs and its allocation for each result cost too much.
/// </summary>
internal static class Limbs
{
    public static int Count(BigInteger value) => (int)(BigInteger.Abs(value).GetBitLength() / 64) + 1;

    /// <summary>Writes the absolute value, padded with zeros.</summary>
    public static void Write(BigInteger value, Span<ulong> limbs)
    {
        limbs.Clear();
        BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(limbs), out _, isUnsigned: true);
    }

    public static BigInteger Read(ReadOnlySpan<ulong> limbs, bool signed = false) => new(MemoryMarshal.AsBytes(limbs), isUnsigned: !signed);

    /// <summary>The number of limbs without leading zeros.</summary>
    public static int Length(ReadOnlySpan<ulong> limbs)
    {
        int length = limbs.Length;
        while (length > 0 && limbs[length - 1] == 0)
        {
            length--;
        }

        return length;
    }

    public static int BitLength(ReadOnlySpan<ulong> limbs) => Length(limbs) is > 0 and var length ? (length * 64) - BitOperations.LeadingZeroCount(limbs[length - 1]) : 0;

    /// <summary>The 64 bits from a position upward.</summary>
    public static ulong BitsAt(ReadOnlySpan<ulong> limbs, int position)
    {
        (int limb, int shift) = Math.DivRem(position, 64);
        return (limbs[limb] >> shift) | (shift > 0 && limb + 1 < limbs.Length ? limbs[limb + 1] << (64 - shift) : 0);
    }

    /// <summary>Returns the low half of a·b + carry, and leaves the high half in the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MultiplyAdd(ulong a, ulong b, ref ulong carry)
    {
        ulong low = (a * b) + carry;
        carry = MultiplyHigh(a, b) + (low < carry ? 1ul : 0);
        return low;
    }

    // Math.BigMul hands its low half back through memory.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MultiplyHigh(ulong a, ulong b) =>
        System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out _);
}
