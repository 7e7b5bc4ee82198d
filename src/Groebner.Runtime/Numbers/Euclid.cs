namespace Groebner;

/// <summary>Euclid's algorithm with Lehmer's speed-up: the leading words decide many quotients, which one pass then applies.</summary>
internal static class Euclid
{
    private const int StackLimbs = 256;

    public static BigInteger Gcd(BigInteger a, BigInteger b)
    {
        if (a.GetBitLength() < 32 || b.GetBitLength() < 32)
        {
            return BigInteger.GreatestCommonDivisor(a, b);
        }

        (a, b) = (BigInteger.Abs(a), BigInteger.Abs(b));
        while (b.GetBitLength() > 64)
        {
            (a, b) = (b, a % b);
            Advance(ref a, ref b, []);
        }

        return b.IsZero ? a : Gcd((ulong)(a % b), (ulong)b);
    }

    /// <summary>Divides the entries by their greatest common divisor with a number, and returns that divisor.</summary>
    public static BigInteger RemoveContent(Span<BigInteger> entries, BigInteger start)
    {
        for (int i = entries.Length - 1; i >= 0 && !start.IsOne; i--)
        {
            start = Gcd(entries[i], start);
        }

        for (int i = 0; i < entries.Length && start > BigInteger.One; i++)
        {
            entries[i] /= start;
        }

        return start;
    }

    /// <summary>
    /// Finds n/d ≡ residue with |n|·d at least 2^margin times smaller than the modulus: Monagan's maximal quotient
    /// reconstruction, stopped at the first quotient that is large enough. A random residue has no such fraction,
    /// and numerator and denominator need not be of one size.
    /// </summary>
    public static bool TryReconstruct(BigInteger residue, BigInteger modulus, int margin, out BigInteger numerator, out BigInteger denominator)
    {
        // Throughout, b ≡ cofactors[1]·|residue|, and the two cofactors differ in sign.
        BigInteger a = modulus, b = BigInteger.Abs(residue);
        Span<BigInteger> cofactors = [0, 1];
        while (!b.IsZero && a.GetBitLength() - b.GetBitLength() <= margin)
        {
            (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(a, b);
            (a, b, cofactors[0], cofactors[1]) = (b, remainder, cofactors[1], cofactors[0] - (quotient * cofactors[1]));
            Advance(ref a, ref b, cofactors);
        }

        (numerator, denominator) = (b * residue.Sign * cofactors[1].Sign, BigInteger.Abs(cofactors[1]));
        return !b.IsZero || residue.IsZero;
    }

    private static ulong Gcd(ulong a, ulong b)
    {
        if (a == 0)
        {
            return b;
        }

        int twos = BitOperations.TrailingZeroCount(a | b);
        for (a >>= BitOperations.TrailingZeroCount(a); b != 0;)
        {
            b >>= BitOperations.TrailingZeroCount(b);
            ulong difference = b - a, mask = (ulong)-(long)(b < a ? 1 : 0);
            (a, b) = (a + (difference & mask), (difference ^ mask) - mask);
        }

        return a << twos;
    }

    // Takes steps from a > b for as long as the leading words decide them, which they never do for a large quotient.
    private static void Advance(ref BigInteger a, ref BigInteger b, Span<BigInteger> cofactors)
    {
        int length = Limbs.Count(a), cofactorLength = cofactors.IsEmpty ? 0 : length + Limbs.Count(cofactors[1]) + 1;
        int total = 2 * (length + cofactorLength);
        Span<ulong> memory = total <= StackLimbs ? stackalloc ulong[total] : new ulong[total];
        Span<ulong> x = memory[..length], y = memory.Slice(length, length), s = memory.Slice(2 * length, cofactorLength), t = memory[^cofactorLength..];
        Limbs.Write(a, x);
        Limbs.Write(b, y);
        int sign = 0, used = 0;
        if (!cofactors.IsEmpty)
        {
            Limbs.Write(cofactors[0], s);
            Limbs.Write(cofactors[1], t);
            sign = cofactors[1].Sign;
        }

        while (Limbs.Length(y[..length]) > 1 && Steps.Of(x[..length], y[..length]) is { Count: > 0 } steps)
        {
            steps.ApplyToRemainders(x[..length], y[..length]);
            length = Limbs.Length(x[..length]);
            if (sign != 0)
            {
                used = Limbs.Length(used == 0 ? t : t[..used]) + 1;
                steps.ApplyToCofactors(s[..used], t[..used]);
                sign = steps.Count % 2 == 0 ? sign : -sign;
            }
        }

        (a, b) = (Limbs.Read(x), Limbs.Read(y));
        if (sign != 0)
        {
            (cofactors[0], cofactors[1]) = (Limbs.Read(s) * -sign, Limbs.Read(t) * sign);
        }
    }

    /// <summary>Several steps as one matrix of absolute values: they take (x, y) to ±(Ax − By, Dy − Cx), plus for an even count.</summary>
    private readonly record struct Steps(ulong A, ulong B, ulong C, ulong D, int Count)
    {
        public static Steps Of(ReadOnlySpan<ulong> x, ReadOnlySpan<ulong> y)
        {
            int position = Limbs.BitLength(x) - 64;
            ulong high = Limbs.BitsAt(x, position), low = Limbs.BitsAt(y, position), a = 1, b = 0, c = 0, d = 1;
            int count = 0;
            for (; low > uint.MaxValue; count++)
            {
                (ulong quotient, ulong rest) = Math.DivRem(high, low);
                ulong nextC = a + (quotient * c), nextD = b + (quotient * d);

                // Jebelean's condition, under which the quotient of the leading words is that of the whole numbers.
                if (rest < nextD || low - rest < nextD + d)
                {
                    break;
                }

                (high, low, a, b, c, d) = (low, rest, c, d, nextC, nextD);
            }

            return new(a, b, c, d, count);
        }

        public void ApplyToRemainders(Span<ulong> x, Span<ulong> y)
        {
            long sign = Count % 2 == 0 ? 1 : -1;
            Apply(x, y, sign * (long)A, -sign * (long)B, -sign * (long)C, sign * (long)D);
        }

        public void ApplyToCofactors(Span<ulong> s, Span<ulong> t) => Apply(s, t, (long)A, (long)B, (long)C, (long)D);

        private static void Apply(Span<ulong> x, Span<ulong> y, long a, long b, long c, long d)
        {
            long carryX = 0, carryY = 0;
            for (int i = 0; i < x.Length; i++)
            {
                ulong u = x[i], v = y[i];
                x[i] = Combine(u, a, v, b, ref carryX);
                y[i] = Combine(u, c, v, d, ref carryY);
            }
        }

        // The low limb of u·a + v·b + carry, for signed a, b and carry.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Combine(ulong u, long a, ulong v, long b, ref long carry)
        {
            ulong first = u * (ulong)a, sum = first + (v * (ulong)b), total = sum + (ulong)carry;
            ulong high = Limbs.MultiplyHigh(u, (ulong)a) - (u & (ulong)(a >> 63)) + Limbs.MultiplyHigh(v, (ulong)b) - (v & (ulong)(b >> 63));
            carry = (long)(high + (sum < first ? 1ul : 0) + (total < sum ? 1ul : 0)) + (carry >> 63);
            return total;
        }
    }
}
