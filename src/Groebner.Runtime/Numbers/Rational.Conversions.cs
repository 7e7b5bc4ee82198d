using System.Diagnostics.CodeAnalysis;

namespace Groebner;

/// <summary>An exact fraction of any size, always in lowest terms.</summary>
public readonly partial struct Rational
{
    /// <summary>Gives the nearest <see cref="double"/>.</summary>
    public static explicit operator double(Rational value)
    {
        // The quotient is cut to 53 bits, or fewer where the result is subnormal, and rounded to even in integers.
        BigInteger top = BigInteger.Abs(value.Numerator), bottom = value.Denominator;
        long magnitude = top.GetBitLength() - bottom.GetBitLength();
        if (top.IsZero || Math.Abs(magnitude) > 1100)
        {
            return value.Sign * (magnitude > 0 ? double.PositiveInfinity : 0);
        }

        int exponent = (int)magnitude;
        exponent -= (exponent >= 0 ? top < bottom << exponent : top << -exponent < bottom) ? 1 : 0;
        int unit = Math.Max(exponent - 52, -1074);
        (top, bottom) = unit >= 0 ? (top, bottom << unit) : (top << -unit, bottom);
        (BigInteger units, BigInteger rest) = BigInteger.DivRem(top, bottom);
        int half = (rest << 1).CompareTo(bottom);
        return value.Sign * Math.ScaleB((long)units + (half > 0 || (half == 0 && !units.IsEven) ? 1 : 0), unit);
    }

    /// <summary>Gives the exact value of a <see cref="double"/>. That of <c>0.1</c> is not 1/10: parse the text instead.</summary>
    /// <exception cref="OverflowException">The value is not finite.</exception>
    public static explicit operator Rational(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new OverflowException("Only finite numbers are rational.");
        }

        int unit = value == 0 ? 0 : Math.ILogB(value) - 52;
        return (long)Math.ScaleB(value, -unit) * ((Rational)2).Pow(unit);
    }

    /// <summary>Reads an integer, a fraction or a decimal such as <c>-1.5e-3</c>, exactly and in every culture alike.</summary>
    /// <exception cref="FormatException">The text is not a number.</exception>
    public static Rational Parse(string s) => TryParse(s ?? throw new ArgumentNullException(nameof(s)), out Rational result)
        ? result
        : throw new FormatException($"{Spelling.Quote(s)} is not an integer, a fraction or a decimal.");

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and tells whether the text is one.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result)
    {
        try
        {
            var scanner = new Scanner(s ?? "");
            result = scanner.ReadRational(ParseLimits.Default);
            return scanner.AtEnd;
        }
        catch (FaultException)
        {
            result = default;
            return false;
        }
    }

    /// <summary>The greatest integer that is not above this number.</summary>
    internal BigInteger Floor() => (Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator;

    private static bool TryFrom<T>(T value, out Rational result)
        where T : INumberBase<T>
    {
        Rational? converted = value switch
        {
            Rational same => same,
            decimal number => Parse(number.ToString(System.Globalization.CultureInfo.InvariantCulture)),
            _ when T.IsInteger(value) => BigInteger.CreateChecked(value),
            double or float or Half => (Rational)double.CreateChecked(value),
            _ => null,
        };
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }

    private static bool TryTo<T>(Rational value, Func<BigInteger, T> fromInteger, out T result)
        where T : INumberBase<T>
    {
        bool floating = typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half) || typeof(T) == typeof(Complex);
        result = floating ? T.CreateChecked((double)value)
            : value.Denominator.IsOne || !HasFractions<T>() ? fromInteger(value.Numerator / value.Denominator)
            : fromInteger(value.Numerator) / fromInteger(value.Denominator);
        return true;
    }

    internal static bool HasFractions<T>()
        where T : INumberBase<T> => !T.IsZero(T.One / (T.One + T.One));
}
