namespace Groebner.Tests;

public class SolveTests
{
    // A grid of points, some of them multiple, under a linear change of coordinates: neither radical nor in shape position.
    [Fact]
    public void Known_rational_points_are_each_isolated() => ForSeeds(60, random =>
    {
        AnyRing ring = PolynomialRing.Parse("Q[x,y]");
        (int shear, AnyPolynomial x, AnyPolynomial y) = (random.Pick(0, 0, 1, -3), ring.Variable("x"), ring.Variable("y"));
        Rational[] us = Values(), vs = Values();
        AnyIdeal ideal = ring.Ideal(Vanishing(x, us) * (x.Pow(2) + 1), Vanishing(y - (shear * x), vs));
        Solutions solutions = ideal.Solve(new() { Certify = random.Next(2) == 0 });
        Assert.Equal(((us.Distinct().Count() + 2) * vs.Distinct().Count(), (us.Length + 2) * vs.Length), (solutions.ComplexCount, solutions.Degree));
        Assert.Equal(us.Distinct().Count() * vs.Distinct().Count(), solutions.Real.Length);
        Assert.All(us.SelectMany(u => vs, (u, v) => (X: u, Y: v + (shear * u))), point =>
        {
            RealSolution solution = Assert.Single(solutions.Real, solution => solution.Box[0].Contains(point.X) && solution.Box[1].Contains(point.Y));
            Assert.Equal((point.X == 0, point.Y == 0), (solution.Point[0] == 0, solution.Point[1] == 0));
        });

        Rational[] Values() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => new Rational(random.Next(-3, 4), random.Pick(1, 1, 2, 3, 1000)))];
        AnyPolynomial Vanishing(AnyPolynomial form, Rational[] values) => values.Aggregate(ring.One, (product, value) => product * (form - value));
    });

    [Fact]
    public void Chebyshev_s_roots_are_cosines()
    {
        AnyRing ring = PolynomialRing.Parse("Q[x]");
        AnyPolynomial chebyshev = Enumerable.Range(0, 59).Aggregate((Before: ring.One, Now: ring.Parse("x")), (t, _) => (t.Now, (ring.Parse("2x") * t.Now) - t.Before)).Now;
        Assert.Equal(Enumerable.Range(0, 60).Select(k => -Math.Cos((k + 0.5) * Math.PI / 60)), ring.Ideal(chebyshev).Solve().Real.Select(root => root.Point[0]), (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void Mignotte_s_close_roots_get_disjoint_boxes()
    {
        Interval[] boxes = [.. Ideal("Q[x]", "x^30 - 2(1000x - 1)^2").Solve().Real.Select(root => root.Box[0])];
        Assert.Equal(4, boxes.Length);
        Assert.True(boxes[1].Upper < boxes[2].Lower && boxes[2].Upper - boxes[1].Lower < Rational.Parse("1e-40"));
    }

    [Fact]
    public void A_box_refines_to_any_width_and_a_tiny_coordinate_is_not_zero()
    {
        RealSolution root = Ideal("Q[x,y]", "x^2 - 2", "1e200 y - x").Solve().Real.MaxBy(solution => solution.Point[0])!;
        Interval side = root.Refine(Rational.Parse("1e-500")).Box[0];
        Assert.True(side.Width <= Rational.Parse("1e-500") && side.Lower.Pow(2) < 2 && side.Upper.Pow(2) > 2 && root.Box[0].Contains(side.Lower));
        Assert.Equal(1, root.Point[1] / (Math.Sqrt(2) * 1e-200), 1e-15);
    }

    [Fact]
    public void Cyclic_five_has_ten_real_solutions_among_seventy() => Assert.Equal((70, 10), Cyclic(5).Solve() is var solutions ? (solutions.ComplexCount, solutions.Real.Length) : default);

    [Fact]
    public void Only_finitely_many_rational_solutions_are_solved_for()
    {
        Assert.Equal(0, Ideal("Q[x]", "x", "x - 1").Solve().ComplexCount);
        Assert.Throws<InvalidOperationException>(() => Curve.Solve());
        Assert.Throws<InvalidOperationException>(() => Ideal("Z/7Z[x]", "x").Solve());
    }
}
