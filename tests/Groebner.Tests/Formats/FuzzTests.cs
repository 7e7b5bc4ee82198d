namespace Groebner.Tests;

/// <summary>Mutations of valid texts must be read or refused, never crash. GROEBNER_SEEDS_FACTOR makes the run longer.</summary>
public class FuzzTests
{
    private static readonly AnyRing Ring = PolynomialRing.Parse("Q[x,y,e1]");

    private static readonly string[] Pieces =
    [
        .. "0123456789xyeE+-*/^()[]{}<>,;:=._#!\"\\ \n\r\t\0²⁻−·₁θ\uD835\uFFFF\uFEFF".Select(c => c.ToString()),
        "**", "//", "/*", "*/", "99999999999999999999", "2147483647", "1e9", "^0", "lex", "grevlex", "weight(", "matrix(", "gen(", "top(", "shifts(", "depths(", "ranking(", "ideal(", "Z/2Z", "gen(1)",
    ];

    private static string Mutate(Random random, params string[] seeds)
    {
        string text = random.Pick(seeds);
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int start = random.Next(text.Length + 1), end = Math.Min(text.Length, start + random.Pick(0, 0, 1, 1, 2, 8, 1000));
            text = text[..start] + random.Pick(random.Pick(Pieces), random.Pick(Pieces), "", text[start..end] + text[start..end]) + text[end..];
        }

        return text;
    }

    private static void ReadsOrRefuses(string text, Action<string> read) => Assert.True(Record.Exception(() => read(text)) is var fault && fault is null or ParseException, $"{text}\n{fault}");

    [Fact]
    public void Polynomials_read_back_or_are_refused() => ForSeeds(5000, random => ReadsOrRefuses(
        Mutate(random, "x^2y - 3/2e1 + 1.5e-3", "(x + y)^3(x - 1)/4 = y**2", "x²·y − {2}^(1+1)"),
        text => Assert.Equal(Ring.Parse(text), PolynomialRing.Parse(Ring.ToString(), new() { Expansion = long.MaxValue }).Parse(Ring.Parse(text).ToString()))));

    [Fact]
    public void Orders_are_read_or_refused() => ForSeeds(5000, random =>
    {
        ReadsOrRefuses(Mutate(random, "weight(1/2,0,3), grevlex(y,x), lex", "matrix(1 1 1; 0 0 -1; 0 -1 0)"), text => Assert.Equal(Ring.ParseOrder(text), Ring.ParseOrder(Ring.ParseOrder(text).ToString())));
        ReadsOrRefuses(
            Mutate(random, "top(lex; ranking(2,1); shifts(0,1/2))", "rustreid(gen(grlex; shifts(1)), gen(grevlex); depths(0 1; 1 0))", "pot(lex)"),
            text => Assert.NotEmpty(Ring.ParseModuleOrder(ModuleRows.Format(Ring.ParseModuleOrder(text, 2).Core), 2).Type));
    });

    [Fact]
    public void Files_are_read_or_refused() => ForSeeds(5000, random =>
    {
        ReadsOrRefuses(
            Mutate(random, "Q[x,y]\n{x^2 - y, xy}\n{(1,0)}", "x,y\n7\nx+y,\nx*y\n", "GF(5)[x[1],y]\nx[1] = y;\ny^2", "Q[x,y]{[x, y], [1, 0]}", "{{ab - 1}, {b}}"),
            text => IdealFile.Parse(text, "fuzz", random.Next(4) == 0 ? Ring.Core : null, ParseLimits.Default, new(null)));
        ReadsOrRefuses(Mutate(random, "2 3\n1 1 1\n0 1 -2\n", "[[1,0],[1,1/2]]\n[[1,0]]"), text => MatrixFile.Parse(text, "fuzz", ParseLimits.Default, new(null)));
    });

    [Fact]
    public void Checkpoints_give_the_right_fan_or_are_refused()
    {
        using var scratch = new Scratch();
        var options = new FanOptions { CheckpointDirectory = scratch.Folder };
        Assert.Equal(7, Curve.Fan(options).Count());
        Dictionary<string, string> files = ((string[])["state", "log"]).ToDictionary(name => name, name => File.ReadAllText(scratch[name]));
        ForSeeds(300, random =>
        {
            string damaged = random.Pick("state", "log");
            files.ToList().ForEach(file => File.WriteAllBytes(scratch[file.Key], System.Text.Encoding.UTF8.GetBytes(file.Key == damaged ? Mutate(random, file.Value) : file.Value)));
            Assert.True(Record.Exception(() => Assert.Equal(7, Curve.Fan(options).Distinct().Count())) is var fault && fault is null or CheckpointException, $"{fault}");
        });
    }
}
