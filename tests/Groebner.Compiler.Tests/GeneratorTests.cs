using System.Globalization;
using System.Runtime.CompilerServices;

namespace Groebner.Tests;

public class GeneratorTests
{
    private const string Declarations = """
        namespace Shapes;

        [PolynomialRing("x", "y")]
        public sealed partial class Plane
        {
            [MonomialOrder("weight(100000000000000000000, 1/3), lex")] public static partial MonomialOrder<Plane> Steep { get; }
            [Ideal("x^2 + y^2 = 1", "y - 1e20x/3")] internal static partial Ideal<Plane> Points { get; }
            [ToricIdeal("2 3")] public static partial Ideal<Plane> Cusp { get; }
            [Submodule("[x, 1]")] public static partial Submodule<Plane> Line { get; }
            [ModuleOrder("top(lex; shifts(0,1))", 2)] public static partial ModuleOrder<Plane> Top { get; }
        }
        """;

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Generated_code_is_as_in_the_snapshots()
    {
        var build = new Build(Declarations);
        Assert.Empty(build.Squiggles);
        return Verify(build.Driver).UseDirectory("Snapshots").UseFileName("Plane").DisableDiff();
    }

    [Theory]
    [InlineData("R", "{0}")]
    [InlineData("A.@class.R", "namespace A.@class {{ {0} }} namespace B {{ {0} }} namespace b {{ {0} }}")]
    [InlineData("C.S.D.E.R", "static partial class C {{ public readonly partial struct S {{ public partial record D {{ public partial record struct E {{ {0} }} }} }} }}")]
    [InlineData("G<int, string>.R", "partial class G<T, @int> where T : struct {{ {0} }} partial class G<T> {{ {0} }}")]
    public void A_ring_can_stand_anywhere(string name, string surroundings)
    {
        const string Ring = """[PolynomialRing("x", "y")] public sealed partial class R { [Ideal("x^2 - y")] public static partial Ideal<R> I { get; } }""";
        Assert.Equal("{x^2 - y}\n", new Build($"Console.WriteLine({name}.I.Basis({name}.Lex));", string.Format(CultureInfo.InvariantCulture, surroundings, Ring)).Run());
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Names_constants_and_files_can_be_unusual_in_any_culture(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        var build = new Build(
            """
            Console.WriteLine(R<int>.I.Basis(R<int>.i));
            Console.WriteLine(R<int>.Early);
            Console.WriteLine(new R<int>.Monomial(@in: 1, θ: 2, X: 3, left: 4, field: 1));
            """,
            """
            [PolynomialRing("in", "base", "θ", "x", Upper, "left", "other", "exponents", "variable", "hash", "field", "System", "Item", "value", "var", "a", Characteristic = 2 + 5)]
            partial record R<T>
            {
                private const string Upper = "X";
                public static readonly Polynomial<R<T>> Early = @base - X;
            }
            """,
            """"
            partial record R<T>
            {
                [MonomialOrder("WEIGHT(1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0), MATRIX(-1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1), LEX")] public static partial MonomialOrder<R<T>> i { get; }
                [Ideal(generators: [Upper + " - x", """
                    in θ
                      - 3
                    """])] public static partial Ideal<R<T>> I { get; }
            }
            """");
        Assert.Equal("{x - X, in*θ - 3}\nbase - X\nin*θ^2*X^3*left^4*field\n", build.Run());
    }

    [Fact]
    public void Two_assemblies_can_see_each_other_s_internals()
    {
        var first = new Build("First", [], """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Second")] [PolynomialRing("x")] partial class A;""");
        var second = new Build("Second", [first.Output.ToMetadataReference()], """[PolynomialRing("x")] partial class B { object Both => (A.Ring.Parse("x"), x); }""");
        Assert.Empty(first.Squiggles.Concat(second.Squiggles));
    }

    [Fact]
    public void An_unrelated_edit_reruns_no_step()
    {
        var build = new Build(Declarations);
        SyntaxTree before = build.Input.SyntaxTrees.First(), after = CSharpSyntaxTree.ParseText(Declarations.Replace("    [Toric", "    void M() { }\n    [Toric", StringComparison.Ordinal), Build.Language);
        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(build.Input.ReplaceSyntaxTree(before, after).AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;", Build.Language))).Distinct());

        after = CSharpSyntaxTree.ParseText(Declarations.Replace("2 3", "2 5", StringComparison.Ordinal), Build.Language);
        Assert.Single(Reasons(build.Input.ReplaceSyntaxTree(before, after)), reason => reason != IncrementalStepRunReason.Cached);

        IEnumerable<IncrementalStepRunReason> Reasons(Compilation edited) =>
            build.Driver.RunGenerators(edited).GetRunResult().Results[0].TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs).Select(output => output.Reason);
    }

    [Theory]
    [InlineData(8, 11, 1)]
    [InlineData(16, 3, 2)]
    [InlineData(16, 40, 3)]
    [InlineData(32, 5, 4)]
    public void Generated_monomials_and_comparers_agree_with_the_run_time_ones(int bits, int count, int seed)
    {
        var random = new Random(seed);
        string[] orders = [.. Enumerable.Range(0, 8).Select(_ => $"weight({Row(1, random.Next(60))}), weight({Row(-2, random.Next(60))}), {(random.Next(2) == 0 ? "lex" : "grevlex")}")];
        var build = new Build(
            $$"""
            const int Top = {{(bits == 32 ? int.MaxValue : (1 << bits) - 1)}};
            var random = new Random(1);
            (IComparer<R.Monomial> Typed, MonomialOrder<R> Plain)[] orders =
                [(new R.LexComparer(), R.Lex), (new R.GrlexComparer(), R.Grlex), (new R.GrevlexComparer(), R.Grevlex), {{string.Join(", ", orders.Select((_, k) => $"(new R.O{k}Comparer(), R.O{k})"))}}];
            int wrong = 0;
            for (int i = 0; i < 3000; i++)
            {
                int[] u = [.. Enumerable.Range(0, {{count}}).Select(_ => random.Next(20) == 0 ? Any() : random.Next(2))], v = [.. u];
                random.Shuffle(v.AsSpan(random.Next(v.Length)));
                v[random.Next(v.Length)] = random.Next(2) == 0 ? Any() : v[0];
                (ExponentVector p, ExponentVector q, R.Monomial a, R.Monomial b) = ([.. u], [.. v], Make<R.Monomial>(u), Make<R.Monomial>(v));
                bool fits = u.Zip(v).All(pair => (long)pair.First + pair.Second <= Top);
                wrong += orders.All(order => order.Typed.Compare(a, b) == order.Plain.Compare(p, q)) && a.Divides(b) == p.Divides(q) && (a == b) == (p == q) && a.Degree == p.Degree
                    && Plain(a.Lcm(b)) == p.Lcm(q) && Plain(a.Gcd(b)).SequenceEqual(u.Zip(v, Math.Min)) && Plain(a.Lcm(b) / a) == p.Lcm(q) / p
                    && (fits ? Plain(a * b) == p * q : Overflows(() => a * b)) ? 0 : 1;
            }

            Console.WriteLine(wrong);

            int Any() => random.GetItems([0, 1, Top / 2, (Top / 2) + 1, Top - 1, Top, random.Next(Top)], 1)[0];
            static T Make<T>(int[] exponents) where T : struct, IMonomial<T> => T.FromExponents(exponents);
            static ExponentVector Plain<T>(T monomial) where T : struct, IMonomial<T> => [.. Enumerable.Range(0, {{count}}).Select(i => monomial[i])];
            static bool Overflows(Func<R.Monomial> product)
            {
                try { product(); return false; }
                catch (OverflowException) { return true; }
            }

            #pragma warning disable GB0012
            [PolynomialRing({{string.Join(", ", Enumerable.Range(0, count).Select(i => $"\"x{i}\""))}}, ExponentBits = {{bits}})]
            partial class R
            {
                {{string.Concat(orders.Select((order, k) => $"[MonomialOrder(\"{order}\")] public static partial MonomialOrder<R> O{k} {{ get; }}\n"))}}
            }
            """);
        Assert.Equal("0\n", build.Run());

        // Weights that differ only in their last digits make the lower limbs decide.
        string Row(int least, int digits) => string.Join(",", Enumerable.Range(0, count).Select(_ => (Rational)((random.Next(least, 3) * BigInteger.Pow(10, digits)) + random.Next(3))));
    }
}
