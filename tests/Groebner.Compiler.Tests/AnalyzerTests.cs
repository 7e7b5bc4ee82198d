using System.Globalization;

namespace Groebner.Tests;

public class AnalyzerTests
{
    // Whatever is wrong with a member, the code that uses it and its sound neighbour must still compile.
    private static Build InRing(string member) => new($$"""
        [PolynomialRing("x", "y", "speed")]
        partial class R
        {
            const string Constant = "x - w";
            {{member}}
            [Ideal("x")] static partial Ideal<R> Sound { get; }
            object? Use => (P, Sound.Basis(Lex), new Monomial(x: 1).y, Constant);
        }
        [PolynomialRing("x")] partial class Other;
        """);

    [Theory]
    [InlineData("\"weight(1,-2,3), lex\"", "GB0001 1,-2,3")]
    [InlineData("\"matrix(1 1 0; 1 0 0; 0 0 -1)\"", "GB0002 0 0 -1")]
    [InlineData("\" lex(x,y)\"", "GB0003 lex(x,y)")]
    [InlineData("\"weight(1,2), lex\"", "GB0004 1,2")]
    [InlineData("\"\\tlex\\u0028x\\x29, grevlx\"", "GB0005 grevlx")]
    [InlineData("@\"lex(x,\n  sped)\"", "GB0006 sped")]
    [InlineData("\"\"\"lex(y, y)\"\"\"", "GB0007 y")]
    [InlineData("\"\"\"\n    weight(1,1,1),\n\n      weight(2,2,2), lex\n    \"\"\"", "GB0012 2,2,2")]
    [InlineData("\"lex, grevlex\"", "GB0012 grevlex")]
    [InlineData("null!", "GB0005 null!")]
    public void A_faulty_order_is_underlined_inside_its_string(string argument, string expected) =>
        Assert.Equal([expected], InRing($"[MonomialOrder({argument})] static partial MonomialOrder<R> P {{ get; }} object C => new PComparer();").Squiggles);

    [Theory]
    [InlineData("[Ideal(\"x\", \"x^2 - (y\", \"1/0\")] static partial Ideal<R> P { get; }", "GB0005 (", "GB0005 0")]
    [InlineData("[Ideal(Constant)] static partial Ideal<R> P { get; }", "GB0006 Constant")]
    [InlineData("[Ideal(new[] { \"x\", \"(x+y+speed)^20000\" })] static partial Ideal<R> P { get; }", "GB0010 (x+y+speed)^20000")]
    [InlineData("[Ideal(\"(9^9999)^9999\")] static partial Ideal<R> P { get; }", "GB0010 (9^9999)^9999")]
    [InlineData("[ToricIdeal(\"1 1 1; 0 1\")] static partial Ideal<R> P { get; }", "GB0004 0 1")]
    [InlineData("[ToricIdeal(\"1 1; 0 1\")] static partial Ideal<R> P { get; }", "GB0004 1 1")]
    [InlineData("[Submodule(\"[x, y]\", \"[x]\")] static partial Submodule<R> P { get; }", "GB0004 [x]")]
    [InlineData("[ModuleOrder(rank: 2, order: \"pot(lex; ranking(1,1))\")] static partial ModuleOrder<R> P { get; } object C => (new PComparer(), new PMonomial());", "GB0011 1,1")]
    [InlineData("[ModuleOrder(\"pot(lex)\", 0)] static partial ModuleOrder<R> P { get; }", "GB0009 P")]
    [InlineData("[Ideal(\"x\")] static Ideal<R>? P { get; }", "GB0009 P")]
    [InlineData("[Ideal(\"x\")] public partial Ideal<R> P { get; private set; }", "GB0009 P")]
    [InlineData("[Ideal(\"x\")] static partial Ideal<Other> P { get; }", "GB0009 Ideal<Other>")]
    [InlineData("[Ideal(\"x\"), ToricIdeal(\"1 2 3\")] static partial Ideal<R> P { get; }", "GB0009 P")]
    [InlineData("[MonomialOrder(\"lex\")] static partial MonomialOrder<R> P { get; } class PComparer;", "GB0007 P")]
    [InlineData("object P => (Ring.Parse(\"x + w\"), Ring.ParseOrder(\"lex(x)\"), Ring.ParseIdeal(\"x\", \"y^\"), Ring.Parse(\"(x+y)^9999\"));", "GB0006 w", "GB0003 lex(x)", "GB0005")]
    [InlineData("object P => (Ring.ParseSubmodule([\"[x]\", \"[x, y]\"]), Ring.ParseModuleOrder(\"tpo(lex)\", 2), PolynomialRing.Parse(\"Q[w]\").Parse(\"v\"));", "GB0004 [x, y]", "GB0005 tpo")]
    public void A_faulty_member_gets_its_own_diagnostic_and_no_other(string member, params string[] expected) => Assert.Equal(expected, InRing(member).Squiggles);

    [Theory]
    [InlineData("[PolynomialRing(\"x\", \"x\", \"2y\")] partial class R { object U => (x, Ring, Lex); [Ideal(\"w\")] static partial Ideal<R> I { get; } }", "GB0007 x", "GB0007 2y")]
    [InlineData("[PolynomialRing(\"Degree\", \"R\", \"Size\", \"ToString\")] partial class R { int Size => 0; }", "GB0007 Degree", "GB0007 R", "GB0007 Size", "GB0007 ToString")]
    [InlineData("[PolynomialRing] partial class R;", "GB0007 PolynomialRing")]
    [InlineData("[PolynomialRing(\"x\")] partial class R { [MonomialOrder(\"lex\")] static partial MonomialOrder<R> Lex { get; } }", "GB0007 Lex")]
    [InlineData("[PolynomialRing(\"x\", Characteristic = 6)] partial class R { object U => x; }", "GB0008 6")]
    [InlineData("[PolynomialRing(\"x\", Characteristic = 7)] partial class R { [Ideal(\"x/14\")] static partial Ideal<R> I { get; } }", "GB0008 14")]
    [InlineData("[PolynomialRing(\"x\", ExponentBits = 12)] partial class R;", "GB0009 12")]
    [InlineData("[PolynomialRing(\"x\")] class R;", "GB0009 R")]
    [InlineData("class Outer { [PolynomialRing(\"x\")] partial class R; }", "GB0009 Outer")]
    [InlineData("[PolynomialRing(\"x\")] static partial class R;", "GB0009 R")]
    [InlineData("[PolynomialRing(\"x\")] file partial class R;", "GB0009 R")]
    [InlineData("partial class R { [Ideal(\"x\")] static partial Ideal<R> I { get; } }", "GB0009 I")]
    public void A_faulty_ring_gets_its_own_diagnostic_and_no_other(string source, params string[] expected) => Assert.Equal(expected, new Build(source).Squiggles);

    [Fact]
    public void Half_typed_code_never_crashes_the_generator_or_the_analyzers()
    {
        const string Whole = """
            [PolynomialRing("x", "y", Characteristic = 7)] partial class R { [MonomialOrder("lex")] static partial MonomialOrder<R> P { get; }
            [Ideal("x\t", @"y")] static partial Ideal<R> I { get; } [ModuleOrder("top(lex)", 2)] static partial ModuleOrder<R> M { get; } object O => Ring.Parse("x"); }
            """;
        var random = new Random(0);
        IEnumerable<string> edits = Enumerable.Range(0, 60).Select(_ => random.Next(Whole.Length - 9) is var at ? Whole.Remove(at, random.Next(1, 9)) : "").Append(Whole + Whole);
        Assert.All(edits, source => Assert.DoesNotContain(new Build(source).Diagnostics, diagnostic => diagnostic.Id == "AD0001"));
    }

    [Fact]
    public void The_compiler_and_the_runtime_give_one_message()
    {
        const string Order = "matrix(1 1 1; 2 2 2; 1 0 0)";
        Assert.Equal(
            Assert.Throws<ParseException>(() => PolynomialRing.Parse("Q[x,y,speed]").ParseOrder(Order)).Reason,
            InRing($"[MonomialOrder(\"{Order}\")] static partial MonomialOrder<R> P {{ get; }}").Diagnostics[0].GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Each_help_link_leads_to_a_section() => Assert.All(Build.Analyzers[0].SupportedDiagnostics, rule =>
    {
        Assert.EndsWith(rule.Id, rule.HelpLinkUri, StringComparison.OrdinalIgnoreCase);
        Assert.Contains($"## {rule.Id}", File.ReadAllLines(Path.Combine(Repository.Root, rule.HelpLinkUri.Split('#')[0])));
    });
}
