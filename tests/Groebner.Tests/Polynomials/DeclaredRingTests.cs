using Groebner.CompilerServices;

namespace Groebner.Tests;

[PolynomialRing("x", "y", "z")]
internal sealed partial class Space
{
    [MonomialOrder("weight(5,4,1), grevlex")]
    public static partial MonomialOrder<Space> Start { get; }

    [Ideal("x^2 - y", "x*z - y^2 + y*z", "0", "123456789012345678901234567890/7 * (x^2 - y)")]
    public static partial Ideal<Space> Curve { get; }

    [ToricIdeal("3 4 5")]
    public static partial Ideal<Space> Monomials { get; }

    [Submodule("[x, y]", "[z, 0]")]
    public static partial Submodule<Space> Pair { get; }

    [ModuleOrder("rustreid(gen(weight(1,2,3), lex; shifts(2)), gen(weight(1,2,3), grevlex), gen(lex(z,y,x)); depths(0 1 0; 1 0 0; 0 0 0); ranking(3,2,1))", 3)]
    public static partial ModuleOrder<Space> Mixed { get; }
}

[PolynomialRing("a", "b", Characteristic = 7, ExponentBits = 8)]
internal sealed partial class Narrow;

public class DeclaredRingTests
{
    [Fact]
    public void Declarations_are_what_their_strings_say()
    {
        Assert.Equal(Space.Ring.ParseIdeal("x^2 - y", "x*z - y^2 + y*z"), Space.Curve);
        Assert.Equal(Space.Ring.ParseIdeal("y^2 - x*z", "x^3 - y*z", "z^2 - x^2*y"), Space.Monomials);
        Assert.Equal("{[x, y], [z, 0]}", Space.Pair.ToString());
        Assert.Equal(Curve.Basis(Curve.Ring.ParseOrder("weight(5,4,1), grevlex")).ToString(), Space.Curve.Basis(Space.Start).ToString());
        Assert.Equal(7, Space.Curve.Fan().Count());
        Assert.Equal(5 * Narrow.b, Narrow.Ring.ParseIdeal("a^2 - 1", "b - 3a").Basis(Narrow.Lex).Reduce(Narrow.a.Pow(7)));
    }

    [Fact]
    public void Terms_go_to_typed_monomials_and_back()
    {
        Polynomial<Space> f = (3 * Space.x * Space.z.Pow(2)) - 1;
        Assert.Equal([new(3, new(x: 1, z: 2)), new(-1, default)], f.Terms<Space.Monomial>().ToArray());
        Assert.Equal(f, Space.Ring.Polynomial(f.Terms<Space.Monomial>().AsEnumerable()));
        Assert.Equal("x*z^2", new Space.Monomial(x: 1, z: 2).ToString());
    }

    [Fact]
    public void Monomials_and_comparers_allocate_nothing()
    {
        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal((1, 0), (Work(), GC.GetAllocatedBytesForCurrentThread() - before));

        static int Work()
        {
            Space.Monomial a = new(1, 2, 3), b = new(3, 0, 1);
            return default(Space.StartComparer).Compare(a * b / a.Gcd(b), a.Lcm(b) / b) * (a.Divides(b) || a == b ? 0 : 1);
        }
    }

    [Fact]
    public void A_monomial_overflows_by_name_but_a_basis_widens()
    {
        Assert.Contains("ExponentBits = 8", Assert.Throws<OverflowException>(() => new Narrow.Monomial(a: 200) * new Narrow.Monomial(a: 56)).Message, StringComparison.Ordinal);
        Assert.Equal("{b^40000 - b, a - b^200}", Narrow.Ring.ParseIdeal("a - b^200", "a^200 - b").Basis(Narrow.Lex).ToString());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_engine_runs_on_the_declared_structs(bool byMatrices)
    {
        Assert.IsType<Representation<Space.Monomial, Space.StartComparer>>(Space.Start.Core.Declared);
        Assert.IsType<Representation<Space.Monomial, Space.GrevlexComparer>>(Space.Grevlex.Core.Declared);

        // Handed a comparer that disagrees with the matrix, the engine must mark as the comparer says.
        var declaration = new RingDeclaration<Space, Space.Monomial>(["x", "y", "z"], 7, 16);
        Order order = declaration.Order<Space.StartComparer>("grevlex").Core;
        Terms[] generators = [declaration.Ring.Parse("x + z^2").Core];
        Terms[] basis = Solver.Run(order.Ring, generators, (engine, input) => engine.Basis(input, order, Strategy.For(order)), null, new(byMatrices ? ByMatrices : null)).Polynomials;
        Assert.Equal([1, 0, 0], basis[0].Lead);
    }

    [Fact]
    public void A_generated_module_comparer_agrees_with_the_order() => ForSeeds(1000, random =>
    {
        Space.MixedMonomial[] pair = [.. Enumerable.Range(0, 2).Select(_ => new Space.MixedMonomial(new(random.Next(3), random.Next(3), random.Next(3)), random.Next(3)))];
        ModuleMonomial[] plain = Array.ConvertAll(pair, m => new ModuleMonomial([m.Monomial.x, m.Monomial.y, m.Monomial.z], m.Position));
        Assert.Equal(Space.Mixed.Compare(plain[0], plain[1]), default(Space.MixedComparer).Compare(pair[0], pair[1]));
    });
}
