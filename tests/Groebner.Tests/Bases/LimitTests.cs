namespace Groebner.Tests;

public class LimitTests
{
    private static readonly Dictionary<string, Action<ComputationOptions>> Operations = new()
    {
        ["F4"] = options => Cyclic(7, 32003).Dimension(options),
        ["lift"] = options => Katsura(6).Dimension(options),
        ["walk"] = options => Convert(ConversionMethod.Standard, options),
        ["FGLM"] = options => Convert(ConversionMethod.Fglm, options),
        ["fan"] = options => Assert.NotEmpty(Minors(3, 3).Fan(options).ToList()),
        ["solve"] = options => Katsura(4).Solve(options),
        ["Graver"] = options => Lattice.Kernel(IntegerMatrix.Parse("1 2 3 4 5 6 7")).GraverBasis(options),
        ["Markov"] = options => Lattice.Kernel(IntegerMatrix.Parse("1 1 1 1 1 1; 0 1 5 11 23 40")).MarkovBasis(options),
        ["triangulations"] = options => Assert.NotEmpty(IntegerMatrix.Parse("1 1 1 1 1 1; 0 1 2 3 4 5").RegularTriangulations(options).ToList()),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Work_stops_when_it_is_cancelled_on_the_way(string name)
    {
        using var source = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => Operations[name](ByMatrices with { CancellationToken = source.Token, Progress = new OnReport(source.Cancel) }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_time_limit_says_that_it_was_reached(string name) =>
        Assert.Equal(Limit.Time, Assert.Throws<LimitExceededException>(() => Operations[name](new() { TimeLimit = TimeSpan.Zero })).Limit);

    [Fact]
    public void An_ideal_is_usable_after_a_limit()
    {
        AnyIdeal ideal = Cyclic(5);
        Assert.Throws<LimitExceededException>(() => ideal.Degree(new() { TimeLimit = TimeSpan.Zero }));
        Assert.Equal(70, ideal.Degree());
    }

    // The heap is the process's, so this runs where no other test allocates.
    [Fact]
    public void A_memory_limit_is_exit_code_three()
    {
        using var scratch = new Scratch();
        AnyIdeal ideal = Cyclic(9, 32003);
        using var tool = Repository.Start("Groebner.Cli", "groebner", "basis", scratch.Write("big.txt", $"{ideal.Ring}{ideal}"), "--memory", "8");
        Assert.Equal("The memory limit of 8 MiB was reached.", tool.StandardError.ReadToEnd().Trim());
        tool.WaitForExit();
        Assert.Equal(3, tool.ExitCode);
    }

    private static void Convert(ConversionMethod method, ComputationOptions options)
    {
        AnyIdeal ideal = Katsura(4);
        ideal.Basis(ideal.Ring.Grevlex).ConvertTo(ideal.Ring.Lex, method, options);
    }

    private sealed class OnReport(Action action) : IProgress<ComputationProgress>
    {
        public void Report(ComputationProgress value) => action();
    }
}
