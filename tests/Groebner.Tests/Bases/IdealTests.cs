namespace Groebner.Tests;

public class IdealTests
{
    [Fact]
    public void Division_depends_on_the_sequence_of_divisors_as_in_the_textbook()
    {
        AnyRing ring = PolynomialRing.Parse("Q[x,y]");
        AnyPolynomial f = ring.Parse("x^2y + xy^2 + y^2"), first = ring.Parse("xy - 1"), second = ring.Parse("y^2 - 1");
        Assert.Equal("[x + y,1] x + y + 1", Show(f.Divide([first, second], ring.Lex)));
        Assert.Equal("[x + 1,0,x] 2*x + 1", Show(f.Divide([second, ring.Zero, first], ring.Lex)));

        static string Show(DivisionResult<RuntimeRing> result) => $"{Text(result.Quotients)} {result.Remainder}";
    }

    [Fact]
    public void Quotients_and_cofactors_multiply_out() => ForSeeds(80, random =>
    {
        AnyIdeal ideal = random.Ideal();
        MonomialOrder<RuntimeRing> order = random.Order(ideal.Ring);
        AnyPolynomial f = random.Polynomial(ideal.Ring, 6, 5);
        DivisionResult<RuntimeRing> division = f.Divide(ideal.Generators, order);
        Assert.Equal(f, Sum(division.Quotients) + division.Remainder);

        AnyBasis basis = ideal.Basis(order);
        Assert.Equal(basis, ideal.Cofactors(basis).Select(row => Sum(row)));
        Assert.True(basis.IsGroebnerBasis(order) && ideal.Contains(f - basis.Reduce(f)) && ideal.Equals(basis.Ideal));

        AnyPolynomial Sum(IEnumerable<AnyPolynomial> factors) => factors.Zip(ideal.Generators).Aggregate(ideal.Ring.Zero, (sum, pair) => sum + (pair.First * pair.Second));
    });

    [Fact]
    public void The_S_polynomial_is_the_textbook_s()
    {
        AnyRing ring = PolynomialRing.Parse("Q[x,y]");
        Assert.Equal(ring.Parse("-x^3y^3 + x^2 - y^3/3"), ring.Parse("x^3y^2 - x^2y^3 + x").SPolynomial(ring.Parse("3x^4y + y^2"), ring.Grlex));
    }

    [Fact]
    public void The_twisted_cubic_s_equations_are_a_basis_in_one_lex_order_only()
    {
        AnyIdeal ideal = Ideal("Q[x,y,z]", "y - x^2", "z - x^3");
        Assert.True(ideal.Generators.IsGroebnerBasis(ideal.Ring.ParseOrder("lex(y,z,x)")));
        Assert.False(ideal.Generators.IsGroebnerBasis(ideal.Ring.Lex));
        Assert.False(ideal.Contains(ideal.Ring.Parse("x - 1")) || ideal.Equals(Ideal("Q[x,y,z]", "y - x^2")));
        Assert.Throws<ArgumentException>(() => ideal.Cofactors([ideal.Ring.One]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_degree_bound_gives_the_lower_part_of_the_basis(bool certify)
    {
        AnyIdeal ideal = Ideal("Q[x,y,z,w]", "x^2 + 2yz - w^2", "xy - 3z^2 + yw", "y^3 - xzw");
        TruncatedBasis<RuntimeRing> part = ideal.BasisUpToDegree(ideal.Ring.Lex, 5, ByMatrices with { Certify = certify });
        Assert.Equal(PlainBuchberger.Basis(ideal, ideal.Ring.Lex).Where(f => f.Degree <= 5), part.Elements);
        Assert.Equal(certify, part.IsProven);
        Assert.Throws<InvalidOperationException>(() => Curve.BasisUpToDegree(Curve.Ring.Lex, 3));
    }

    [Fact]
    public void One_ideal_serves_many_threads_at_once()
    {
        AnyIdeal ideal = Katsura(3);
        string[] answers = new string[16];
        Parallel.For(0, answers.Length, k => answers[k] = $"{ideal.Basis(ideal.Ring.Lex)} {ideal.Solve().Real.Length} {ideal.Fan().Count()} {ideal.Contains(ideal.Generators[0].Pow(2))}");
        Assert.Single(answers.Distinct());
    }
}
