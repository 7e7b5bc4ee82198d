namespace Groebner.Syntax;

/// <summary>A polynomial being added up, term by term. It owns the exponent arrays that it is given, and never changes them.</summary>
internal sealed class Expansion(int variableCount, int characteristic)
{
    public Dictionary<int[], Rational> Terms { get; } = new(SequenceComparer<int>.Instance);

    /// <summary>Called for each row of a product, so that long work can be stopped.</summary>
    public Action? Pulse { get; init; }

    /// <summary>Called for each sum of two fractions, whose denominator can be longer than either.</summary>
    public Action<Rational>? OnFractionSum { get; init; }

    /// <summary>The value, if no variable occurs.</summary>
    public Rational? Constant => Terms.Count == 0 ? Rational.Zero : Terms.Count == 1 && Terms.TryGetValue(new int[variableCount], out Rational value) ? value : null;

    public void Add(int[] exponents, Rational coefficient)
    {
        Rational sum = Primes.InField(Terms.TryGetValue(exponents, out Rational known) ? known + coefficient : coefficient, characteristic);
        if (!known.Denominator.IsOne)
        {
            OnFractionSum?.Invoke(sum);
        }

        if (sum.Sign == 0)
        {
            Terms.Remove(exponents);
        }
        else
        {
            Terms[exponents] = sum;
        }
    }

    /// <summary>Adds a term times another polynomial.</summary>
    /// <exception cref="OverflowException">An exponent passes 2^31 - 1.</exception>
    public void AddMultiple(int[] exponents, Rational coefficient, Expansion other)
    {
        Pulse?.Invoke();
        foreach (KeyValuePair<int[], Rational> term in other.Terms)
        {
            int[] product = new int[variableCount];
            for (int i = 0; i < product.Length; i++)
            {
                product[i] = Exponent((long)exponents[i] + term.Key[i]);
            }

            Add(product, coefficient * term.Value);
        }
    }

    public Expansion Times(Expansion other)
    {
        Expansion product = Empty();
        foreach (KeyValuePair<int[], Rational> term in Terms)
        {
            product.AddMultiple(term.Key, term.Value, other);
        }

        return product;
    }

    /// <summary>Expands (first term + rest)^n by the binomial theorem, which makes far fewer products than squaring does.</summary>
    public Expansion Pow(int exponent)
    {
        Expansion power = Empty(), rest = Empty(), restPower = Empty();
        restPower.Add(new int[variableCount], 1);
        if (Terms.Count == 0)
        {
            return exponent == 0 ? restPower : power;
        }

        KeyValuePair<int[], Rational> first = Terms.First();
        foreach (KeyValuePair<int[], Rational> term in Terms.Skip(1))
        {
            rest.Add(term.Key, term.Value);
        }

        BigInteger binomial = 1;
        for (int k = exponent; k >= 0 && restPower.Terms.Count > 0; k--)
        {
            power.AddMultiple([.. first.Key.Select(e => Exponent((long)e * k))], binomial * Power(first.Value, k, characteristic), restPower);
            binomial = binomial * k / ((long)exponent - k + 1);
            restPower = k > 0 ? restPower.Times(rest) : restPower;
        }

        return power;
    }

    public static Rational Power(Rational value, int exponent, int characteristic) => characteristic == 0
        ? value.Pow(exponent)
        : (long)Primes.Power((ulong)Primes.InField(value, characteristic).Numerator, (ulong)exponent, (uint)characteristic);

    public static int Exponent(long value) => value <= int.MaxValue ? (int)value : throw new OverflowException("An exponent passes the limit of 2^31 - 1.");

    private Expansion Empty() => new(variableCount, characteristic) { Pulse = Pulse, OnFractionSum = OnFractionSum };
}
