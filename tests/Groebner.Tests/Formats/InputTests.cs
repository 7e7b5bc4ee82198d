using System.Text;

namespace Groebner.Tests;

public class InputTests
{
    private const string Clean = "Q[u,v,w]\n{u^3 - 5/4*v*w,\n u*v - w^2 + 3*w - 1/8}\n";

    private static string Expected => field ??= ToolRun.Of(Clean, "basis", "-").Output;

    [Theory]
    [InlineData("QQ[u, v, w]\r\nu**3 - 5*v*w/4\r\n\r\nu*v - w**2 + 3*w - 1/8\r\n")]
    [InlineData("ℚ[u,v,w]\ru³ − 5/4·v×w;\ru⋅v – w² + 3w − 0.125;")]
    [InlineData("# a comment\nR = Q[u,v,w]; // another\n{ /* one */ uuu-5/4vw,\n uv - ww\n + 3w - 125e-3, }")]
    [InlineData("Q[u,v,w]{u3-1.25vw, u v + -w^(1+1) - -3w = 2^{3}/64};")]
    [InlineData("Rationals[u,v,w]\n4u^3 == 5v w\n(u v + 3w -\n  1/8) = w^2")]
    [InlineData("Q[u,v,w] ideal(u^3 - (5/4)v(w), v u - (w - 3/2)^2 + 17/8)")]
    [InlineData("Q[u,v,w] ⟨u^3 - 5/4*v*w, u*v - w^2 + w + w + w - 1/8⟩")]
    [InlineData("u, v, w\n0\nu^3-5/4*v*w,\nu*v-w^2\n+3*w-1/8\n")]
    public void Spellings_give_the_result_of_the_clean_file(string text) => Assert.Equal((Expected, ""), ToolRun.Of(text, "basis", "-") is var run ? (run.Output, run.Messages) : default);

    [Fact]
    public void Encodings_give_the_result_of_the_clean_file() => Assert.All(
        (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1],
        encoding => Assert.All((byte[][])[[], encoding.GetPreamble()], mark =>
            Assert.Equal(Expected, ToolRun.Of([.. mark, .. encoding.GetBytes("# Gröbner\n" + Clean.Replace("^3", "³", StringComparison.Ordinal))], ["basis", "-"]).Output)));

    [Theory]
    [InlineData("Z/7Z[x]{2x - 1}", "Z/7Z[x]\n{x + 3}\n")]
    [InlineData("GF(7)[x]{x^7/2 - 2^7}", "Z/7Z[x]\n{x^7 + 3}\n")]
    [InlineData("ZZ/7[x]{x^(7+1)}", "Z/7Z[x]\n{x^8}\n")]
    [InlineData("𝔽₇[x]{7}", "Z/7Z[x]\n{}\n")]
    [InlineData("{aa - c}", "Q[a,b,c]\n{a^2 - c}\n")]
    [InlineData("Q[x1,x10,x,e]{x10x1 - 2e-3}", "Q[x1,x10,x,e]\n{x1*x10 - 2*e - 3}\n")]
    [InlineData("Q[x[1],x_2,y(3)]{x[1]x_{2}y(3)^2}", "Q[x[1],x_2,y(3)]\n{x[1]*x_2*y(3)^2}\n")]
    [InlineData("Q[x,y]{[x, 0], [0, 0]}", "Q[x,y]\n{[x, 0]}\n")]
    public void Fields_names_and_vectors_are_read_and_read_back(string text, string expected) =>
        Assert.Equal((expected, expected), (ToolRun.Of(text, "basis", "-").Output, ToolRun.Of(expected, "basis", "-").Output));

    [Theory]
    [InlineData("Q[x,y]\n{x^2 - y,\n x*w}", 2, "<stdin>:3:4: unknown variable 'w'; the ring has x, y\n x*w}\n   ^")]
    [InlineData("Q[speed]\r\n{sped}", 2, ":2:2: unknown variable 'sped'; the ring has speed; did you mean 'speed'?")]
    [InlineData("Q[x1,x2]{x12}", 2, "unknown variable 'x12'")]
    [InlineData("Q[x]{x0}", 2, "unknown variable 'x0'")]
    [InlineData("Q[a,b,ab,c,bc]{abc}", 2, "can be read as")]
    [InlineData("Q[x,y]{x/2y}", 2, "multiply or divide")]
    [InlineData("Q[x,y]{x/y}", 2, "division by a variable")]
    [InlineData("Q[x]{x/(1-1)}", 2, "division by zero")]
    [InlineData("Q[x]{x^2^3}", 2, "two ways")]
    [InlineData("Q[x]{x^1.5}", 2, "whole number")]
    [InlineData("Q[x]{x⁻¹}", 2, "whole number")]
    [InlineData("Q[x]{(x+1)2}", 2, "operator is missing")]
    [InlineData("Q[x]{1 000x}", 2, "operator is missing")]
    [InlineData("Q[x]\nx - 3//2", 2, "expected a number")]
    [InlineData("Q[x,y]{x - y\n x + 1}", 2, "comma is missing")]
    [InlineData("Q[x,y]\nx - 1,5y", 2, "decimal point")]
    [InlineData("Q[x,y]\nx^2\n + y", 2, "continue a polynomial")]
    [InlineData("Q[x,y]{(x + y}", 2, "1:8: this bracket is not closed")]
    [InlineData("Q[x,y]{x, y", 2, "'}'")]
    [InlineData("Q[x,y]{[x, y], [x]}", 2, "rank 2")]
    [InlineData("Q[x,gen(1)]{[x, 1]}", 2, "1:1: gen(1), gen(2), … name the positions")]
    [InlineData("Q[x,x]{x}", 2, "declared twice")]
    [InlineData("R[x]{x}", 2, "not a supported field")]
    [InlineData("Z/6Z[x]{x}", 2, "prime")]
    [InlineData("Z/7Z[x]{x/14}", 2, "denominator")]
    [InlineData("Z/5Z[x]{0.2x}", 2, "denominator")]
    [InlineData("x - y", 2, "--ring")]
    [InlineData("Q[x]", 2, "{} for the zero ideal")]
    [InlineData("# nothing", 2, "empty")]
    [InlineData("Q[x]{x^99999999999}", 3, "(Exponent)")]
    [InlineData("Q[x]{(x^2000000000)^2}", 3, "(Exponent)")]
    [InlineData("Q[x,y,z]{(x+y+z)^20000}", 3, "(Expansion)")]
    [InlineData("Q[x]{(9^9999)^9999}", 3, "(NumberBits)")]
    [InlineData("Q[x]{1e999999999}", 3, "(NumberBits)")]
    public void What_is_wrong_or_ambiguous_is_refused_with_its_cause(string text, int exitCode, string cause)
    {
        var run = ToolRun.Of(text, "basis", "-");
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void A_caller_can_change_the_limits()
    {
        string deep = $"Q[x]{{{new string('(', 1100)}x{new string(')', 1100)}}}";
        Assert.Equal((3, 0), (ToolRun.Of(deep, "basis", "-").ExitCode, ToolRun.Of(deep, "basis", "-", "--limit", "Nesting=1200").ExitCode));
        Assert.Contains("(FileSize)", ToolRun.Of(Clean, "basis", "-", "--limit", "FileSize=10").Messages, StringComparison.Ordinal);
        Assert.True(Assert.Throws<ParseException>(() => PolynomialRing.Parse("Q[x]", new() { Exponent = 5 }).Parse("x^3*x^3")).IsLimit);
    }

    [Theory]
    [InlineData("2 4\n1 1 1 1\n0 1 2 3\n", 0)]
    [InlineData("\uFEFF# cubic\r\n2,4,,\r\n1,1,1,1\r\n\r\n0;1;2;3;\r\n", 0)]
    [InlineData("2 4 1 1 1 1 0 1 2 3", 0)]
    [InlineData("[[1,0],[1,1/2],[1,1],[1,3/2]]\n[[3,2,1,0]]", 0)]
    [InlineData("2 4\n1 1 1\n1 0 1 2 3\n", 2)]
    [InlineData("2 4\n1 1 1 1\n", 2)]
    [InlineData("1 4\n1 1 1 1\n0 1 2 3\n", 2)]
    [InlineData("2 4\n1,1,,1,1\n0 1 2 3\n", 2)]
    [InlineData("2 4\n1 1 1 1\n0 1 2 3.5\n", 2)]
    public void Matrices_are_read_as_they_are_saved_or_refused(string text, int exitCode) =>
        Assert.Equal((exitCode, exitCode == 0 ? "3 4\n0 1 -2 1\n1 -2 1 0\n1 -1 -1 1\n" : ""), ToolRun.Of(text, "toric", "markov", "-") is var run ? (run.ExitCode, run.Output) : default);
}
