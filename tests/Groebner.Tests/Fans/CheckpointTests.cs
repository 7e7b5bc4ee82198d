namespace Groebner.Tests;

public sealed class CheckpointTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private FanOptions Resumable => new() { CheckpointDirectory = _scratch["run"] };

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_run_that_is_killed_at_several_points_resumes_to_the_same_cones()
    {
        AnyIdeal ideal = Minors(3, 4);
        string file = _scratch.Write("minors.txt", $"{ideal.Ring}{ideal}");
        foreach (long size in (long[])[0, 100_000, 400_000])
        {
            // Nobody reads the answer, so the run cannot end; each kill comes after more of it has been let through.
            using var tool = Repository.Start("Groebner.Cli", "groebner", "fan", file, "--checkpoint", _scratch["run"]);
            Repository.WaitUntil(() => Repository.Saved(_scratch["run"]) >= 0);
            tool.StandardOutput.ReadBlock(new char[size]);
            Thread.Sleep(size == 0 ? 0 : 1100);
            tool.StandardOutput.ReadBlock(new char[size]);
            tool.Kill();
            tool.WaitForExit();
        }

        Assert.InRange(Repository.Saved(_scratch["run"]), 1, 4487);
        AssertSameSet(ideal.Fan(), ideal.Fan(Resumable));
    }

    [Fact]
    public void Cancelling_saves_and_a_finished_run_can_be_read_again()
    {
        using var source = new CancellationTokenSource();
        IEnumerable<GroebnerCone<RuntimeRing>> cones = Minors(3, 3).Fan(Resumable, new() { CancellationToken = source.Token });
        Assert.ThrowsAny<OperationCanceledException>(() =>
        {
            foreach (GroebnerCone<RuntimeRing> _ in cones.Skip(20))
            {
                source.Cancel();
            }
        });
        Assert.InRange(Repository.Saved(_scratch["run"]), 21, 107);
        AssertSameSet(Minors(3, 3).Fan(), Minors(3, 3).Fan(Resumable));
        AssertSameSet(Minors(3, 3).Fan(), Minors(3, 3).Fan(Resumable));
    }

    [Theory]
    [InlineData("state", "done ", "done 1", "damaged")]
    [InlineData("state", "checkpoint 1", "checkpoint 2", "version 2")]
    [InlineData("log", "x0", "x1", "damaged")]
    [InlineData("log", "\n", "", "cut short")]
    public void A_damaged_checkpoint_is_refused_and_left_alone(string file, string before, string after, string reason)
    {
        Assert.Equal(108, Minors(3, 3).Fan(Resumable).Count());
        string damaged = File.ReadAllText(_scratch["run/" + file]).Replace(before, after, StringComparison.Ordinal);
        _scratch.Write("run/" + file, damaged);
        Assert.Contains(reason, Assert.Throws<CheckpointException>(() => Minors(3, 3).Fan(Resumable).Count()).Message, StringComparison.Ordinal);
        Assert.Equal(damaged, File.ReadAllText(_scratch["run/" + file]));
    }

    [Fact]
    public void A_checkpoint_of_another_problem_or_in_use_is_refused()
    {
        using (IEnumerator<GroebnerCone<RuntimeRing>> running = Curve.Fan(Resumable).GetEnumerator())
        {
            Assert.True(running.MoveNext());
            Assert.Throws<CheckpointException>(() => Curve.Fan(Resumable).Count());
        }

        Assert.Contains("another problem", Assert.Throws<CheckpointException>(() => TwistedCubic.Fan(Resumable).Count()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_save_is_an_error_and_leaves_the_last_good_state()
    {
        var options = new ComputationOptions { Tuning = new() { MillisecondsBetweenSaves = 0 } };
        Assert.Throws<CheckpointException>(() => Minors(3, 4).Fan(Resumable, options).Count(_ => Directory.CreateDirectory(_scratch["run/state.new"]).Exists));
        Directory.Delete(_scratch["run/state.new"]);
        Assert.Equal(4488, Minors(3, 4).Fan(Resumable).Distinct().Count());
    }

    // The fixtures were written by the first release, in mid-run. They never change.
    [Theory]
    [InlineData("fan", "cones", "fan")]
    [InlineData("orbits", "cones", "fan", "--symmetry")]
    [InlineData("triangulations", "triangulations", "toric", "triangulations")]
    public void A_checkpoint_of_format_one_resumes(string name, string key, params string[] command)
    {
        string fixture = Path.Combine(Repository.Root, "tests/Groebner.Tests/Fixtures", name);
        Array.ForEach(Directory.GetFiles(fixture), file => File.Copy(file, _scratch[Path.GetFileName(file)]));
        Assert.True(Repository.Saved(_scratch.Folder) > 0 && File.ReadAllLines(_scratch["state"]).Length > 5);
        AssertSameSet(Items(), Items("--checkpoint", _scratch.Folder));

        IEnumerable<string> Items(params string[] more) => ToolRun.Of("", [.. command, _scratch["input"], "--format", "json", .. more]).Json.GetProperty(key).EnumerateArray().Select(item => item.GetRawText());
    }
}
