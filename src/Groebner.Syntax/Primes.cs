namespace Groebner.Syntax;

/// <summary>Arithmetic modulo numbers below 2^31.</summary>
internal static class Primes
{
    public static int CheckCharacteristic(BigInteger value, Place place) => value.IsZero || (value.Sign > 0 && value <= int.MaxValue && IsPrime((uint)value))
        ? (int)value
        : throw new FaultException(FaultKind.Characteristic, place, $"the characteristic {Spelling.Quote(((Rational)value).ToString())} is neither 0 nor a prime below 2^31");

    /// <summary>Miller and Rabin's test. The bases 2, 7 and 61 decide every number below 2^32.</summary>
    public static bool IsPrime(uint n)
    {
        if (n < 2 || n % 2 == 0 || n % 3 == 0 || n % 5 == 0 || n % 7 == 0 || n % 61 == 0)
        {
            return n is 2 or 3 or 5 or 7 or 61;
        }

        return Passes(2, n) && Passes(7, n) && Passes(61, n);
    }

    public static uint Power(ulong value, ulong exponent, uint modulus)
    {
        ulong result = 1;
        for (value %= modulus; exponent != 0; exponent >>= 1, value = value * value % modulus)
        {
            if ((exponent & 1) != 0)
            {
                result = result * value % modulus;
            }
        }

        return (uint)result;
    }

    /// <summary>The inverse of a non-zero residue.</summary>
    public static uint Inverse(uint value, uint prime)
    {
        (long factor, long nextFactor) = (0, 1);
        for (uint remainder = prime; value > 1;)
        {
            uint quotient = remainder / value;
            (remainder, value) = (value, remainder - (quotient * value));
            (factor, nextFactor) = (nextFactor, factor - (quotient * nextFactor));
        }

        return value == 1 ? (uint)(nextFactor < 0 ? nextFactor + prime : nextFactor) : throw new DivideByZeroException("The characteristic divides a denominator.");
    }

    public static uint Residue(BigInteger value, uint prime)
    {
        long remainder = (long)(value % prime);
        return (uint)(remainder < 0 ? remainder + prime : remainder);
    }

    /// <summary>The number itself in characteristic 0, otherwise its residue in [0, p).</summary>
    public static Rational InField(Rational value, int characteristic)
    {
        uint prime = (uint)characteristic;
        return prime == 0 ? value : (long)((ulong)Residue(value.Numerator, prime) * Inverse(Residue(value.Denominator, prime), prime) % prime);
    }

    private static bool Passes(uint witness, uint n)
    {
        uint exponent = n - 1;
        while (exponent % 2 == 0)
        {
            exponent /= 2;
        }

        ulong power = Power(witness, exponent, n);
        if (power == 1)
        {
            return true;
        }

        for (; exponent < n - 1; exponent *= 2, power = power * power % n)
        {
            if (power == n - 1)
            {
                return true;
            }
        }

        return false;
    }
}
