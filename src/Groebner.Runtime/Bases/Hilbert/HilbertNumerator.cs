namespace Groebner;

/// <summary>The numerator of a monomial ideal's Hilbert series over ∏(1 − t^wᵢ), by Bigatti's splitting on a power of one variable.</summary>
internal sealed class HilbertNumerator(int[] weights, Computation computation)
{
    /// <summary>The non-zero coefficients by their degrees.</summary>
    public SortedDictionary<long, BigInteger> Of(IEnumerable<ExponentVector> generators)
    {
        Dictionary<long, BigInteger> sum = [];
        var parts = new Stack<(List<int[]> Generators, long Shift)>([(Minimal([.. generators.Select(generator => generator.Span.ToArray())]), 0)]);
        while (parts.TryPop(out (List<int[]> Generators, long Shift) part))
        {
            computation.Check();
            if (Pivot(part.Generators) is not var (variable, power))
            {
                AddProduct(sum, part.Generators, part.Shift);
                continue;
            }

            // N(I) = N(I + p) + t^deg p · N(I : p).
            parts.Push(([.. part.Generators.Where(generator => generator[variable] < power), [.. ExponentVector.Variable(weights.Length, variable, power)]], part.Shift));
            List<int[]> quotient = part.Generators.ConvertAll(generator => (int[])generator.Clone());
            quotient.ForEach(generator => generator[variable] = Math.Max(0, generator[variable] - power));
            parts.Push((Minimal(quotient), checked(part.Shift + ((long)weights[variable] * power))));
        }

        return new(sum.Where(term => !term.Value.IsZero).ToDictionary());
    }

    private static List<int[]> Minimal(List<int[]> generators)
    {
        List<int[]> minimal = [];
        foreach (int[] generator in generators.OrderBy(generator => new ExponentVector(generator).Degree))
        {
            if (!minimal.Exists(kept => new ExponentVector(kept).Divides(new(generator))))
            {
                minimal.Add(generator);
            }
        }

        return minimal;
    }

    // The variable in most generators, to the median of its powers in those that have other variables too.
    private (int Variable, int Power)? Pivot(List<int[]> generators)
    {
        int[] uses = new int[weights.Length];
        foreach (int[] generator in generators)
        {
            for (int i = 0; i < uses.Length; i++)
            {
                uses[i] += generator[i] > 0 ? 1 : 0;
            }
        }

        int variable = Array.IndexOf(uses, uses.Max());
        if (uses[variable] < 2)
        {
            return null;
        }

        int[] powers = [.. generators.Where(generator => generator[variable] > 0 && generator.AsSpan().Count(0) < weights.Length - 1).Select(generator => generator[variable]).Order()];
        return (variable, powers[powers.Length / 2]);
    }

    // Generators without a common variable form a regular sequence.
    private void AddProduct(Dictionary<long, BigInteger> sum, List<int[]> generators, long shift)
    {
        Dictionary<long, BigInteger> product = new() { [shift] = 1 };
        foreach (int[] generator in generators)
        {
            computation.Check();
            long degree = generator.Select((exponent, i) => (long)exponent * weights[i]).Sum();
            foreach ((long power, BigInteger coefficient) in product.ToArray())
            {
                product[checked(power + degree)] = product.GetValueOrDefault(power + degree) - coefficient;
            }
        }

        foreach ((long power, BigInteger coefficient) in product)
        {
            sum[power] = sum.GetValueOrDefault(power) + coefficient;
        }
    }
}
