namespace Groebner;

/// <summary>Dense polynomials in one variable modulo a prime, from the constant upward and without leading zeros.</summary>
internal sealed class Univariate(PrimeField field, Computation computation)
{
    public static uint[] Trim(ReadOnlySpan<uint> coefficients) => coefficients.TrimEnd(0u).ToArray();

    public uint[] Derivative(uint[] f) => Trim([.. f.Skip(1).Select((coefficient, k) => field.Multiply(coefficient, (uint)k + 1))]);

    public uint[] Multiply(ReadOnlySpan<uint> f, ReadOnlySpan<uint> g)
    {
        uint[] product = new uint[f.Length + g.Length], padded = DenseSum.Pad(g);
        using var sum = new DenseSum(product.Length, field, computation);
        for (int k = 0; k < f.Length; k++)
        {
            sum.Add(f[k], padded, k);
        }

        sum.MoveTo(product);
        return Trim(product);
    }

    public (uint[] Quotient, uint[] Remainder) Divide(uint[] f, uint[] g)
    {
        uint[] quotient = new uint[Math.Max(0, f.Length - g.Length + 1)], remainder = new uint[Math.Min(f.Length, g.Length - 1)], padded = DenseSum.Pad(g);
        uint inverse = field.Inverse(g[^1]);
        using var sum = new DenseSum(f.Length, field, computation);
        sum.Add(1, DenseSum.Pad(f));
        for (int k = quotient.Length - 1; k >= 0; k--)
        {
            quotient[k] = field.Multiply(sum[k + g.Length - 1], inverse);
            sum.Add(field.Negate(quotient[k]), padded, k);
        }

        sum.MoveTo(remainder);
        return (quotient, Trim(remainder));
    }

    public uint[] MultiplyModulo(uint[] f, uint[] g, uint[] modulus) => Divide(Multiply(f, g), modulus).Remainder;

    /// <summary>The monic greatest common divisor of a non-zero modulus and a polynomial, and a factor that takes the polynomial to it.</summary>
    public (uint[] Gcd, uint[] Factor) Gcd(uint[] modulus, uint[] f)
    {
        uint[] a = [.. modulus], b = Divide(f, modulus).Remainder, s = new uint[a.Length], t = new uint[a.Length];
        (int lengthA, int lengthB, int lengthT) = (a.Length, b.Length, 1);
        for (t[0] = 1; lengthB > 0; (a, b, s, t, lengthA, lengthB) = (b, a, t, s, lengthB, lengthA))
        {
            computation.Check();
            uint inverse = field.Negate(field.Inverse(b[lengthB - 1]));
            int nextLength = lengthT + lengthA - lengthB;
            for (; lengthA >= lengthB; lengthA = a.AsSpan(0, lengthA).TrimEnd(0u).Length)
            {
                uint factor = field.Multiply(a[lengthA - 1], inverse);
                AddMultiple(a.AsSpan(lengthA - lengthB), factor, b.AsSpan(0, lengthB));
                AddMultiple(s.AsSpan(lengthA - lengthB), factor, t.AsSpan(0, lengthT));
            }

            lengthT = nextLength;
        }

        uint scale = field.Inverse(a[lengthA - 1]);
        field.Scale(a, scale);
        field.Scale(s, scale);
        return (Trim(a), Trim(s));
    }

    /// <summary>Berlekamp and Massey's algorithm: the monic polynomial of least degree that annihilates a sequence.</summary>
    public uint[] MinimalPolynomial(uint[] sequence)
    {
        uint[] current = new uint[sequence.Length + 1], previous = [1];
        (int length, int gap, uint inverse) = (0, 1, 1);
        current[0] = 1;
        for (int n = 0; n < sequence.Length; n++, gap++)
        {
            computation.Check();
            ulong low = 0, high = 0;
            for (int k = 0; k <= length; k++)
            {
                ulong product = (ulong)current[k] * sequence[n - k];
                (low, high) = (low + (uint)product, high + (product >> 32));
            }

            uint discrepancy = field.Add(field.Reduce(low), field.Reduce((ulong)field.Reduce(high) << 32));
            if (discrepancy != 0)
            {
                uint[]? kept = 2 * length <= n ? current[..(length + 1)] : null;
                AddMultiple(current.AsSpan(gap), field.Negate(field.Multiply(discrepancy, inverse)), previous);
                (length, gap, inverse, previous) = kept is null ? (length, gap, inverse, previous) : (n + 1 - length, 0, field.Inverse(discrepancy), kept);
            }
        }

        return [.. current[..(length + 1)].Reverse()];
    }

    private void AddMultiple(Span<uint> target, uint factor, ReadOnlySpan<uint> source)
    {
        PrimeField local = field;
        for (int k = 0; k < source.Length; k++)
        {
            target[k] = local.Reduce(target[k] + ((ulong)factor * source[k]));
        }
    }
}
