namespace Groebner.Tests;

public class ConversionTests
{
    [Fact]
    public void The_textbook_walk_crosses_its_two_walls()
    {
        AnyRing ring = Curve.Ring;
        WalkStep<RuntimeRing>[] steps = [.. Curve.Basis(ring.ParseOrder("weight(5,4,1), grevlex")).Walk(ring.ParseOrder("weight(6,1,3), lex"))];
        Assert.Equal("[[47,30,13],[28,11,11]]", Text(steps.Select(step => step.Weight)));
        AssertSameSet(ring.ParseIdeal("x^2", "y^2 - xz").Generators, steps[0].InitialForms);
        AssertSameSet(ring.ParseIdeal("x^2 - y", "xz - y^2 + yz", "xy^2 - y^3 + y^2z - yz", "y^2z^2 - 2y^3z + y^4 - yz^2").Generators, steps[1].Basis);
    }

    [Fact]
    public void All_methods_agree_with_plain_Buchberger() => ForSeeds(120, random =>
    {
        AnyIdeal ideal = random.Ideal(degree: random.Pick(2, 3));
        (AnyBasis start, MonomialOrder<RuntimeRing> target) = (ideal.Basis(random.Order(ideal.Ring)), random.Order(ideal.Ring));
        AnyPolynomial[] expected = PlainBuchberger.Basis(ideal, target);
        ComputationOptions? options = random.Pick(null, ByMatrices, ByMatrices with { Certify = true });
        foreach (ConversionMethod method in ConversionMethod.All.Append(ConversionMethod.PerturbedTo(1, 2)).Where(method => method != ConversionMethod.Fglm || ideal.Dimension() <= 0))
        {
            Assert.Equal(expected, start.ConvertTo(target, method, options));
        }
    });

    [Fact]
    public void Every_step_of_every_walk_is_a_basis_and_the_last_is_the_target_s() => ForSeeds(40, random =>
    {
        AnyIdeal ideal = random.Ideal();
        (AnyBasis start, MonomialOrder<RuntimeRing> target) = (ideal.Basis(random.Order(ideal.Ring)), random.Order(ideal.Ring));
        foreach (ConversionMethod method in ConversionMethod.All.Where(method => method.IsWalk))
        {
            AnyBasis[] bases = [start, .. start.Walk(target, method).Select(step => step.Basis)];
            Assert.All(bases, basis => Assert.Equal(PlainBuchberger.Basis(ideal, basis.Order), basis));
            Assert.Equal(ideal.Basis(target), bases[^1]);
        }
    });

    // Its last wall takes several hundred inner walls, and so several lifts.
    [Fact]
    public void The_lex_basis_of_a_space_curve_is_proven_right()
    {
        (Random random, AnyRing ring) = (new(5), Numbered(4, 32003));
        AnyIdeal ideal = ring.Ideal(((int[])[2, 2, 3]).Select(degree => random.Polynomial(ring, 80, degree)).ToArray());
        AnyBasis basis = ideal.Basis(ring.Lex);
        Assert.True(basis.IsGroebnerBasis(ring.Lex) && ideal.Contains(basis.Ideal) && ideal.Generators.All(f => basis.Reduce(f).IsZero));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(32003)]
    public void Sparse_and_dense_FGLM_agree_with_the_walk(int characteristic) => Assert.All((AnyIdeal[])[Katsura(4, characteristic), Cyclic(5, characteristic)], ideal =>
    {
        AnyBasis start = ideal.Basis(ideal.Ring.Grevlex);
        Assert.Equal(start.ConvertTo(ideal.Ring.Lex, ConversionMethod.Generic), start.ConvertTo(ideal.Ring.Lex, ideal.Dimension() > 0 ? ConversionMethod.Auto : ConversionMethod.Fglm));
    });

    [Fact]
    public void FGLM_refuses_a_curve() => Assert.Contains(
        "dimension 1",
        Assert.Throws<InvalidOperationException>(() => Curve.Basis(Curve.Ring.Grevlex).ConvertTo(Curve.Ring.Lex, ConversionMethod.Fglm)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_marked_basis_from_the_user_is_checked()
    {
        (AnyRing ring, AnyPolynomial f, AnyPolynomial g) = (Curve.Ring, 2 * Curve.Generators[0], Curve.Generators[1]);
        Assert.Equal(Curve.Basis(ring.Lex), ring.MarkedBasis([(f, [2, 0, 0]), (g, [0, 2, 0])]).ConvertTo(ring.Lex, ConversionMethod.Standard));
        Assert.Contains("not a Gröbner basis", Assert.Throws<ArgumentException>(() => ring.MarkedBasis([(f, [2, 0, 0]), (g, [1, 0, 1])])).Message, StringComparison.Ordinal);
        Assert.Contains("No monomial order", Assert.Throws<ArgumentException>(() => ring.MarkedBasis([(ring.Parse("x^2 + xy + y^2"), [1, 1, 0])])).Message, StringComparison.Ordinal);
    }
}
