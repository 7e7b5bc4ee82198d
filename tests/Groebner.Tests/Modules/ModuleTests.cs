namespace Groebner.Tests;

public class ModuleTests
{
    private static readonly AnyRing Plane = PolynomialRing.Parse("Q[x,y]");

    private static Submodule<RuntimeRing> AnyModule(Random random)
    {
        (AnyRing ring, int rank) = (Numbered(2, random.Pick(0, 0, 5)), random.Pick(1, 2, 2, 3));
        return ring.Submodule(Enumerable.Range(0, random.Next(1, 4)).Select(_ => ring.Vector(Enumerable.Range(0, rank).Select(_ => random.Polynomial(ring, random.Next(0, 3), 2)).ToArray())));
    }

    private static IEnumerable<PolynomialVector<RuntimeRing>> Plain(Submodule<RuntimeRing> module, RandomModuleOrder order) =>
        new PlainBuchberger(module.Ring.Characteristic, order.Compare) { Rank = module.Rank }
            .Basis(module.Generators.Select(vector => vector.SelectMany((f, i) => f.Terms().Select(term =>
                ((int[])[.. term.Monomial, .. Enumerable.Range(0, module.Rank).Select(k => k == i ? 1 : 0)], term.Coefficient)))))
            .Select(element => module.Ring.Vector(Enumerable.Range(0, module.Rank).Select(i =>
                module.Ring.Polynomial(element.Where(term => term.Key[2 + i] == 1).Select(term => new Term<ExponentVector>(term.Value, [.. term.Key[..2]]))))));

    [Fact]
    public void For_random_orders_the_walk_gives_the_direct_basis_which_is_in_the_fan_of_its_type() => ForSeeds(80, random =>
    {
        Submodule<RuntimeRing> module = AnyModule(random);
        ComputationOptions? options = random.Pick(null, ByMatrices, ByMatrices with { Certify = true });
        ModuleBasis<RuntimeRing> previous = module.Basis(module.Ring.ParseModuleOrder("pot(grevlex)", module.Rank));
        Dictionary<string, ModuleBasis<RuntimeRing>[]> fans = [];
        for (int k = 0; k < 5; k++)
        {
            var reference = new RandomModuleOrder(random, 2, module.Rank);
            ModuleOrder<RuntimeRing> order = module.Ring.ParseModuleOrder(reference.ToString(), module.Rank);
            ModuleBasis<RuntimeRing> basis = previous.ConvertTo(order, options);
            Assert.Equal(Plain(module, reference), basis);
            Assert.Equal(basis, module.Basis(order, options));
            Assert.Equal(basis, previous.Walk(order).LastOrDefault().Basis ?? previous);
            Assert.True(Text(previous.Order.Type) != Text(order.Type) || previous.Walk(order).All(step => Text(step.Basis.Order.Type) == Text(order.Type)));
            Assert.Contains(basis, fans.GetValueOrDefault(Text(order.Type)) ?? (fans[Text(order.Type)] = [.. module.Fan(order.Type.Select(members => members.AsEnumerable())).Select(cone => cone.Basis)]));
            previous = basis;
        }

        // Nor is anything in a fan that should not be: each basis comes with an order of the type, which reads back and gives it.
        Assert.All(fans.SelectMany(fan => fan.Value.Take(8), (fan, basis) => (Type: fan.Key, Basis: basis)), entry =>
        {
            ModuleOrder<RuntimeRing> order = module.Ring.ParseModuleOrder(entry.Basis.Order.ToString(), module.Rank);
            Assert.Equal((entry.Type, entry.Basis), (Text(order.Type), module.Basis(order)));
        });
    });

    [Theory]
    [InlineData("[x + y, 0]", "[0, x + y]", 4, 2)]
    [InlineData("[x^2 + y^2, x^2]", "[y, x^2 + y^2]", 9, 7)]
    public void Some_marked_bases_live_on_walls(string first, string second, int count, int full)
    {
        ModuleCone<RuntimeRing>[] cones = [.. Plane.ParseSubmodule(first, second).Fan()];
        Assert.Equal((count, count, full), (cones.Length, cones.Select(cone => cone.Basis).Distinct().Count(), cones.Count(cone => cone.IsFullDimensional)));
    }

    [Fact]
    public void The_product_criterion_is_not_used() =>
        Assert.Equal("{x*gen(2) - y*gen(2), y*gen(1) + gen(2), x*gen(1) + gen(2)}", Plane.ParseSubmodule("[x, 1]", "[y, 1]").Basis(Plane.ParseModuleOrder("pot(lex)", 2)).ToString());

    [Fact]
    public void Syzygies_are_relations_and_hold_Koszul_s()
    {
        ForSeeds(40, random =>
        {
            Submodule<RuntimeRing> module = AnyModule(random);
            Assert.All(module.Syzygies(random.Pick(null, ByMatrices)).Generators, h => Assert.True(h.Zip(module.Generators, (f, g) => f * g).Aggregate((u, v) => u + v).IsZero));
        });
        AnyIdeal maximal = Ideal("Q[x,y,z]", "x", "y", "z");
        Assert.Equal(maximal.Ring.ParseSubmodule("[y, -x, 0]", "[z, 0, -x]", "[0, z, -y]"), maximal.Syzygies());
        Assert.False(maximal.Syzygies().Contains(maximal.Ring.ParseVector("[y, x, 0]")));
    }

    [Fact]
    public void The_state_polytope_has_a_vertex_for_each_full_cone()
    {
        Submodule<RuntimeRing> module = Plane.ParseSubmodule("[x^2 + y^2, x]", "[xy, y]");
        ModuleCone<RuntimeRing>[] full = [.. module.Fan().Where(cone => cone.IsFullDimensional)];
        var vertices = module.StatePolytope().Vertices;
        AssertSameSet(vertices, full.Select(cone => vertices.MaxBy(vertex => Dot(vertex, cone.Cone.RelativeInteriorPoint))));
    }

    [Theory]
    [InlineData("top(lex; ranking(2,3,1); shifts(0,1,2))", "[[0,1,2]]")]
    [InlineData("pot(lex; ranking(2,3,1))", "[[1],[2],[0]]")]
    [InlineData("rustreid(gen(lex), gen(grevlex), gen(lex); depths(0 0 2; 0 0 0; 2 0 0); ranking(2,3,1))", "[[1],[0,2]]")]
    public void An_order_tells_its_type(string text, string type) => Assert.Equal(type, Text(Plane.ParseModuleOrder(text, 3).Type));

    [Theory]
    [InlineData("rustreid(gen(lex), gen(grevlex), gen(lex); depths(1))", "must agree")]
    [InlineData("rustreid(gen(lex), gen(lex), gen(lex); depths(0 0 2; 0 0 0; 2 0 0))", "cannot rank between")]
    [InlineData("rustreid(gen(lex), gen(lex), gen(lex); depths(0 1 0; 1 0 1; 0 1 0))", "at least as many")]
    [InlineData("rustreid(gen(lex), gen(lex), gen(lex); depths(3))", "so many")]
    [InlineData("top(lex; ranking(1,1,2))", "once")]
    [InlineData("top(weight(1,-1), lex)", "negative")]
    [InlineData("lex", "top, pot")]
    public void Rust_and_Reid_s_conditions_are_checked(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ParseException>(() => Plane.ParseModuleOrder(text, 3)).Message, StringComparison.Ordinal);
}
