namespace Groebner.Syntax;

// The spellings of a power: x^2, x**2, x^(1+1), x^{2} and x².
internal sealed partial class PolynomialParser
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private bool AtPower => !LineEnded && scanner.Peek() switch
    {
        '^' or '⁻' => true,
        '*' => scanner.At(scanner.Position + 1) == '*',
        var c => Superscript(c) >= 0,
    };

    private static int Superscript(char c) => c < 128 ? -1 : Superscripts.IndexOf(c);

    private static FaultException TwoPowers(Place place) => new(FaultKind.Syntax, place, "a power of a power can be read in two ways; add brackets");

    private static FaultException NotNatural(Place place) => new(FaultKind.Syntax, place, "an exponent must be a whole number that is not negative");

    private int? ReadPower()
    {
        if (!AtPower)
        {
            return null;
        }

        int start = scanner.Position;
        BigInteger power = scanner.Take('^') || (scanner.Take('*') && scanner.Take('*')) ? ReadExponent() : ReadSuperscript();
        return AtPower ? throw TwoPowers(new(scanner.Position, 1)) : CheckExponent(power, scanner.Since(start));
    }

    private BigInteger ReadExponent()
    {
        int start = scanner.Next();
        if (scanner.Peek() is '(' or '{')
        {
            // An exponent is an integer whatever the field is.
            int field = _characteristic;
            _characteristic = 0;
            Rational? value = ReadBracket(scanner.Peek() == '(' ? ')' : '}').Constant;
            _characteristic = field;
            return value is { Sign: >= 0, Denominator.IsOne: true } ? value.Value.Numerator : throw NotNatural(scanner.Since(start));
        }

        BigInteger power = scanner.Peek() != '-' ? scanner.ReadNatural(limits, "an exponent") : throw NotNatural(new(start, 1));
        return scanner.At(scanner.LastEnd) != '.' ? power : throw NotNatural(new(start, scanner.DigitsEnd(scanner.LastEnd + 1) - start));
    }

    private long ReadSuperscript()
    {
        if (scanner.Peek() == '⁻')
        {
            throw NotNatural(new(scanner.Position, 1));
        }

        long power = 0;
        int end = scanner.Position;
        for (; Superscript(scanner.At(end)) is >= 0 and var digit; end++)
        {
            power = Math.Min((power * 10) + digit, uint.MaxValue);
        }

        scanner.MoveTo(end);
        return power;
    }

    private int CheckExponent(BigInteger power, Place place) => power <= int.MaxValue ? (int)power : throw ExponentTooLarge(place);

    private FaultException ExponentTooLarge(Place place) =>
        new(FaultKind.Limit, place, FormattableString.Invariant($"an exponent passes the limit of {limits.Exponent:N0} (Exponent)"));
}
