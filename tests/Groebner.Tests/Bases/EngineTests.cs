namespace Groebner.Tests;

public class EngineTests
{
    /// <summary>Every vector width that this processor has, with one thread and three, by chance and with proof.</summary>
    public static TheoryData<int, int, bool> Modes { get; } = Enumerable.Range(0, 4 * ((int)Tuning.Widest + 1)).Aggregate(new TheoryData<int, int, bool>(), (modes, k) =>
    {
        modes.Add(k / 4, 1 + (k & 2), k % 2 == 1);
        return modes;
    });

    private static (AnyIdeal Ideal, MonomialOrder<RuntimeRing> Order, AnyPolynomial[] Basis)[] Cases => field ??= [.. Enumerable.Range(0, 60).Select(seed => new Random(seed))
        .Select(random => random.Ideal() is var ideal ? (ideal, random.Order(ideal.Ring)) : default)
        .Concat(((AnyIdeal[])[Cyclic(4), Katsura(3), Cyclic(5, 2), Katsura(4, int.MaxValue), Katsura(4, 7)]).Select(ideal => (ideal, ideal.Ring.Grevlex)))
        .Select(problem => (problem.Item1, problem.Item2, PlainBuchberger.Basis(problem.Item1, problem.Item2)))];

    [Theory]
    [MemberData(nameof(Modes))]
    public void Every_mode_gives_the_basis_of_plain_Buchberger(int width, int threads, bool certify)
    {
        ComputationOptions options = ByMatrices with { Threads = threads, Certify = certify, Tuning = ByMatrices.Tuning with { Width = (VectorWidth)width } };
        Assert.All(Cases, expected =>
        {
            AnyBasis basis = expected.Ideal.Ring.Ideal(expected.Ideal.Generators).Basis(expected.Order, options);
            Assert.Equal(expected.Basis, basis);
            Assert.True(basis.IsProven || !certify);
        });
    }

    // These are large enough for random combinations of rows and for the divisors' bit sets. Katsura-n has 2^n solutions and cyclic-6 has 156.
    [Theory]
    [MemberData(nameof(Modes))]
    public void Every_mode_gives_the_known_degrees(int width, int threads, bool certify)
    {
        ComputationOptions options = ByMatrices with { Threads = threads, Certify = certify, Tuning = ByMatrices.Tuning with { Width = (VectorWidth)width } };
        Assert.Equal(Big(128, 156, 156, 32), ((AnyIdeal[])[Katsura(7, 32003), Cyclic(6, int.MaxValue), Cyclic(6), Katsura(5)]).Select(ideal => ideal.Degree(options)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_combinations_miss_nothing_in_small_fields(int prime) => ForSeeds(3, random =>
    {
        AnyRing ring = Numbered(8, prime);
        AnyPolynomial[] quadrics = [.. Enumerable.Range(0, 8).Select(_ => random.Polynomial(ring, 60, 2))];
        AnyBasis byChance = ring.Ideal(quadrics).Basis(ring.Grevlex);
        Assert.False(byChance.IsProven);
        Assert.Equal(ring.Ideal(quadrics).Basis(ring.Grevlex, new() { Certify = true }), byChance);
    });

    [Fact]
    public void Exact_arithmetic_gives_the_basis_of_plain_Buchberger() => ForSeeds(150, random =>
    {
        AnyIdeal ideal = random.Ideal();
        MonomialOrder<RuntimeRing> order = random.Order(ideal.Ring);
        AnyBasis basis = ideal.Basis(order, new() { Tuning = new() { ExactBudget = long.MaxValue } });
        Assert.True(basis.IsProven);
        Assert.Equal(PlainBuchberger.Basis(ideal, order), basis);
    });

    [Theory]
    [InlineData(17, 1)]
    [InlineData(33, 1)]
    [InlineData(70, 1)]
    [InlineData(3, 100)]
    [InlineData(20, 100)]
    [InlineData(3, 30_000)]
    public void Any_number_of_variables_and_any_exponent_finds_a_monomial_struct(int variables, int power)
    {
        AnyRing ring = Numbered(variables);
        string[] powers = [$"x0^{power}", $"x1^{power}", $"x{variables - 1}^{power}"];
        Polynomial<RuntimeRing>[] generators = [.. Ideal("Q[a,b,c]", "a^2 - 2bc", "ab - 3c^2 + 1", "b^2 - a").Generators.Select(f => f.Substitute(powers.Select(ring.Parse)))];
        Assert.All((ComputationOptions?[])[null, ByMatrices], options => Assert.Equal(PlainBuchberger.Basis(ring.Ideal(generators), ring.Grevlex), ring.Ideal(generators).Basis(ring.Grevlex, options)));
    }

    // Modulo each of the first primes the two planes coincide, although no coefficient vanishes.
    [Theory]
    [InlineData(1, false)]
    [InlineData(9, false)]
    [InlineData(60, true)]
    public void Unlucky_first_primes_are_survived(int count, bool certify)
    {
        var source = new PrimeSource(1, []);
        uint[] primes = [.. Enumerable.Range(0, count).Select(_ => source.Next().Prime)];
        AnyIdeal ideal = Ideal("Q[x,y,z]", "x + y + z", $"x + {primes.Aggregate(BigInteger.One, (product, prime) => product * prime) + 1}y + z", "z^2 - y - 2");
        AnyBasis basis = ideal.Basis(ideal.Ring.Grevlex, ByMatrices with { Certify = certify, Tuning = ByMatrices.Tuning with { FirstPrimes = primes } });
        Assert.Equal(("{y, x + z, z^2 - 2}", certify), (basis.ToString(), basis.IsProven));
    }

    [Fact]
    public void A_coefficient_that_only_the_first_prime_loses_is_found()
    {
        AnyIdeal ideal = Ideal("Q[x,y,z]", "x + y + z", "x + 2y + 1073741828z");
        Assert.Equal("{y + 1073741827*z, x - 1073741826*z}", ideal.Basis(ideal.Ring.Grevlex, ByMatrices with { Tuning = ByMatrices.Tuning with { FirstPrimes = [1073741827] } }).ToString());
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{}", "0", "0")]
    [InlineData("{1}", "3")]
    [InlineData("{1}", "x*y - 1", "x")]
    [InlineData("{x^2 - y}", "x^2 - y", "0", "x^2 - y", "2x^2 - 2y")]
    public void Degenerate_ideals_work_everywhere(string expected, params string[] generators) => Assert.All((ComputationOptions?[])[null, ByMatrices, ByMatrices with { Certify = true }], options =>
    {
        AnyIdeal ideal = Ideal("Q[x,y]", generators);
        Assert.Equal(expected, ideal.Basis(ideal.Ring.Lex, options).ToString());
        Assert.All(ConversionMethod.All.Except([ConversionMethod.Fglm]), method => Assert.Equal(expected, ideal.Basis(ideal.Ring.Grevlex, options).ConvertTo(ideal.Ring.Lex, method, options).ToString()));
        Assert.Equal(expected.Length > 3 ? 2 : 1, ideal.Fan(options).Count());
        Assert.Equal(expected.Length > 3 ? 2 : 1, ideal.PolyhedralFan(restricted: true, options).MaximalCones.Length);
        Assert.Equal(expected == "{1}" ? "{1}" : "{}", ideal.Eliminate(["x"], options).ToString());
    });
}
