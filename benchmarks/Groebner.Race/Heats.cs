using static Groebner.Race.Systems;

namespace Groebner.Race;

/// <summary>One problem: its files, both command lines, and the test that the answers in the resulting files agree.</summary>
internal sealed record Heat(string Group, string Name, Dictionary<string, string> Files, string Ours, string Theirs, Func<Func<string, string>, bool> Agree);

internal static class Heats
{
    private const int Prime = 1073741827;

    private static string Msolve => $"msolve -f input -o theirs -t {Environment.ProcessorCount}";

    public static IEnumerable<Heat> All()
    {
        yield return Basis("cyclic-8", Cyclic(8, Prime));
        yield return Basis("Katsura-11", Katsura(11, Prime));
        yield return Basis("eco-13", Eco(13, Prime));
        yield return Basis("Noon-9", Noon(9, Prime));
        yield return Basis("Reimer-7 mod 65521", Reimer(7, 65521));
        yield return Basis("11 random quadrics mod 2^31 − 1", Dense(11, int.MaxValue, int.MaxValue / 2, [.. Enumerable.Repeat(2, 11)]));
        yield return Basis("cyclic-8", Cyclic(8, 0));
        yield return Basis("Katsura-10", Katsura(10, 0));
        yield return Basis("eco-11", Eco(11, 0));
        yield return Basis("Noon-8", Noon(8, 0));
        yield return Lex("Noon-5", Noon(5, 0), "stdfglm");
        yield return Lex("random, degrees 3, 3, 3, 2", Dense(4, 0, 9, 3, 3, 3, 2), "stdfglm");
        yield return Lex("Katsura-9 mod p", Katsura(9, Prime), "stdfglm");
        yield return Lex("curve of three cubics mod p", Dense(4, Prime, 9, 3, 3, 3), "stdhilb");
        yield return Polynomials("implicit", "random bicubic patch", Bicubic(), "eliminate input --variables x0,x1", Msolve + " -g 2 -e 2");
        yield return Solve("Katsura-9", Katsura(9, 0));
        yield return Solve("eco-11", Eco(11, 0));
        yield return Fan("Sturmfels' 360 cones", Of(3, 0, ["x0^5 + x1^3 + x2^2 - 1", "x0^2 + x1^2 + x2 - 1", "x0^6 + x1^5 + x2^3 - 1"]));
        yield return Fan("2 × 2 minors of 3 × 4", Minors(2, 3, 4));
        yield return Fan("3 × 3 minors of 3 × 5", Minors(3, 3, 5));
        yield return Toric("Graver basis, 3 × 3 × 4 tables", Table(3, 3, 4), "graver");
        yield return Toric("Markov basis, 3 × 4 × 4 tables", Table(3, 4, 4), "markov");
        yield return Toric("circuits, 6 × 6 tables", Table(6, 6), "circuits");
        yield return Toric("Hilbert basis, 5 × 5 magic squares", Magic(5), "hilbert");
        yield return Triangulations("3 × 4 grid", Grid(3, 4));
        yield return Triangulations("2 × 2 × 3 grid", Grid(2, 2, 3));
    }

    public static string Write(AnyIdeal ideal, OutputFormat format, Order? order = null)
    {
        using var text = new MemoryStream();
        new AnswerWriter(text, format, () => { }, new(null)).WritePolynomials("", Array.ConvertAll(ideal.Core, ideal.Ring.Core.Grevlex.Sort), order ?? ideal.Ring.Core.Grevlex);
        return System.Text.Encoding.UTF8.GetString(text.ToArray());
    }

    private static Heat Polynomials(string group, string name, AnyIdeal ideal, string ours, string theirs) =>
        new(group, name, new() { ["input"] = Write(ideal, OutputFormat.Msolve) }, ours, theirs, read => Answers.SamePolynomials(ideal.Ring, read("ours"), read("theirs")));

    private static Heat Basis(string name, AnyIdeal ideal) =>
        Polynomials(ideal.Ring.Characteristic == 0 ? "rational" : "prime", name, ideal, "basis input", Msolve + (ideal.Ring.Characteristic == 0 ? " -g 2" : " -g 2 -l 44"));

    private static Heat Lex(string name, AnyIdeal ideal, string function)
    {
        Heat heat = Polynomials("lex", name, ideal, "basis input --order lex", "Singular -q --no-rc < script > theirs");
        heat.Files["script"] = $"{Write(ideal, OutputFormat.Singular, ideal.Ring.Core.Lex)} short = 0; option(redSB); option(redTail); print(string({function}(I))); quit;";
        return heat;
    }

    private static Heat Solve(string name, AnyIdeal ideal) =>
        Polynomials("solve", name, ideal, "solve input --format json", Msolve) with { Agree = read => Answers.SamePoints(read("ours"), read("theirs")) };

    private static Heat Fan(string name, AnyIdeal ideal) => new(
        "fan",
        name,
        new() { ["input"] = Write(ideal, OutputFormat.Gfan) },
        "fan input",
        "gfan _bases < input > theirs",
        read => read("ours").Count('{') == read("theirs").Count('{') && Answers.SamePolynomials(null, read("ours"), read("theirs")));

    // Minimal Markov bases differ, but not in size.
    private static Heat Toric(string name, int[][] matrix, string kind) => new(
        "toric",
        name,
        new() { ["input.mat"] = $"{matrix.Length} {matrix[0].Length}\n{string.Concat(matrix.Select(row => string.Join(" ", row) + "\n"))}" },
        $"toric {kind} input.mat",
        $"4ti2-{kind} -q input",
        read => (Answers.Vectors(read("ours")), Answers.Vectors(read("input." + kind[..3]))) is var (ours, theirs) && (kind == "markov" ? ours.Count == theirs.Count : ours.SetEquals(theirs)));

    private static Heat Triangulations(string name, int[][] points) => new(
        "triangulations",
        name,
        new() { ["input"] = $"[{string.Join(",", points.Select(point => $"[1,{string.Join(",", point)}]"))}]" },
        "toric triangulations input",
        "topcom-points2triangs --regular < input > theirs",
        read => Answers.Complexes(read("ours")).SetEquals(Answers.Complexes(read("theirs"))));
}
