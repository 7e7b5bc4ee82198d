using System.Globalization;

namespace Groebner.Tests;

public class PolynomialTests
{
    private static readonly AnyRing Space = PolynomialRing.Parse("Q[x,y,z]");

    [Fact]
    public void Evaluation_respects_arithmetic() => ForSeeds(200, random =>
    {
        (AnyPolynomial f, AnyPolynomial g) = (random.Polynomial(Space, 5) / 3, random.Polynomial(Space, 5));
        Rational[] point = [new(random.Next(-9, 9), 7), random.Next(-9, 9), new(1, 2)];
        (Rational a, Rational b) = (f.Evaluate(point), g.Evaluate(point));
        Assert.Equal((a * b) - a.Pow(3) + 2, ((f * g) - f.Pow(3) + 2).Evaluate(point));
        Assert.Equal(f.Evaluate(point[0], b, point[2]), f.Substitute("y", g).Evaluate(point));
        Assert.Equal((f.Derivative("x") * g) + (f * g.Derivative("x")), (f * g).Derivative("x"));
        Assert.Equal((double)a, f.Evaluate(point.Select(value => (double)value).ToArray()), 1e-9);
    });

    [Fact]
    public void Printing_and_parsing_are_inverse_in_every_culture() => ForSeeds(300, random =>
    {
        CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (CultureInfo.CurrentCulture.NumberFormat.NegativeSign, CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator) = ("−", ",");
        AnyRing ring = PolynomialRing.Create(random.Pick<string[]>(["x", "y", "xy"], ["e", "x1", "x10"], ["x[1]", "x[1,2]", "θ_1"]), random.Pick(0, 0, 2, 32003));
        AnyPolynomial f = random.Polynomial(ring, 12, 300) * (BigInteger.Pow(7, random.Next(200)) * new Rational(1, BigInteger.Pow(15, random.Next(90))));
        MonomialOrder<RuntimeRing> order = random.Order(ring);
        Assert.Equal(f, ring.Parse(f.ToString(order)));
        Assert.Equal(ring, PolynomialRing.Parse(ring.ToString()));
        Assert.Equal(order, ring.ParseOrder(ring.Order(order.Matrix.Select(row => row.AsEnumerable())).ToString()));
    });

    [Fact]
    public void A_polynomial_prints_in_falling_grevlex_order() => Assert.Equal("x^2*y - 3/2*z + 1", Space.Parse("1 - 1.5z + yxx").ToString());

    [Fact]
    public void A_prime_field_has_Frobenius()
    {
        AnyRing ring = PolynomialRing.Parse("GF(7)[x,y]");
        Assert.Equal(ring.Parse("x^7 + 3y^7"), ring.Parse("x + 3y").Pow(7));
        Assert.Equal(6, ring.Parse("x/2 + y").Evaluate(1, 2));
        Assert.True(ring.Parse("x^7").Derivative("x").IsZero);
    }

    [Fact]
    public void Evaluation_takes_any_number_type_and_never_wraps()
    {
        Assert.Equal(new Complex(-0.5, 0), Space.Parse("x^2 + 1/2").Evaluate(Complex.ImaginaryOne, 0, 0));
        Assert.Equal(new Rational(1, 2), Space.Parse("x/2").Evaluate(1, 0, 0));
        Assert.Throws<OverflowException>(() => Space.Parse("x^40").Evaluate<int>(2, 0, 0));
        Assert.Throws<InvalidOperationException>(() => Space.Parse("x/2").Evaluator<int>());
        Assert.Throws<OverflowException>(() => Space.Parse("x^2000000000").Pow(2));
    }

    [Fact]
    public void A_prepared_evaluator_allocates_nothing()
    {
        PolynomialEvaluator<double> evaluator = Space.Parse("x^5*y - 3/2*z^2 + x*y*z + 1").Evaluator<double>();
        double value = evaluator.Evaluate(2, 3, 4);
        long before = GC.GetAllocatedBytesForCurrentThread();
        value += evaluator.Evaluate(2, 3, 4);
        Assert.Equal((0, 194.0), (GC.GetAllocatedBytesForCurrentThread() - before, value));
    }

    [Fact]
    public void Mixing_run_time_rings_throws()
    {
        Assert.Throws<ArgumentException>(() => Space.One + PolynomialRing.Parse("Q[x,y]").One);
        Assert.Throws<ArgumentException>(() => Curve.Basis(PolynomialRing.Parse("Z/7Z[x,y,z]").Lex));
        Assert.Equal(Space.Parse("2"), Space.One + PolynomialRing.Parse("QQ[x, y, z]").One);
    }
}
