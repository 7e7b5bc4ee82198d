namespace Groebner.Tests;

public class FanTests
{
    private static readonly int[][] MatrixSymmetries = [[3, 4, 5, 0, 1, 2, 6, 7, 8], [3, 4, 5, 6, 7, 8, 0, 1, 2], [0, 3, 6, 1, 4, 7, 2, 5, 8]];

    [Fact]
    public void Published_fans_have_their_numbers_of_cones() => Assert.Equal(
        [7, 8, 108, 360],
        ((AnyIdeal[])[Curve, TwistedCubic, Minors(3, 3), Ideal("Q[a,b,c]", "a^5 + b^3 + c^2 - 1", "a^2 + b^2 + c - 1", "a^6 + b^5 + c^3 - 1")]).Select(ideal => ideal.InitialIdeals().Count()));

    [Fact]
    public void Each_cone_holds_its_basis_once_and_every_order_is_in_one() => ForSeeds(60, random =>
    {
        AnyIdeal ideal = random.Ideal();
        GroebnerCone<RuntimeRing>[] cones = [.. ideal.Fan()];
        Assert.Equal(cones.Length, cones.Distinct().Count());
        Assert.True(cones.ToHashSet().SetEquals(ideal.Fan(ByMatrices with { Threads = 3 })));
        Assert.All(cones.Take(6), cone =>
        {
            Assert.Equal(PlainBuchberger.Basis(ideal, cone.Basis.Order), cone.Basis);
            Assert.True(cone.InteriorWeight.Min() > 0 && cone.Facets.All(facet => Dot(facet, cone.InteriorWeight) > 0));
            Assert.Equal(cone.Facets.Length, cone.ToPolyhedralCone().Facets.Length);
            Assert.All(cone.Walls, wall => Assert.Equal(cone, cone.Flip(wall).Flip(wall.Select(entry => -entry))));
        });
        Assert.All(Enumerable.Range(0, 10), _ => Assert.Contains(ideal.Basis(random.Order(ideal.Ring)).Cone(), cones));
    });

    [Fact]
    public void The_flip_on_monomials_alone_agrees_with_the_general_one() => ForSeeds(60, random =>
    {
        AnyRing ring = Numbered(random.Next(3, 5));
        (AnyPolynomial Lead, AnyPolynomial Tail)[] pairs = [.. Enumerable.Range(0, 3).Select(_ => (Monomial(), Monomial()))];

        // Scaling the variables keeps the fan, but the coefficients are no longer ±1.
        AnyIdeal ideal = ring.Ideal(pairs.Select(pair => pair.Lead - pair.Tail));
        AnyIdeal scaled = ring.Ideal(ideal.Generators.Select(f => f.Substitute(ring.Variables.Select((name, i) => ring.Variable(name) * Numbers(i)))));
        AssertSameSet(scaled.Fan().Select(cone => cone.Facets), ideal.Fan().Select(cone => cone.Facets));
        Assert.All(ideal.Fan().Take(5), cone => Assert.Equal(PlainBuchberger.Basis(ideal, cone.Basis.Order), cone.Basis));

        AnyPolynomial Monomial() => ring.Polynomial(new Term<ExponentVector>(1, [.. ring.Variables.Select(_ => random.Pick(0, 0, 1, 1, 2))]));
        static int Numbers(int i) => ((int[])[2, 3, 5, 7])[i];
    });

    [Fact]
    public void Linear_programs_widen_when_machine_integers_overflow()
    {
        AnyIdeal ideal = Ideal("Q[x,y,z,w]", "x^2000000011*y + y^1999999973*z^3 + z^1999999927*w^5 + w^1999999871*x^7");
        Assert.All(ideal.Fan(), cone => Assert.Equal(cone.Basis.LeadingMonomials[0], ideal.Generators[0].LeadingTerm(cone.Basis.Order).Monomial));
        Assert.Equal(4, ideal.Fan().Count());
    }

    [Fact]
    public void The_fan_is_lazy_and_one_thread_gives_a_fixed_sequence()
    {
        Assert.Equal(3, Minors(5, 5).Fan().Take(3).Count());
        Assert.Equal(Minors(3, 3).Fan(new ComputationOptions { Threads = 1 }), Minors(3, 3).Fan(new ComputationOptions { Threads = 1 }));
    }

    [Fact]
    public void Orbits_add_up_to_the_whole_fan()
    {
        Assert.Equal((5, 108), Count(Minors(3, 3), MatrixSymmetries));
        Assert.Equal((5, 40), Count(Cyclic(4), [[1, 2, 3, 0], [3, 2, 1, 0]]));
        Assert.Contains("not a symmetry", Assert.Throws<ArgumentException>(() => Count(Curve, [[1, 0, 2]])).Message, StringComparison.Ordinal);
        ForSeeds(30, random =>
        {
            AnyRing ring = Numbered(3, 101);
            AnyPolynomial f = random.Polynomial(ring), g = f.Substitute(ring.Variable("x1"), ring.Variable("x2"), ring.Variable("x0"));
            AnyIdeal ideal = ring.Ideal(f, g, g.Substitute(ring.Variable("x1"), ring.Variable("x2"), ring.Variable("x0")));
            Assert.Equal(ideal.Fan().Count(), Count(ideal, [[1, 2, 0]]).Cones);
        });

        static (int Orbits, long Cones) Count(AnyIdeal ideal, int[][] symmetry) =>
            ideal.Fan(new FanOptions { Symmetry = symmetry }).ToArray() is var orbits ? (orbits.Length, orbits.Sum(cone => cone.OrbitSize)) : default;
    }

    [Fact]
    public void Faces_are_counted_as_gfan_counts_them()
    {
        Assert.Equal(["[1,7,13,7]", "[1,8,14,7]", "[1,8,8]"], ((PolyhedralFan[])[Curve.PolyhedralFan(), Curve.PolyhedralFan(restricted: true), TwistedCubic.PolyhedralFan()]).Select(fan => Text(fan.FVector)));
        Assert.Equal(Curve.Fan().Sum(cone => cone.Walls.Length), 2 * Curve.PolyhedralFan(restricted: true).Neighbours.Length);
    }

    [Fact]
    public void A_weight_on_a_wall_has_a_smaller_cone()
    {
        Assert.Equal([3, 2, 0], ((int[][])[[5, 4, 1], [47, 30, 13], [0, 0, 0]]).Select(weight => Curve.ConeOf(Big(weight)).Dimension));
        Assert.Equal(TwistedCubic.ConeOf(Big(0, 1, 5, 2)), TwistedCubic.ConeOf(Big(-9, -8, -4, -7)));
        AnyIdeal conic = Ideal("Q[x,y]", "x^2 + y^2 + 1");
        Assert.Equal([true, true, false, false], ((int[][])[[1, -5], [1, 1], [0, -1], [-1, -1]]).Select(weight => conic.IsInGroebnerRegion(Big(weight))));
    }

    [Fact]
    public void A_universal_basis_is_one_and_loses_that_with_any_element()
    {
        AnyPolynomial[] universal = [.. TwistedCubic.UniversalBasis()];
        Assert.Equal(5, universal.Length);
        Assert.True(TwistedCubic.HasUniversalBasis(universal));
        Assert.All(universal, missing => Assert.False(TwistedCubic.HasUniversalBasis(universal.Except([missing]))));

        // The one cone's marked terms lead different elements in different parts of it.
        Assert.True(Ideal("Q[x,y]", "x", "y").HasUniversalBasis(Ideal("Q[x,y]", "x + y^2", "y + x^2", "x + y", "x", "y").Generators));
        Assert.False(Ideal("Q[x,y]", "x", "y").HasUniversalBasis(Ideal("Q[x,y]", "x + y^2", "y + x^2").Generators));
    }

    [Fact]
    public void The_state_polytope_s_normal_fan_is_the_Groebner_fan()
    {
        Assert.Contains("[11,7,7,11]", TwistedCubic.StatePolytope().Vertices.Select(Text));
        Assert.All((AnyIdeal[])[TwistedCubic, Curve.Homogenize("h"), Ideal("Q[x,y,z]", "x^3 - yz", "y^2 - xz", "z^2 - x^2y")], ideal =>
        {
            (PolyhedralFan normal, PolyhedralFan groebner) = (ideal.StatePolytope().NormalFan(), ideal.PolyhedralFan());
            Assert.Equal(Text(groebner.Rays) + Text(groebner.Faces), Text(normal.Rays) + Text(normal.Faces));
        });
        Assert.Throws<InvalidOperationException>(() => Curve.StatePolytope());
    }

    // For neighbouring bases of a homogeneous ideal in n variables, one's degree is below 2d² + (n + 1)d if the other's is d.
    [Fact]
    public void Flips_obey_Kalkbrener_s_bound() => Assert.All(Ideal("Q[x,y,z]", "x^3 - yz^2 + y^3", "x^2y - z^3 + xyz").Fan(), cone =>
    {
        long degree = cone.Basis.Max(f => f.Degree);
        Assert.All(cone.Walls, wall => Assert.True(cone.Flip(wall).Basis.Max(f => f.Degree) < (2 * degree * degree) + (4 * degree)));
    });

    [Fact]
    public void The_Newton_polytope_of_a_product_is_the_Minkowski_sum() => ForSeeds(40, random =>
    {
        AnyRing ring = Numbered(3);
        (AnyPolynomial f, AnyPolynomial g) = (random.Polynomial(ring, 6, 5), random.Polynomial(ring, 5, 4));
        Assert.Equal((f * g).NewtonPolytope(), f.NewtonPolytope().MinkowskiSum(g.NewtonPolytope()));
        AssertSameSet(ring.Ideal(f).Fan().SelectMany(cone => cone.Basis.LeadingMonomials), f.PossibleLeadingTerms().Select(term => term.Monomial));
    });

    [Fact]
    public void Pictures_are_XML_with_one_labelled_cell_for_each_cone()
    {
        string[] pictures =
        [
            Curve.DrawFan(new() { Path = [Big(5, 4, 1), Big(6, 1, 3)] }),
            Ideal("Q[x,y]", "x^2 + y^3 + 1").DrawFan(),
            TwistedCubic.DrawFan(new() { Slice = [Big(9, 0, 0, 0), Big(0, 9, 0, 0), Big(0, 0, 9, 1)] }),
            Ideal("Q[x,y]", "x^3", "xy", "y^2").Basis(PolynomialRing.Parse("Q[x,y]").Lex).DrawStaircase(),
        ];
        string[][] titles = [.. pictures.Select(svg => System.Xml.Linq.XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == "title").Select(title => title.Value).ToArray())];
        Assert.Equal([7, 2, 8, 1], titles.Select(cells => cells.Length));
        Assert.Contains("⟨x², y²⟩", titles[0]);
        Assert.Throws<ArgumentException>(() => TwistedCubic.DrawFan());
    }
}
