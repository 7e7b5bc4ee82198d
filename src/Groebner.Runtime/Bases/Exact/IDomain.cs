namespace Groebner;

/// <summary>Coefficients that reduce without fractions: integers stand in for the rationals, so that no step needs a gcd for each term.</summary>
internal interface IDomain<T>
{
    T One { get; }

    bool IsZero(T value);

    bool IsOne(T value);

    T Negate(T value);

    T Multiply(T left, T right);

    /// <summary>The value sum + left·right.</summary>
    T AddProduct(T sum, T left, T right);

    /// <summary>The smallest factors with scale·coefficient + factor·lead = 0.</summary>
    (T Scale, T Factor) Cancel(T coefficient, T lead);

    /// <summary>Scales to the form that divisors have: monic, or primitive with a positive first entry. Returns what was divided out.</summary>
    T Normalize(Span<T> coefficients);

    /// <summary>The cost of multiplying by this value, in operations on small terms.</summary>
    int Cost(T value);

    Rational ToRational(T value);

    /// <summary>A new array of a polynomial's coefficients times a denominator.</summary>
    T[] Read(Terms terms, out T denominator);

    /// <summary>Makes the polynomial whose coefficients are these over a denominator, which is positive for integers and one for residues.</summary>
    Terms Write(MonomialPool pool, T[] coefficients, T denominator);
}

internal readonly struct IntegerDomain : IDomain<BigInteger>
{
    public BigInteger One => BigInteger.One;

    public bool IsZero(BigInteger value) => value.IsZero;

    public bool IsOne(BigInteger value) => value.IsOne;

    public BigInteger Negate(BigInteger value) => -value;

    public BigInteger Multiply(BigInteger left, BigInteger right) => left * right;

    public BigInteger AddProduct(BigInteger sum, BigInteger left, BigInteger right)
    {
        BigInteger product = left.IsOne ? right : left * right;
        return sum.IsZero ? product : sum + product;
    }

    public (BigInteger Scale, BigInteger Factor) Cancel(BigInteger coefficient, BigInteger lead) =>
        lead.IsOne || Euclid.Gcd(coefficient, lead) is not { IsOne: false } common ? (lead, -coefficient) : (lead / common, -coefficient / common);

    public BigInteger Normalize(Span<BigInteger> coefficients)
    {
        int sign = coefficients[0].Sign;
        for (int i = 0; i < coefficients.Length && sign < 0; i++)
        {
            coefficients[i] = -coefficients[i];
        }

        return sign * Euclid.RemoveContent(coefficients, coefficients[0]);
    }

    public int Cost(BigInteger value) => value.GetBitLength() / 32 is var words and > 0 ? (int)Math.Min(3 + (words * words / 16), 1 << 20) : 1;

    public Rational ToRational(BigInteger value) => value;

    public BigInteger[] Read(Terms terms, out BigInteger denominator)
    {
        denominator = ((RationalTerms)terms).Denominator;
        return [.. ((RationalTerms)terms).Numerators];
    }

    public Terms Write(MonomialPool pool, BigInteger[] coefficients, BigInteger denominator) => new RationalTerms(pool, Terms.Sequence(pool.Count), coefficients, denominator);
}

internal readonly struct ResidueDomain(PrimeField field) : IDomain<uint>
{
    public uint One => 1;

    public bool IsZero(uint value) => value == 0;

    public bool IsOne(uint value) => value == 1;

    public uint Negate(uint value) => field.Negate(value);

    public uint Multiply(uint left, uint right) => field.Multiply(left, right);

    public uint AddProduct(uint sum, uint left, uint right) => field.Reduce(sum + ((ulong)left * right));

    public (uint Scale, uint Factor) Cancel(uint coefficient, uint lead) => (1, field.Negate(coefficient));

    public uint Normalize(Span<uint> coefficients)
    {
        uint lead = coefficients[0];
        field.Scale(coefficients, field.Inverse(lead));
        return lead;
    }

    public int Cost(uint value) => 1;

    public Rational ToRational(uint value) => value;

    public uint[] Read(Terms terms, out uint denominator)
    {
        denominator = 1;
        return [.. ((ModularTerms)terms).Residues];
    }

    public Terms Write(MonomialPool pool, uint[] coefficients, uint denominator) => new ModularTerms(pool, Terms.Sequence(pool.Count), coefficients);
}
