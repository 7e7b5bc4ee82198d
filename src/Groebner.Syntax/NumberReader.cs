using System.Globalization;

namespace Groebner.Syntax;

/// <summary>Reads integers, decimals and fractions, all exactly.</summary>
internal static class NumberReader
{
    private const double BitsPerDigit = 3.3219280948873626;

    public static bool AtNumber(this Scanner scanner) =>
        Scanner.IsDigit(scanner.Peek()) || (scanner.Peek() == '.' && Scanner.IsDigit(scanner.At(scanner.Position + 1)));

    public static BigInteger ReadNatural(this Scanner scanner, ParseLimits limits, string expected)
    {
        if (!Scanner.IsDigit(scanner.Peek()))
        {
            throw scanner.Unexpected(expected);
        }

        int start = scanner.Position;
        scanner.MoveTo(scanner.DigitsEnd(start));
        return Digits(scanner, scanner.Since(start), limits);
    }

    /// <summary>Reads <c>12</c>, <c>1.5</c> or <c>2e-3</c>. The last is a number only if its <c>e</c> starts no variable.</summary>
    public static Rational ReadDecimal(this Scanner scanner, ParseLimits limits, Variables? variables = null)
    {
        if (!scanner.AtNumber())
        {
            throw scanner.Unexpected("a number");
        }

        int start = scanner.Position;
        int end = scanner.DigitsEnd(start);
        BigInteger digits = Digits(scanner, new(start, end - start), limits);
        BigInteger scale = 0;
        if (scanner.At(end) == '.')
        {
            var decimals = new Place(end + 1, scanner.DigitsEnd(end + 1) - end - 1);
            digits = Digits(scanner, decimals, limits) + (digits * BigInteger.Pow(10, decimals.Length));
            scale = -decimals.Length;
            end = decimals.End;
        }

        if (scanner.At(end) is 'e' or 'E' && variables?.CanRead(scanner.WordAt(new(end, scanner.WordEnd(end) - end))) != true)
        {
            int first = end + (scanner.At(end + 1) is '+' or '-' ? 2 : 1);
            if (Scanner.IsDigit(scanner.At(first)))
            {
                end = scanner.DigitsEnd(first);
                scale += Digits(scanner, new(first, end - first), limits) * (scanner.At(first - 1) == '-' ? -1 : 1);
            }
        }

        scanner.MoveTo(end);
        CheckBits((double)BigInteger.Abs(scale) * BitsPerDigit, scanner.Since(start), limits);
        return scale.IsZero ? digits : digits * ((Rational)10).Pow((int)scale);
    }

    /// <summary>Reads a signed decimal or fraction.</summary>
    public static Rational ReadRational(this Scanner scanner, ParseLimits limits)
    {
        int start = scanner.Next();
        bool negative = !scanner.Take('+') && scanner.Take('-');
        Rational value = scanner.ReadDecimal(limits);
        if (scanner.Take('/'))
        {
            Rational divisor = scanner.ReadDecimal(limits);
            value = divisor.Sign != 0 ? value / divisor : throw new FaultException(FaultKind.Syntax, scanner.Since(start), "division by zero");
        }

        return negative ? -value : value;
    }

    /// <summary>Reads numbers that commas or blanks separate.</summary>
    public static List<Rational> ReadRow(this Scanner scanner, ParseLimits limits)
    {
        List<Rational> entries = [];
        do
        {
            entries.Add(scanner.ReadRational(limits));
        }
        while (scanner.Take(',') || (scanner.Next() > scanner.LastEnd && (scanner.AtNumber() || scanner.Peek() is '-' or '+')));
        return entries;
    }

    public static void CheckBits(double bits, Place place, ParseLimits limits)
    {
        if (bits > limits.NumberBits)
        {
            throw new FaultException(FaultKind.Limit, place, FormattableString.Invariant($"this number passes the limit of {limits.NumberBits:N0} bits (NumberBits)"));
        }
    }

    private static BigInteger Digits(Scanner scanner, Place place, ParseLimits limits)
    {
        if (place.Length > 18)
        {
            CheckBits(place.Length * BitsPerDigit, place, limits);
            return BigInteger.Parse(scanner.Slice(place), NumberStyles.None, CultureInfo.InvariantCulture);
        }

        long value = 0;
        for (int i = place.Start; i < place.End; i++)
        {
            value = (value * 10) + (scanner.Text[i] - '0');
        }

        return value;
    }
}
