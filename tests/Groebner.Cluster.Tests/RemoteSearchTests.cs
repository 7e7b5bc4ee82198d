namespace Groebner.Tests;

public class RemoteSearchTests
{
    private static readonly Ideal<RuntimeRing> Ideal = PolynomialRing.Parse("Z/101Z[a,b,c]").ParseIdeal("a^5 + b^3 + c^2 - 1", "a^2 + b^2 + c - 1", "a^6 + b^5 + c^3 - 1");

    [Fact]
    public void Jobs_that_fail_or_vanish_with_their_worker_are_done_again_and_counted_once()
    {
        Traversal<Terms[], FanItem> traversal = Ideal.Traverse(new(null));
        traversal.Distributor = new FlakyWorkers();
        string[] cones = [.. traversal.Select(item => PolynomialWriter.Format(Ideal.Ring.Core, item.Cone.Sorted().Elements)).Order(StringComparer.Ordinal)];
        Assert.Equal(Ideal.Fan().Select(cone => cone.ToString()).Order(StringComparer.Ordinal), cones);
    }

    [Fact]
    public void A_consumer_that_does_not_ask_gets_no_jobs_run()
    {
        var workers = new FlakyWorkers();
        Traversal<Terms[], FanItem> traversal = Ideal.Traverse(new(null));
        traversal.Distributor = workers;
        Assert.Single(traversal.Select(item => item).Take(1));
        Assert.Equal(1, workers.Jobs);
    }

    /// <summary>Each job visits one node. Every seventh fails, and every eleventh worker leaves without an answer; either way another takes its place.</summary>
    private sealed class FlakyWorkers : IWorkers, IDistributor
    {
        private readonly Explorer _explorer = new("1", new() { Threads = 1 });
        private readonly List<string> _active = ["first", "second"];

        public int Jobs { get; private set; }

        public string Version => "1";

        public IReadOnlyList<string> Active => [.. _active];

        public ISearch<TItem> Start<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<string> roots, Computation computation) => new RemoteSearch<TNode, TItem>(tree, roots, this, computation);

        public Task<JobResult> RunAsync(string worker, Job job)
        {
            JobResult result = _explorer.Run(job with { Budget = TimeSpan.Zero });
            if ((++Jobs % 7 == 0 || Jobs % 11 == 0) && _active.Remove(worker))
            {
                _active.Add($"worker {Jobs}");
                return Jobs % 7 == 0 ? Task.FromException<JobResult>(new IOException()) : new TaskCompletionSource<JobResult>().Task;
            }

            return Task.FromResult(result);
        }
    }
}
