namespace Groebner.Tests;

/// <summary>Standard and seeded random problems.</summary>
internal static class Problems
{
    /// <summary>Sends even the smallest problem through F4, and shares even the smallest loop among threads.</summary>
    public static ComputationOptions ByMatrices { get; } = new() { Tuning = new() { ExactBudget = 0, ParallelWork = 0 }, Threads = 2 };

    public static AnyIdeal Curve => Ideal("Q[x,y,z]", "x^2 - y", "x*z - y^2 + y*z");

    public static AnyIdeal TwistedCubic => Ideal("Q[a,b,c,d]", "a*c - b^2", "a*d - b*c", "b*d - c^2");

    public static AnyIdeal Ideal(string ring, params string[] generators) => PolynomialRing.Parse(ring).ParseIdeal(generators);

    public static AnyRing Numbered(int count, int characteristic = 0) => PolynomialRing.Create(Enumerable.Range(0, count).Select(i => $"x{i}"), characteristic);

    public static AnyIdeal Cyclic(int n, int characteristic = 0) => Numbered(n, characteristic).ParseIdeal(Enumerable.Range(1, n).Select(length =>
        string.Join("+", Enumerable.Range(0, length < n ? n : 1).Select(start => string.Join("*", Enumerable.Range(start, length).Select(i => $"x{i % n}")))) + (length < n ? "" : "-1")));

    public static AnyIdeal Katsura(int n, int characteristic = 0) => Numbered(n + 1, characteristic).ParseIdeal(Enumerable.Range(0, n)
        .Select(m => string.Join("+", Enumerable.Range(-n, (2 * n) + 1).Where(l => Math.Abs(m - l) <= n).Select(l => $"x{Math.Abs(l)}*x{Math.Abs(m - l)}")) + $"-x{m}")
        .Append(string.Join("+", Enumerable.Range(-n, (2 * n) + 1).Select(l => $"x{Math.Abs(l)}")) + "-1"));

    /// <summary>The 2 × 2 minors of a matrix of variables, numbered by rows.</summary>
    public static AnyIdeal Minors(int rows, int columns) => Numbered(rows * columns).ParseIdeal(
        from i in Enumerable.Range(0, rows)
        from k in Enumerable.Range(0, i)
        from j in Enumerable.Range(0, columns)
        from l in Enumerable.Range(0, j)
        select $"x{(i * columns) + j}*x{(k * columns) + l} - x{(i * columns) + l}*x{(k * columns) + j}");

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static Polynomial<TRing> Polynomial<TRing>(this Random random, PolynomialRing<TRing> ring, int terms = 3, int degree = 3) => ring.Polynomial(Enumerable.Range(0, terms).Select(_ =>
    {
        int[] exponents = new int[ring.Variables.Length];
        for (int left = random.Next(degree + 1); left > 0; left--)
        {
            exponents[random.Next(exponents.Length)]++;
        }

        return new Term<ExponentVector>(random.Next(-9, 10), [.. exponents]);
    }));

    public static AnyIdeal Ideal(this Random random, int? characteristic = null, int degree = 3)
    {
        AnyRing ring = Numbered(random.Next(2, 4), characteristic ?? random.Pick(0, 0, 0, 2, 3, 251, int.MaxValue));
        return ring.Ideal(Enumerable.Range(0, random.Next(1, ring.Variables.Length + 1) + random.Next(2)).Select(_ => random.Polynomial(ring, random.Next(2, 5), degree)).Take(ring.Variables.Length));
    }

    public static string OrderText(this Random random, IEnumerable<string> variables)
    {
        string[] names = [.. variables];
        random.Shuffle(names);
        string all = string.Join(",", names), weight = string.Join(",", names.Select((_, i) => random.Next(i == 0 ? 1 : 0, 9)));
        return random.Pick($"lex({all})", $"grlex({all})", $"grevlex({all})", $"weight({weight}), lex({all})", $"weight({weight}), grevlex", $"lex({names[0]}), grevlex");
    }

    public static MonomialOrder<TRing> Order<TRing>(this Random random, PolynomialRing<TRing> ring) => ring.ParseOrder(random.OrderText(ring.Variables));

    /// <summary>Runs a property for some seeds, and names the seed that breaks it.</summary>
    public static void ForSeeds(int count, Action<Random> property)
    {
        count *= int.TryParse(Environment.GetEnvironmentVariable("GROEBNER_SEEDS_FACTOR"), out int factor) ? factor : 1;
        for (int seed = 0; seed < count; seed++)
        {
            if (Record.Exception(() => property(new(seed))) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }
        }
    }

    public static void AssertSameSet<T>(IEnumerable<T> expected, IEnumerable<T> actual) => Assert.Equal(expected.Select(Text).Order(StringComparer.Ordinal), actual.Select(Text).Order(StringComparer.Ordinal));

    /// <summary>Writes numbers and nested lists, so that they compare by value.</summary>
    public static string Text<T>(T value) => value is System.Collections.IEnumerable list and not string && value.GetType().Namespace != "Groebner"
        ? $"[{string.Join(",", list.Cast<object>().Select(Text))}]"
        : FormattableString.Invariant($"{value}");

    public static BigInteger[] Big(params IEnumerable<int> entries) => [.. entries.Select(entry => (BigInteger)entry)];

    public static BigInteger Dot(IEnumerable<BigInteger> u, IEnumerable<BigInteger> v) => u.Zip(v).Aggregate(BigInteger.Zero, (sum, pair) => sum + (pair.First * pair.Second));
}
