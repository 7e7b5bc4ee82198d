using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace Groebner;

/// <summary>Growing UTF-8 text that writes long numbers quickly: answers run to tens of megabytes of digits.</summary>
internal sealed class TextBuffer(int capacity = 256)
{
    private const ulong Chunk = 10_000_000_000_000_000_000;
    private const int ChunkDigits = 19;

    // ⌊(2^128 − 1) / Chunk⌋ − 2^64, for Möller and Granlund's division by a constant.
    private const ulong ChunkReciprocal = 0xD83C94FB6D2AC34A;

    // Above this many limbs the framework's divide-and-conquer beats repeated division.
    private const int MostLimbs = 4096;

    private byte[] _bytes = new byte[capacity];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, Length);

    public void Clear() => Length = 0;

    public TextBuffer Append(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        Length++;
        return this;
    }

    public TextBuffer Append(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        Length += utf8.Length;
        return this;
    }

    public TextBuffer Append(string text)
    {
        Length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));
        return this;
    }

    public TextBuffer Append(long value)
    {
        Utf8Formatter.TryFormat(value, Room(20), out int written);
        Length += written;
        return this;
    }

    public TextBuffer Append(BigInteger value)
    {
        if (value.GetBitLength() < 64)
        {
            return Append((long)value);
        }

        int length = Limbs.Count(value);
        if (length > MostLimbs)
        {
            return Append(value.ToString(CultureInfo.InvariantCulture));
        }

        Span<ulong> limbs = length <= 64 ? stackalloc ulong[length] : new ulong[length];
        Limbs.Write(value, limbs);
        Span<byte> digits = Room((length * 20) + ChunkDigits + 1)[..((length * 20) + ChunkDigits + 1)];
        int start = digits.Length;
        for (; length > 0; length = Limbs.Length(limbs[..length]))
        {
            start -= ChunkDigits;
            WriteChunk(DivideByChunk(limbs[..length]), digits.Slice(start, ChunkDigits));
        }

        start += digits[start..].IndexOfAnyExcept((byte)'0');
        if (value.Sign < 0)
        {
            digits[--start] = (byte)'-';
        }

        return Append(digits[start..]);
    }

    public TextBuffer AppendJoined<T>(IEnumerable<T> items, string separator, Action<T> append)
    {
        bool first = true;
        foreach (T item in items)
        {
            Append(first ? "" : separator);
            append(item);
            first = false;
        }

        return this;
    }

    public override string ToString() => Encoding.UTF8.GetString(Span);

    private static ulong DivideByChunk(Span<ulong> limbs)
    {
        ulong remainder = 0;
        for (int i = limbs.Length - 1; i >= 0; i--)
        {
            ulong limb = limbs[i], quotient = limb;
            ulong fraction = Limbs.MultiplyAdd(remainder, ChunkReciprocal, ref quotient);
            quotient += remainder + 1;
            remainder = limb - (quotient * Chunk);
            ulong tooLarge = (ulong)-(long)(remainder > fraction ? 1 : 0);
            (quotient, remainder) = (quotient + tooLarge, remainder + (tooLarge & Chunk));
            if (remainder >= Chunk)
            {
                (quotient, remainder) = (quotient + 1, remainder - Chunk);
            }

            limbs[i] = quotient;
        }

        return remainder;
    }

    private static void WriteChunk(ulong chunk, Span<byte> digits)
    {
        uint high = (uint)(chunk / 10_000_000_000), middle = (uint)(chunk / 100_000 % 100_000), low = (uint)(chunk % 100_000);
        for (int i = 8; i >= 0; i--, high /= 10)
        {
            digits[i] = (byte)('0' + (high % 10));
        }

        for (int i = 4; i >= 0; i--, middle /= 10, low /= 10)
        {
            (digits[9 + i], digits[14 + i]) = ((byte)('0' + (middle % 10)), (byte)('0' + (low % 10)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int size)
    {
        if (_bytes.Length - Length < size)
        {
            Array.Resize(ref _bytes, Math.Max(checked(Length + size), (int)Math.Min(2L * Length, Array.MaxLength)));
        }

        return _bytes.AsSpan(Length);
    }
}
