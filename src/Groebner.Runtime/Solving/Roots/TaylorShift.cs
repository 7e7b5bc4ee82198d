using System.Buffers;
using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>
/// Replaces x by x + 1 in an integer polynomial, which is where root isolation spends its time. All coefficients lie in one array
/// of signed 48-bit digits, so that a round of additions is one vector loop, and carries wait for a dozen rounds.
/// </summary>
internal static class TaylorShift
{
    private const int DigitBytes = 6;
    private const int DigitBits = 8 * DigitBytes;
    private const int RoundsBetweenCarries = 13;

    public static BigInteger[] ByOne(BigInteger[] coefficients, Computation computation)
    {
        int count = coefficients.Length;
        int width = (int)((coefficients.Max(coefficient => coefficient.GetBitLength()) + count) / DigitBits) + 3, size = checked(width * count);
        computation.Reserve(8L * size);
        long[] rented = ArrayPool<long>.Shared.Rent(size + (2 * Vector<long>.Count));
        Span<long> digits = rented.AsSpan(0, size + (2 * Vector<long>.Count));
        digits.Clear();
        byte[] bytes = new byte[(width * DigitBytes) + sizeof(long)];
        for (int k = 0; k < count; k++)
        {
            Write(coefficients[k], digits.Slice(k * width, width), bytes);
        }

        // In this sequence each sum uses only values of the round before, so digits grow by one bit a round.
        for (int first = count - 2; first >= 0; first--)
        {
            Add(digits[(first * width)..], size - ((first + 1) * width), width);
            if (first % RoundsBetweenCarries == 0)
            {
                computation.Check();
                Carry(digits[(first * width)..size]);
            }
        }

        BigInteger[] shifted = [.. Enumerable.Range(0, count).Select(k => Read(rented.AsSpan(k * width, width), bytes))];
        ArrayPool<long>.Shared.Return(rented);
        return shifted;
    }

    // The last vector may run over, into the last coefficient, to which it adds the zeros behind the array.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Span<long> digits, int length, int width)
    {
        int vectors = (length + Vector<long>.Count - 1) / Vector<long>.Count;
        Span<Vector<long>> sums = MemoryMarshal.Cast<long, Vector<long>>(digits)[..vectors], next = MemoryMarshal.Cast<long, Vector<long>>(digits[width..])[..vectors];
        for (int k = 0; k < sums.Length; k++)
        {
            sums[k] += next[k];
        }
    }

    // Digits are balanced around zero, so the spare top digit of a coefficient never carries into the next one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Carry(Span<long> digits)
    {
        long carry = 0;
        foreach (ref long digit in digits)
        {
            long next = (digit + (1L << (DigitBits - 1))) >> DigitBits;
            (digit, carry) = (digit - (next << DigitBits) + carry, next);
        }
    }

    private static void Write(BigInteger value, Span<long> digits, Span<byte> bytes)
    {
        bytes.Clear();
        BigInteger.Abs(value).TryWriteBytes(bytes, out int written, isUnsigned: true);
        for (int k = 0; k * DigitBytes < written; k++)
        {
            digits[k] = value.Sign * (MemoryMarshal.Read<long>(bytes[(k * DigitBytes)..]) & ((1L << DigitBits) - 1));
        }
    }

    private static BigInteger Read(ReadOnlySpan<long> digits, Span<byte> bytes)
    {
        long carry = 0;
        for (int k = 0; k <= digits.Length; k++, carry >>= DigitBits)
        {
            carry += k < digits.Length ? digits[k] : 0;
            MemoryMarshal.Write(bytes[(k * DigitBytes)..], in carry);
        }

        return new(bytes);
    }
}
