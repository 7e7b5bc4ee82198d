namespace Groebner.Tests;

/// <summary>Buchberger's algorithm as a textbook has it. It shares nothing with the engine but fractions, and is its independent check.</summary>
internal sealed class PlainBuchberger(int characteristic, Comparison<int[]> compare)
{
    private readonly Comparer<int[]> _falling = Comparer<int[]>.Create((a, b) => compare(b, a));

    /// <summary>The number of trailing exponents that tell a module's position.</summary>
    public int Rank { get; init; }

    public static Polynomial<TRing>[] Basis<TRing>(Ideal<TRing> ideal, MonomialOrder<TRing> order)
    {
        BigInteger[][] matrix = [.. order.Matrix.Select(row => row.ToArray())];
        return [.. new PlainBuchberger(ideal.Ring.Characteristic, (a, b) => matrix.Select(row => Dot(row, Big(a.Zip(b, (u, v) => u - v))).Sign).FirstOrDefault(sign => sign != 0))
            .Basis(ideal.Generators.Select(f => f.Terms().Select(term => (term.Monomial.ToArray(), term.Coefficient))))
            .Select(f => ideal.Ring.Polynomial(f.Select(term => new Term<ExponentVector>(term.Value, [.. term.Key]))))];
    }

    /// <summary>The reduced basis, by rising leading monomials.</summary>
    public IEnumerable<SortedDictionary<int[], Rational>> Basis(IEnumerable<IEnumerable<(int[] Monomial, Rational Coefficient)>> generators)
    {
        List<SortedDictionary<int[], Rational>> basis = [];
        PriorityQueue<(int, int), int> pairs = new();
        foreach (IEnumerable<(int[] Monomial, Rational Coefficient)> generator in generators)
        {
            Insert(new(generator.ToDictionary(), _falling));
        }

        while (pairs.TryDequeue(out (int I, int J) pair, out _))
        {
            int[] lcm = Lcm(basis[pair.I], basis[pair.J]);
            Insert(Subtract(Subtract(new(_falling), -1, lcm, basis[pair.I]), 1, lcm, basis[pair.J]));
        }

        var minimal = basis.Where(f => !basis.Exists(g => g != f && Divides(Lead(g), Lead(f)))).ToList();
        return minimal.Select(f => Reduce(new(f, _falling), minimal.Where(g => g != f))).OrderByDescending(Lead, _falling);

        void Insert(SortedDictionary<int[], Rational> f)
        {
            if (Reduce(f, basis) is { Count: > 0 } rest)
            {
                basis.Add(Subtract(new(_falling), -1 / rest[Lead(rest)], Lead(rest), rest));
                pairs.EnqueueRange(Enumerable.Range(0, basis.Count - 1)
                    .Where(i => Lead(basis[i]).TakeLast(Rank).SequenceEqual(Lead(rest).TakeLast(Rank)) && Lead(basis[i]).Zip(Lead(rest), Math.Min).Sum() > 0)
                    .Select(i => ((i, basis.Count - 1), Lcm(basis[i], rest).Sum())));
            }
        }
    }

    private static int[] Lead(SortedDictionary<int[], Rational> f) => f.Keys.First();

    private static int[] Lcm(SortedDictionary<int[], Rational> f, SortedDictionary<int[], Rational> g) => [.. Lead(f).Zip(Lead(g), Math.Max)];

    private static bool Divides(int[] a, int[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);

    private SortedDictionary<int[], Rational> Reduce(SortedDictionary<int[], Rational> f, IEnumerable<SortedDictionary<int[], Rational>> divisors)
    {
        SortedDictionary<int[], Rational> remainder = new(_falling);
        while (f.Count > 0)
        {
            int[] lead = Lead(f);
            if (divisors.FirstOrDefault(g => Divides(Lead(g), lead)) is { } divisor)
            {
                Subtract(f, f[lead], lead, divisor);
            }
            else
            {
                remainder[lead] = f[lead];
                f.Remove(lead);
            }
        }

        return remainder;
    }

    /// <summary>Subtracts a constant times the multiple of g that has a given leading monomial.</summary>
    private SortedDictionary<int[], Rational> Subtract(SortedDictionary<int[], Rational> f, Rational factor, int[] lead, SortedDictionary<int[], Rational> g)
    {
        int[] shift = [.. lead.Zip(Lead(g), (a, b) => a - b)];
        foreach ((int[] monomial, Rational coefficient) in g)
        {
            int[] product = [.. monomial.Zip(shift, (a, b) => a + b)];
            Rational value = f.GetValueOrDefault(product) - (factor * coefficient);
            f[product] = characteristic == 0 ? value : value.Numerator * BigInteger.ModPow(value.Denominator, Math.Max(characteristic - 2, 1), characteristic) % characteristic;
            if (f[product] == 0)
            {
                f.Remove(product);
            }
        }

        return f;
    }
}
