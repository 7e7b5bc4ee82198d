namespace Groebner.Syntax;

/// <summary>Integer vectors of any size. No method changes its arguments.</summary>
internal static class Vectors
{
    public static BigInteger[] Unit(int length, int index, int value = 1)
    {
        var vector = new BigInteger[length];
        vector[index] = value;
        return vector;
    }

    public static BigInteger[] Ones(int length) => [.. Enumerable.Repeat(BigInteger.One, length)];

    public static BigInteger[] Widen(ReadOnlySpan<int> vector)
    {
        var wide = new BigInteger[vector.Length];
        for (int i = 0; i < wide.Length; i++)
        {
            wide[i] = vector[i];
        }

        return wide;
    }

    public static BigInteger[] Negate(BigInteger[] vector) => Array.ConvertAll(vector, entry => -entry);

    public static BigInteger Dot(ReadOnlySpan<BigInteger> left, ReadOnlySpan<BigInteger> right)
    {
        BigInteger sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static BigInteger Dot(ReadOnlySpan<BigInteger> left, ReadOnlySpan<int> right)
    {
        BigInteger sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            if (right[i] != 0)
            {
                sum += left[i] * right[i];
            }
        }

        return sum;
    }

    /// <summary>The vector a·u + b·v.</summary>
    public static BigInteger[] Combine(BigInteger a, BigInteger[] u, BigInteger b, BigInteger[] v)
    {
        var sum = new BigInteger[u.Length];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = (a * u[i]) + (b * v[i]);
        }

        return sum;
    }

    /// <summary>The greatest common divisor of a number and all entries.</summary>
    public static BigInteger Content(ReadOnlySpan<BigInteger> vector, BigInteger start = default)
    {
        for (int i = 0; i < vector.Length && !start.IsOne; i++)
        {
            start = BigInteger.GreatestCommonDivisor(start, vector[i]);
        }

        return start;
    }

    /// <summary>The shortest integer vector on the same ray.</summary>
    public static BigInteger[] Primitive(BigInteger[] vector) =>
        Content(vector) is var content && content > 1 ? Array.ConvertAll(vector, entry => entry / content) : vector;

    public static BigInteger Lcm(BigInteger a, BigInteger b) => a == b || b.IsOne ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    /// <summary>The entries times their least common denominator.</summary>
    public static BigInteger[] ClearDenominators(IReadOnlyCollection<Rational> vector, out BigInteger denominator)
    {
        BigInteger common = denominator = vector.Aggregate(BigInteger.One, (lcm, entry) => Lcm(lcm, entry.Denominator));
        return [.. vector.Select(entry => common.IsOne ? entry.Numerator : entry.Numerator * (common / entry.Denominator))];
    }

    public static string Format(IEnumerable<BigInteger> vector, string separator) => string.Join(separator, vector.Select(entry => ((Rational)entry).ToString()));
}
