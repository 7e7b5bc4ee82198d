namespace Groebner;

/// <summary>Encloses the coordinates vᵢ(t) / f′(t) of a solution, from an interval around its root t.</summary>
internal sealed class Coordinates(Parametrization parametrization)
{
    private readonly IntegerPolynomial _derivative = IntegerPolynomial.Of(parametrization.Eliminant).Derivative();
    private readonly IntegerPolynomial[] _numerators = Array.ConvertAll(parametrization.Numerators, IntegerPolynomial.Of);
    private readonly IntegerPolynomial?[] _zeros = new IntegerPolynomial?[parametrization.Numerators.Length];

    /// <summary>A box whose sides have so many good bits relative to their coordinates. A coordinate that is zero is exactly so.</summary>
    public (RealRoot Root, Interval[] Box) Enclose(RealRoot root, long bits, Computation computation)
    {
        Interval isolating = root.Range;
        var box = new Interval[_numerators.Length];
        long accuracy = bits + root.Cancellation + 48;
        Ball bottom = Evaluate(_derivative, null) ?? throw new UnreachableException();
        for (int i = 0; i < box.Length; i++)
        {
            if (Evaluate(_numerators[i], i) is { } top)
            {
                box[i] = Divide(top, ((RationalTerms)parametrization.Eliminant).Denominator, bottom, ((RationalTerms)parametrization.Numerators[i]).Denominator, bits);
            }
        }

        return (root, box);

        // No precision can tell zero from a tiny number, but a common factor of f and the numerator can.
        Ball? Evaluate(IntegerPolynomial polynomial, int? coordinate)
        {
            for (; ; accuracy += 32 + (accuracy / 4))
            {
                root = root.Refine(accuracy, computation);
                Ball value = polynomial.ValuesOn(root.Lower, root.Width, root.Scale, accuracy);
                if (BigInteger.Abs(value.Centre) > value.Radius << checked((int)bits + 3))
                {
                    return value;
                }

                if (value.Sign is null or 0 && coordinate is int index && IsZero(index, root, isolating, computation))
                {
                    return null;
                }
            }
        }
    }

    // The ends are rounded outward to a few more bits than were asked for.
    private static Interval Divide(Ball top, BigInteger topFactor, Ball bottom, BigInteger bottomFactor, long bits)
    {
        (BigInteger a, BigInteger b) = (BigInteger.Abs(top.Centre), BigInteger.Abs(bottom.Centre));
        int shift = checked((int)(bits + 6 + (b * bottomFactor).GetBitLength() - (a * topFactor).GetBitLength()));
        BigInteger least = ((a - top.Radius) * topFactor << shift) / ((b + bottom.Radius) * bottomFactor);
        BigInteger greatest = (((a + top.Radius) * topFactor << shift) / ((b - bottom.Radius) * bottomFactor)) + 1;
        Rational unit = ((Rational)2).Pow(checked((int)(top.Exponent - bottom.Exponent - shift)));
        return top.Centre.Sign == bottom.Centre.Sign ? new(least * unit, greatest * unit) : new(-greatest * unit, -least * unit);
    }

    private bool IsZero(int coordinate, RealRoot root, Interval isolating, Computation computation)
    {
        IntegerPolynomial zeros = _zeros[coordinate] ??= IntegerPolynomial.Of(parametrization.ZerosOf(coordinate, computation));

        // The interval of a rational root, which has its own linear polynomial, may hold other roots of f.
        return root.Polynomial.Coefficients is [var constant, var linear]
            ? zeros.SignAt(new(-constant, linear)) == 0
            : zeros.SignAt(isolating.Lower) * zeros.SignAt(isolating.Upper) <= 0;
    }
}
