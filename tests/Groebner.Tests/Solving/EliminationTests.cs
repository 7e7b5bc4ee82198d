namespace Groebner.Tests;

public class EliminationTests
{
    [Fact]
    public void Elimination_is_the_free_part_of_a_lex_basis_by_every_method() => ForSeeds(60, random =>
    {
        AnyIdeal ideal = random.Ideal();
        AnyIdeal free = ideal.Ring.Ideal(PlainBuchberger.Basis(ideal, ideal.Ring.Lex).Where(f => f.Terms().All(term => term.Monomial[0] == 0)));
        AnyPolynomial[] expected = PlainBuchberger.Basis(free, ideal.Ring.Grevlex);
        ComputationOptions? options = random.Pick(null, ByMatrices, ByMatrices with { Certify = true });
        Assert.Equal(expected, ideal.Eliminate(["x0"], options));
        Assert.All(ConversionMethod.All.Where(method => method.IsWalk), method => Assert.Equal(expected, ideal.Basis(random.Order(ideal.Ring)).Eliminate(["x0"], method, options)));
    });

    [Fact]
    public void Parametrizations_have_their_textbook_equations()
    {
        (AnyRing plane, AnyRing space, AnyRing line, AnyRing square) = (PolynomialRing.Parse("Q[x,y]"), PolynomialRing.Parse("Q[x,y,z]"), PolynomialRing.Parse("Q[x]"), PolynomialRing.Parse("Q[u,v]"));
        Assert.Equal([plane.Parse("x^2 + y^2 - 1")], plane.Implicitize([(line.Parse("1 - x^2"), line.Parse("1 + x^2")), (line.Parse("2x"), line.Parse("1 + x^2"))]));
        Assert.Equal([space.Parse("x^2y - z^3")], space.Implicitize([(square.Parse("u^2"), square.Parse("v")), (square.Parse("v^2"), square.Parse("u")), (square.Parse("u"), square.One)]));
        Assert.Equal([space.Parse("x^2y^2 - 4/3x^3z - 4/3y^3 + 2xyz - 1/3z^2")], space.Implicitize(square.ParseIdeal("u + v", "u^2 + 2uv", "u^3 + 3u^2v").Generators));
    }

    [Fact]
    public void Intersections_quotients_and_saturations_are_the_textbook_s()
    {
        Assert.Equal("{x^2*y^2}", Plane("x^2y").Intersect(Plane("xy^2")).ToString());
        Assert.Equal("{y, x}", Plane("x^2", "xy").Quotient(Plane("x")).ToString());
        Assert.Equal("{x}", Plane("x^2", "xy").Quotient(Plane("x", "y")).ToString());
        Assert.Equal("{y - 1}", Plane("x^3(y - 1)^1").Saturate(Plane("x")).ToString());
        Assert.Equal("{1}", Plane("x").Quotient(Plane()).ToString());
        Assert.True(Plane("xy^2 + 2y^2", "x^4 - 2x^2 + 1").RadicalContains(Plane("y - x^2 + 1").Generators[0]));
        Assert.False(Plane("xy^2 + 2y^2", "x^4 - 2x^2 + 1").RadicalContains(Plane("x - 1").Generators[0]));

        static AnyIdeal Plane(params string[] generators) => Ideal("Q[x,y]", generators);
    }

    [Fact]
    public void The_projective_closure_needs_more_than_the_homogenized_generators() =>
        Assert.Equal(Ideal("Q[x,y,z,h]", "x^2 - yh", "xy - zh", "y^2 - xz"), Ideal("Q[x,y,z]", "y - x^2", "z - x^3").Homogenize("h"));

    [Fact]
    public void Initial_ideals_take_negative_weights_and_sequences()
    {
        AnyIdeal cusp = Ideal("Q[x,y,z]", "y - x^2 + x^5", "z - xy + x^3");
        Assert.Equal(Ideal("Q[x,y,z]", "y", "z"), cusp.InitialIdeal(Big(-1, -1, -1)));
        Assert.Equal(Ideal("Q[x,y,z]", "y - x^2", "z + x^6"), cusp.InitialIdeal(Big(-1, -2, -6)));
        Assert.Equal(Ideal("Q[x,y,z]", "y", "z"), cusp.InitialIdeal([Big(-1, -2, -6), Big(0, 1, 1)]));
        Assert.Equal("x*y + x", cusp.Ring.Parse("xy + x + y^2").InitialForm(1, 0, 0).ToString());
        Assert.Equal(2, TwistedCubic.HomogeneitySpace().Length);
        Assert.Empty(Curve.HomogeneitySpace());
    }

    [Fact]
    public void The_twisted_cubic_has_the_Hilbert_polynomial_3t_plus_1()
    {
        HilbertSeries series = TwistedCubic.HilbertSeries();
        Assert.Equal(("(1 - 3*t^2 + 2*t^3)/(1 - t)^4", "[1,3]", 2, 3), (series.ToString(), Text(series.Polynomial()), TwistedCubic.Dimension(), (int)TwistedCubic.Degree()));
        Assert.Equal(["[1,1/2]", "[1/2,1/2]"], ((int[])[0, 1]).Select(residue => Text(Ideal("Q[x,y]").HilbertSeries([1, 2]).Polynomial(residue))));
        Assert.Equal((-1, 0), (Ideal("Q[x]", "1").Dimension(), (int)Ideal("Q[x]", "1").Degree()));
    }

    [Fact]
    public void The_Hilbert_function_counts_the_standard_monomials() => ForSeeds(60, random =>
    {
        AnyRing ring = Numbered(4);
        AnyIdeal ideal = ring.Ideal(Enumerable.Range(0, 6).Select(_ => random.Polynomial(ring, 1, 6) * ring.Variable($"x{random.Next(4)}")).ToArray());
        int[] weights = [.. Enumerable.Range(0, 4).Select(_ => random.Pick(1, 1, 2, 3))];
        ExponentVector[] standard = [.. ideal.Basis(ring.Lex).StandardMonomials().TakeWhile(monomial => monomial.Degree <= 9)];
        Assert.Equal(standard.Count(monomial => monomial.Degree == 9), ideal.HilbertSeries().Coefficient(9));
        Assert.Equal(standard.Count(monomial => Dot(Big(monomial), Big(weights)) == 9), ideal.HilbertSeries(weights).Coefficient(9));
    });

    [Fact]
    public void Multiplication_by_x_is_the_companion_matrix()
    {
        AnyIdeal ideal = Ideal("Q[x]", "2x^3 - x - 4");
        Assert.Equal("[[0,0,2],[1,0,1/2],[0,1,0]]", Text(ideal.Basis(ideal.Ring.Lex).MultiplicationMatrix(ideal.Ring.Parse("x"))));
    }
}
