namespace Groebner;

/// <summary>The series that counts an ideal's standard monomials by degree: <see cref="Numerator"/> over the product of 1 − t^w for each weight w.</summary>
public sealed class HilbertSeries : IEquatable<HilbertSeries>
{
    private readonly int[] _weights;

    internal HilbertSeries(IEnumerable<ExponentVector> leads, int[] weights, Computation computation)
    {
        _weights = weights;
        Numerator = new HilbertNumerator(weights, computation).Of(leads).ToImmutableSortedDictionary();

        // The first derivative of the numerator that does not vanish at 1 tells the order of the pole there.
        int vanishing = Numerator.IsEmpty ? weights.Length + 1 : Enumerable.Range(0, weights.Length + 1).First(k => !Derivative(k).IsZero);
        Dimension = weights.Length - vanishing;
        Multiplicity = BigInteger.Abs(Derivative(vanishing));

        BigInteger Derivative(int k) => Numerator.Aggregate(BigInteger.Zero, (sum, term) => sum + (term.Value * Binomial(term.Key, k)));
    }

    /// <summary>The degree of each variable.</summary>
    public ImmutableArray<int> Weights => [.. _weights];

    /// <summary>The non-zero coefficients of the numerator, by their powers of t.</summary>
    public ImmutableSortedDictionary<long, BigInteger> Numerator { get; }

    /// <summary>The order of the pole at t = 1, which is the ideal's dimension; -1 for the unit ideal.</summary>
    public int Dimension { get; }

    /// <summary>The ideal's degree, if all weights are one.</summary>
    internal BigInteger Multiplicity { get; }

    /// <summary>The Hilbert function: the number of standard monomials of a degree.</summary>
    public BigInteger Coefficient(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        if (!_weights.AsSpan().ContainsAnyExcept(1))
        {
            return Numerator.Where(term => term.Key <= degree).Aggregate(BigInteger.Zero, (sum, term) => sum + (term.Value * Binomial(degree - term.Key + _weights.Length - 1, _weights.Length - 1)));
        }

        var series = new BigInteger[degree + 1L];
        foreach ((long power, BigInteger coefficient) in Numerator.Where(term => term.Key <= degree))
        {
            series[power] = coefficient;
        }

        foreach (int weight in _weights)
        {
            for (int k = weight; k < series.Length; k++)
            {
                series[k] += series[k - weight];
            }
        }

        return series[degree];
    }

    /// <summary>
    /// The polynomial that agrees with <see cref="Coefficient"/> in all large degrees, as its coefficients from the constant upward.
    /// With weights, there is one such polynomial for each residue of the degree modulo their least common multiple.
    /// </summary>
    /// <param name="residue">Any degree of the class that is wanted.</param>
    public ImmutableArray<Rational> Polynomial(int residue = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(residue);
        if (Dimension <= 0)
        {
            return [];
        }

        // Newton's interpolation at degrees beyond the numerator's.
        int period = (int)_weights.Aggregate(BigInteger.One, (lcm, weight) => Vectors.Lcm(lcm, weight));
        int first = checked((int)(((Numerator.Keys.Last() / period) + 1) * period) + (residue % period));
        Rational[] differences = [.. Enumerable.Range(0, Dimension).Select(k => (Rational)Coefficient(checked(first + (k * period))))], result = new Rational[Dimension];
        for (int level = 1; level < Dimension; level++)
        {
            for (int k = Dimension - 1; k >= level; k--)
            {
                differences[k] = (differences[k] - differences[k - 1]) / ((long)level * period);
            }
        }

        for (int k = Dimension - 1; k >= 0; k--)
        {
            for (int power = Dimension - 1; power >= 0; power--)
            {
                result[power] = (power > 0 ? result[power - 1] : differences[k]) - (result[power] * (first + ((long)k * period)));
            }
        }

        return [.. result.AsSpan().TrimEnd(Rational.Zero)];
    }

    /// <summary>Whether the weights and the numerators agree.</summary>
    public bool Equals(HilbertSeries? other) => other is not null && _weights.AsSpan().SequenceEqual(other._weights) && Numerator.SequenceEqual(other.Numerator);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as HilbertSeries);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Dimension, Multiplicity, Numerator.Count);

    /// <summary>Writes the series as in <c>(1 - 3*t^2 + 2*t^3)/(1 - t)^4</c>.</summary>
    public override string ToString()
    {
        string top = string.Concat(Numerator.Select((term, i) => (term.Value.Sign < 0 ? " - " : i > 0 ? " + " : "")
            + (term.Key == 0 ? Number(term.Value) : (BigInteger.Abs(term.Value).IsOne ? "" : Number(term.Value) + "*") + Power("t", term.Key))));
        string[] factors = [.. _weights.CountBy(weight => weight).OrderBy(group => group.Key).Select(group => Power($"(1 - {Power("t", group.Key)})", group.Value))];
        return Numerator.IsEmpty ? "0" : $"({top})/{(factors.Length == 1 ? factors[0] : $"({string.Join("*", factors)})")}";

        static string Number(BigInteger value) => ((Rational)BigInteger.Abs(value)).ToString();
        static string Power(string text, long exponent) => exponent == 1 ? text : $"{text}^{Number(exponent)}";
    }

    internal static HilbertSeries Of(MarkedBasis basis, Computation computation) => new(basis.Leads, [.. Enumerable.Repeat(1, basis.Ring.VariableCount)], computation);

    private static BigInteger Binomial(long n, int k)
    {
        BigInteger result = 1;
        for (int i = 0; i < k; i++)
        {
            result = result * (n - i) / (i + 1);
        }

        return result;
    }
}
