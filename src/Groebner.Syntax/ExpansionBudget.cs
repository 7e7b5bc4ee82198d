namespace Groebner.Syntax;

/// <summary>Prices each product and power before it is multiplied out, so that a text past the limits is refused at once.</summary>
internal sealed class ExpansionBudget(ParseLimits limits, int variableCount)
{
    // Each character of the text pays for this much work, so that a long text of small brackets is never refused.
    private const int AllowancePerCharacter = 2;

    private double _spent;

    public static double Bits(Rational value) => value.Sign == 0 ? 0 : BigInteger.Log(BigInteger.Abs(value.Numerator), 2) + BigInteger.Log(value.Denominator, 2);

    public void ChargeNumber(double bits, bool fraction, Place place)
    {
        NumberReader.CheckBits(bits, place, limits);
        Charge(1, bits, fraction, place);
    }

    // A fraction is read as a product, and each of its halves may be as long as the limit.
    public void ChargeProduct(double leftBits, double rightBits, bool fraction, Place place)
    {
        NumberReader.CheckBits((leftBits + rightBits) / 2, place, limits);
        Charge(1, leftBits + rightBits, fraction, place);
    }

    /// <summary>A polynomial is kept over one denominator, which many different ones can make long for every term.</summary>
    public void ChargeCommonDenominator(Expansion polynomial, Place place)
    {
        BigInteger common = 1;
        foreach (BigInteger denominator in polynomial.Terms.Values.Select(coefficient => coefficient.Denominator).Where(denominator => !denominator.IsOne).Distinct())
        {
            BigInteger larger = Vectors.Lcm(common, denominator);
            double growth = BigInteger.Log(larger, 2) - BigInteger.Log(common, 2);
            NumberReader.CheckBits(Bits(common = larger), place, limits);
            Charge(polynomial.Terms.Count * growth / 1000, 0, fractions: false, place);
        }
    }

    public void ChargeProduct(Expansion left, Expansion right, Place place)
    {
        double bits = Bits(left) + Bits(right);
        NumberReader.CheckBits(bits, place, limits);
        Charge((double)left.Terms.Count * right.Terms.Count, bits, HasFractions(left) || HasFractions(right), place);
    }

    public void ChargePower(Expansion value, int exponent, bool finiteField, Place place)
    {
        int count = value.Terms.Count;
        double bits = exponent * ((finiteField ? 0 : Bits(value)) + Math.Log(Math.Max(count, 1), 2));
        NumberReader.CheckBits(bits, place, limits);

        // The power has at most as many terms as there are multisets of the base's terms, and as its box has points.
        double multisets = 1, box = 1;
        for (int i = 1; i < count; i++)
        {
            multisets *= ((double)exponent + i) / i;
        }

        for (int i = 0; i < variableCount && count > 1; i++)
        {
            box *= ((double)exponent * value.Terms.Keys.Max(exponents => exponents[i])) + 1;
        }

        Charge(count * Math.Min(multisets, box * exponent), bits, HasFractions(value), place);
    }

    private static double Bits(Expansion value) => value.Terms.Count == 0 ? 0 : value.Terms.Values.Max(Bits);

    private static bool HasFractions(Expansion value) => value.Terms.Values.Any(coefficient => !coefficient.Denominator.IsOne);

    // Products of long numbers follow Karatsuba's exponent; fractions need greatest common divisors, which are quadratic.
    private void Charge(double products, double bits, bool fractions, Place place)
    {
        _spent += products * (1 + (variableCount / 32.0) + (fractions ? Math.Pow(bits / 400, 2) / 4 : Math.Pow(bits / 1000, 1.6)));
        if (_spent > limits.Expansion + ((double)AllowancePerCharacter * place.End))
        {
            throw new FaultException(FaultKind.Limit, place, FormattableString.Invariant($"multiplying this out passes the limit of {limits.Expansion:N0} products (Expansion)"));
        }
    }
}
