namespace Groebner;

/// <summary>Says in which sequence a completion takes its pairs, and what it may skip.</summary>
/// <param name="Weights">Positive degrees of the variables, or null for all ones. Pairs go by the degree of their lcm.</param>
/// <param name="UseSugar">Whether a pair's degree is the one it would have if the generators were homogenized.</param>
internal sealed record Strategy(double[]? Weights, bool UseSugar)
{
    /// <summary>For homogeneous generators, the greatest degree that is wanted.</summary>
    public double DegreeBound { get; init; } = double.PositiveInfinity;

    /// <summary>The normal strategy if the order has a positive first row, and sugar otherwise.</summary>
    public static Strategy For(Order order) => order.IsArchimedean ? Graded(order.Rows[0]) : new(null, UseSugar: true);

    // Rounding can change which pairs share a matrix, but never the result.
    public static Strategy Graded(BigInteger[] weights) => Array.TrueForAll(weights, weight => weight == weights[0])
        ? new(null, UseSugar: false)
        : new(Array.ConvertAll(weights, weight => Math.Min((double)weight, 1e200)), UseSugar: false);

    public double Degree<TMonomial>(TMonomial monomial)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        if (Weights is null)
        {
            return monomial.Degree;
        }

        double degree = 0;
        for (int i = 0; i < Weights.Length; i++)
        {
            degree += Weights[i] * monomial[i];
        }

        return degree;
    }
}
