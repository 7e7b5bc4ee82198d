namespace Groebner;

/// <summary>A simple root of a polynomial, inside [Lower, Lower + Width] / 2^Scale. Unless the width is zero, neither end is a root.</summary>
internal sealed record RealRoot(IntegerPolynomial Polynomial, BigInteger Lower, BigInteger Width, int Scale)
{
    /// <summary>How many bits of the polynomial's terms cancel near the root, as far as is known.</summary>
    public long Cancellation { get; private init; } = 32;

    /// <summary>The width is below 2 to the minus this.</summary>
    public long Accuracy => Width.IsZero ? long.MaxValue : Scale - Width.GetBitLength();

    public Interval Range => new(new(Lower, BigInteger.One << Scale), new(Lower + Width, BigInteger.One << Scale));

    /// <summary>Finds ends with power-of-two denominators for the one root in an open interval, or at a point.</summary>
    public static RealRoot In(IntegerPolynomial polynomial, Interval range, Computation computation)
    {
        // An exact root is described by its own linear polynomial, which has no neighbours to keep away from.
        if (range.Width.Sign == 0)
        {
            (polynomial, range) = (new([-range.Lower.Numerator, range.Lower.Denominator]), new(range.Lower - 1, range.Lower + 1));
        }

        for (int scale = (int)Math.Max(0, range.Width.Denominator.GetBitLength() - range.Width.Numerator.GetBitLength()) + 8; ; scale = checked(2 * scale))
        {
            computation.Check();
            BigInteger lower = (range.Lower * (BigInteger.One << scale)).Floor() + 1, upper = -(-range.Upper * (BigInteger.One << scale)).Floor() - 1;
            long cancellation = 32;
            (int left, int right) = (Value(polynomial, lower, scale, 0, ref cancellation).Centre.Sign, Value(polynomial, upper, scale, 0, ref cancellation).Centre.Sign);
            if (left * right <= 0)
            {
                return new(polynomial, right == 0 ? upper : lower, left * right == 0 ? 0 : upper - lower, scale) { Cancellation = cancellation };
            }
        }
    }

    /// <summary>Abbott's quadratic interval refinement: the secant picks one of 2^k parts, and k doubles for as long as it picks the right one.</summary>
    public RealRoot Refine(long accuracy, Computation computation)
    {
        RealRoot root = this;
        long cancellation = Cancellation;
        for (int k = (int)Math.Clamp(Accuracy / 4, 2, int.MaxValue); root.Accuracy < accuracy;)
        {
            computation.Check();
            k = (int)Math.Min(k, accuracy - root.Accuracy);
            (BigInteger lower, BigInteger width, int scale) = (root.Lower << k, root.Width, checked(root.Scale + k));
            Ball left = Value(Polynomial, root.Lower, root.Scale, k, ref cancellation), right = Value(Polynomial, root.Lower + width, root.Scale, k, ref cancellation);
            long unit = Math.Min(left.Exponent, right.Exponent);
            BigInteger a = BigInteger.Abs(left.Centre) << (int)(left.Exponent - unit), b = BigInteger.Abs(right.Centre) << (int)(right.Exponent - unit);
            BigInteger guess = lower + (width * BigInteger.Clamp(((a << (k + 1)) + a + b) / (2 * (a + b)), 1, (BigInteger.One << k) - 1));

            // The sign at the guess tells on which side the root lies, and the sign one part further whether it lies that close.
            int direction = Value(Polynomial, guess, scale, 0, ref cancellation).Centre.Sign * left.Centre.Sign;
            BigInteger neighbour = guess + (direction * width);
            int beyond = direction == 0 ? 0 : Value(Polynomial, neighbour, scale, 0, ref cancellation).Centre.Sign * left.Centre.Sign;
            (root, k) = beyond == 0 ? (new(Polynomial, neighbour, 0, scale), k)
                : beyond != direction ? (new RealRoot(Polynomial, BigInteger.Min(guess, neighbour), width, scale), checked(2 * k))
                : (root, Math.Max(1, k / 2));
        }

        return root with { Cancellation = cancellation };
    }

    // A value with a certain sign and at least so many good bits.
    private static Ball Value(IntegerPolynomial polynomial, BigInteger x, int scale, int goodBits, ref long cancellation)
    {
        for (; ; cancellation += 32 + (cancellation / 2))
        {
            Ball value = polynomial.ValuesOn(x, 0, scale, cancellation + scale + goodBits);
            if (value.Radius.IsZero || BigInteger.Abs(value.Centre) > value.Radius << (goodBits + 2))
            {
                return value;
            }
        }
    }
}
