using System.CommandLine;
using System.Text;
using Groebner.Cli;

namespace Groebner.Tests;

public class ToolTests
{
    private const string CurveFile = "Q[x,y,z]{x^2 - y, x*z - y^2 + y*z}";
    private const string Cubic = "2 4\n1 1 1 1\n0 1 2 3";

    // These keys are a promise to scripts: a later version may add to them, and nothing else.
    [Theory]
    [InlineData(CurveFile, "basis -", "variables characteristic proven basis", "basis", """["y^2 - x*z - y*z","x^2 - y"]""")]
    [InlineData("Q[x]{2x}", "basis - --cofactors", "variables characteristic proven cofactors basis", "cofactors", """[["1/2"]]""")]
    [InlineData("Q[x,y]{y - x^2}", "convert - --from marked --to lex", "variables characteristic proven basis", "basis", """["x^2 - y"]""")]
    [InlineData("Q[t,x,y]{x - t^2, y - t^3}", "eliminate - --variables t", "variables characteristic proven basis", "variables", """["x","y"]""")]
    [InlineData(CurveFile, "reduce - --polynomial x^2+1", "variables characteristic proven remainder", "remainder", "\"y + 1\"")]
    [InlineData(CurveFile, "info -", "variables characteristic dimension degree hilbertSeries hilbertNumerator proven", "hilbertNumerator", "[[0,1],[2,-2],[4,1]]")]
    [InlineData("Q[x]{x^3 + x}", "solve -", "variables characteristic complexCount degree realCount proven real boxes", "boxes", """[[["0","0"]]]""")]
    [InlineData("Q[x,y]{x, y}", "syzygies -", "variables characteristic rank proven basis", "basis", """["x*gen(2) - y*gen(1)"]""")]
    [InlineData("Q[x]{x - 1}", "fan -", "variables characteristic cones count proven", "cones", """[{"basis":["x - 1"],"facets":[[1]],"interior":[1]}]""")]
    [InlineData("Q[x,y]{x + y}{(1,0)}", "fan - --count --faces --symmetry", "variables characteristic count orbits fVector linealitySpace rays proven", "fVector", "[1,2]")]
    [InlineData("Q[x,y]{[x + y, 0], [0, x + y]}", "fan - --type 2;1", "variables characteristic rank cones count fullDimensional proven", "fullDimensional", "4")]
    [InlineData("Q[x,y]{x + y}", "universal -", "variables characteristic proven polynomials", "polynomials", """["x + y"]""")]
    [InlineData("Q[x,y]{x + y}", "state-polytope -", "variables characteristic vertices", "vertices", "[[0,1],[1,0]]")]
    [InlineData("1 2\n2 3", "toric basis - --order lex(x2,x1)", "variables characteristic vectors", "vectors", "[[-3,2]]")]
    [InlineData(Cubic, "toric fan - --count", "variables characteristic count proven", "count", "8")]
    [InlineData("2 2\n1 1\n0 1", "toric triangulations -", "triangulations gkzVectors count", "triangulations", "[[[0,1]]]")]
    [InlineData(Cubic, "toric minimize - --cost 0,1,1,0 --rhs 2,3", "status value solution", "solution", "[1,0,0,1]")]
    [InlineData(Cubic, "toric minimize - --cost 0,1,1,0 --rhs 2,7", "status value solution", "value", "null")]
    public void Each_command_answers_with_its_keys(string input, string command, string keys, string key, string value)
    {
        System.Text.Json.JsonElement answer = ToolRun.Of(input, [.. command.Split(' '), "--format", "json"]).Json;
        Assert.Equal(keys, string.Join(" ", answer.EnumerateObject().Select(property => property.Name)));
        Assert.True(System.Text.Json.JsonElement.DeepEquals(System.Text.Json.JsonElement.Parse(value), answer.GetProperty(key)), answer.GetProperty(key).GetRawText());
    }

    [Theory]
    [InlineData("gfan", "Q[x1,x2]\n{x1^2-1/2*x2}\n")]
    [InlineData("msolve", "x1,x2\n0\nx1^2-1/2*x2\n")]
    [InlineData("singular", "// x1 is α, x2 is my_x1\nring R = 0, (x1,x2), lp;\nideal I =\n  x1^2 - 1/2*x2;\n")]
    [InlineData("macaulay2", "-- x1 is α, x2 is my_x1\nR = QQ[x1,x2, MonomialOrder => Lex];\nI = ideal matrix(R, {{\n  x1^2 - 1/2*x2\n}});\n")]
    [InlineData("latex", "\\begin{gather*}\n{\\alpha}^{2} - \\frac{1}{2} \\mathit{my\\_x}_{1}\n\\end{gather*}\n")]
    public void Other_programs_get_names_that_they_can_read(string format, string expected) =>
        Assert.Equal(expected, ToolRun.Of("Q[α,my_x1]{2α^2 - my_x1}", "basis", "-", "--order", "lex", "--format", format).Output);

    [Theory]
    [InlineData("fan", "text")]
    [InlineData("fan", "gfan")]
    [InlineData("universal", "text")]
    [InlineData("basis", "msolve")]
    public void Printed_text_reads_back_as_the_same_ideal(string command, string format) =>
        Assert.Equal(ToolRun.Of(CurveFile, "basis", "-").Output, ToolRun.Of(ToolRun.Of(CurveFile, command, "-", "--format", format).Output, "basis", "-").Output);

    [Theory]
    [InlineData("basis - --order weight(1,-2,3),lex", 2, "--order:1:8: the first row gives 'y' a negative weight")]
    [InlineData("basis absent.txt", 2, "absent.txt: there is no such file")]
    [InlineData("basis - --ordr lex", 2, "Did you mean '--order'?")]
    [InlineData("bases -", 2, "Did you mean 'basis'?")]
    [InlineData("basis - --threads 0", 2, "positive")]
    [InlineData("basis - --ring Q[a]", 2, "the file's ring is Q[x,y,z]")]
    [InlineData("convert - --from grevlex --to lex --method fglm", 2, "dimension 1")]
    [InlineData("eliminate - --variables w", 2, "--variables:1:1: unknown variable 'w'")]
    [InlineData("fan - --symmetry", 2, "permutations")]
    [InlineData("state-polytope -", 2, "homogeneous")]
    [InlineData("basis - --timeout 1e-9", 3, "time limit")]
    public void A_refusal_has_a_cause_an_exit_code_and_no_answer(string command, int exitCode, string cause)
    {
        var run = ToolRun.Of(CurveFile, command.Split(' '));
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void An_interruption_is_exit_code_130() => Assert.Equal(130, ToolRun.Of(Encoding.UTF8.GetBytes(CurveFile), ["fan", "-"], interruption: new(canceled: true)).ExitCode);

    [Fact]
    public void A_trace_shows_each_wall() => Assert.Contains(
        "wall at (28, 11, 11)",
        ToolRun.Of(CurveFile, "convert", "-", "--from", "weight(5,4,1),grevlex", "--to", "weight(6,1,3),lex", "--method", "standard", "--trace").Messages,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(true, "\r2.0 s  cones: 1,000, 500 a second\r")]
    [InlineData(false, "")]
    public void Progress_shows_only_on_a_terminal(bool isTerminal, string expected)
    {
        using var messages = new StringWriter();
        using var display = new ProgressDisplay(new(() => Stream.Null, Stream.Null, () => messages, () => isTerminal, default), traces: false);
        display.Report(new("cones", 1000, TimeSpan.FromSeconds(2)));
        Assert.Equal(expected, messages.ToString());
    }

    [Fact]
    public void Help_has_an_example_for_each_command()
    {
        Command root = AllCommands.Root(new(() => Stream.Null, Stream.Null, () => TextWriter.Null, () => false, default));
        IEnumerable<string[]> paths = root.Subcommands.SelectMany(command => command.Subcommands.Select(inner => (string[])[command.Name, inner.Name]).Append([command.Name]));
        Assert.All(paths, path => Assert.Contains($"Example: groebner {string.Join(" ", path)}", ToolRun.Of("", [.. path, "--help"]).Output, StringComparison.Ordinal));
    }

    [Fact]
    public void A_closed_pipe_ends_an_endless_run_quietly()
    {
        if (!OperatingSystem.IsWindows())
        {
            using var scratch = new Scratch();
            using var tool = Repository.Start("Groebner.Cli", "groebner", "fan", scratch.Write("minors.txt", $"{Minors(5, 5).Ring}{Minors(5, 5)}"));
            tool.StandardOutput.ReadLine();
            tool.StandardOutput.Close();
            Assert.Equal("", tool.StandardError.ReadToEnd());
            tool.WaitForExit();
            Assert.Equal(0, tool.ExitCode);
        }
    }
}
