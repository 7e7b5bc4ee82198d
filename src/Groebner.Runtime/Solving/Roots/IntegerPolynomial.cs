namespace Groebner;

/// <summary>The numbers within a radius of a centre, both in units of a power of two.</summary>
internal readonly record struct Ball(BigInteger Centre, BigInteger Radius, long Exponent)
{
    /// <summary>The sign of all numbers in the ball, or null if they differ.</summary>
    public int? Sign => Radius.IsZero || BigInteger.Abs(Centre) > Radius ? Centre.Sign : null;
}

/// <summary>A polynomial in one variable with integer coefficients, from the constant upward, and its values with proven error bounds.</summary>
internal sealed class IntegerPolynomial(BigInteger[] coefficients)
{
    private readonly long[] _bits = Array.ConvertAll(coefficients, coefficient => BigInteger.Abs(coefficient).GetBitLength());

    public BigInteger[] Coefficients => coefficients;

    public int Degree => coefficients.Length - 1;

    /// <summary>A polynomial in one variable of a ring, times its denominator.</summary>
    public static IntegerPolynomial Of(Terms terms)
    {
        var dense = new BigInteger[terms.Degree + 1];
        for (int k = 0; k < terms.Count; k++)
        {
            dense[terms[k].Degree] = ((RationalTerms)terms).Numerators[k];
        }

        return new(dense);
    }

    public IntegerPolynomial Derivative() => new([.. coefficients.Skip(1).Select((coefficient, k) => coefficient * (k + 1))]);

    /// <summary>The exact sign at a point.</summary>
    public int SignAt(Rational x)
    {
        BigInteger value = 0, power = 1;
        for (int k = Degree; k >= 0; k--, power *= x.Denominator)
        {
            value = (value * x.Numerator) + (coefficients[k] * power);
        }

        return value.Sign;
    }

    /// <summary>A ball around the values on [x, x + width] / 2^scale, computed with about so many bits below the largest term.</summary>
    public Ball ValuesOn(BigInteger x, BigInteger width, int scale, long precision)
    {
        // Every bound is a power of two above what it bounds, so rounding in these logarithms does no harm.
        double size = BigInteger.Log(BigInteger.Abs(x) + width + 1, 2) - scale + 1e-9, terms = Math.Log2(Degree + 2) + 1;
        (double largest, double steepest) = (double.NegativeInfinity, double.NegativeInfinity);
        for (int k = 0; k <= Degree; k++)
        {
            largest = _bits[k] > 0 ? Math.Max(largest, _bits[k] + (k * size)) : largest;
            steepest = _bits[k] > 0 && k > 0 ? Math.Max(steepest, _bits[k] + ((k - 1) * size)) : steepest;
        }

        // Each step of Horner's rule errs by less than two units, and later steps multiply that by x.
        long growth = (long)Math.Ceiling(terms + 1 + (Math.Max(Degree, 0) * Math.Max(size, 0))), exact = -(long)scale * Math.Max(Degree, 0);
        long unit = double.IsFinite(largest) ? Math.Max((long)largest - precision - growth, exact) : 0;
        BigInteger value = 0;
        for (int k = Degree; k >= 0; k--)
        {
            value = ((value * x) >> scale) + (coefficients[k] >> checked((int)unit));
        }

        BigInteger radius = unit == exact || Degree < 0 ? 0 : BigInteger.One << (int)growth;
        if (!width.IsZero && double.IsFinite(steepest))
        {
            radius += (width << checked((int)(Math.Ceiling(steepest + (2 * terms)) - scale - unit))) + 1;
        }

        return new(value, radius, unit);
    }
}
