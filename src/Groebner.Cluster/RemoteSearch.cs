namespace Groebner.Cluster;

internal interface IWorkers
{
    string Version { get; }

    /// <summary>The workers that can take jobs now.</summary>
    IReadOnlyList<string> Active { get; }

    Task<JobResult> RunAsync(string worker, Job job);
}

/// <summary>
/// A search whose subtrees are lent to workers. A subtree stays pending until its result is handed over, and a loan that is given up
/// is never looked at again; so no node is lost or counted twice. Jobs go out only while the consumer asks, which holds the workers to its pace.
/// </summary>
internal sealed class RemoteSearch<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<string> roots, IWorkers workers, Computation computation) : ISearch<TItem>
{
    // One job runs while the next waits.
    private const int JobsPerWorker = 2;
    private const int MostRoots = 1024;
    private const int MostCharacters = 4 << 20;

    private readonly string[] _recipe = tree.Recipe;
    private readonly List<string> _pending = [.. roots];
    private readonly List<Loan> _loans = [];
    private readonly Dictionary<string, long> _restingUntil = [];
    private long _leaseMilliseconds = 20_000;
    private int _rootsPerJob = 16;

    public bool IsDone => _pending.Count + _loans.Count == 0;

    public IEnumerable<string> Pending => _pending.Concat(_loans.SelectMany(loan => loan.Roots));

    public Batch<TResult> NextBatch<TResult>(Request<TItem, TResult> request)
    {
        bool mapsHere = request.Map is not null && request.Remote is null;
        Loan? done;
        for (done = null; done is null; done = _loans.Find(loan => loan.Result.IsCompletedSuccessfully))
        {
            computation.Check();
            IReadOnlyList<string> active = workers.Active;
            Reclaim(active);
            Lend(active, request.KeepsLines || mapsHere, request.Remote?.Style);
            Task.WaitAny([.. _loans.Select(loan => loan.Result), Task.Delay(100)]);
        }

        JobResult result = done.Result.Result;
        TResult[] results = result.Failure is { } failure ? throw new InvalidOperationException($"A job failed: {failure}")
            : mapsHere ? computation.Map(result.Lines, 1000.0 * result.Lines.Length, line => request.Map!(ReverseSearch<TNode, TItem>.Revisit(tree, line)))
            : request.Remote is var (_, fromText) ? Array.ConvertAll(result.Texts, text => fromText(text))
            : [];
        _loans.Remove(done);
        _pending.AddRange([.. done.Roots[result.RootsBegun..].Reverse(), .. result.Unexplored]);
        _rootsPerJob = Math.Clamp(Math.Max(_rootsPerJob * 3 / 4, 2 * result.RootsBegun), 16, MostRoots);
        return new(result.Nodes, result.Weight, results, request.KeepsLines ? result.Lines : []);
    }

    private void Reclaim(IReadOnlyList<string> active)
    {
        long now = Environment.TickCount64;
        foreach (Loan loan in _loans.FindAll(loan => !loan.Result.IsCompletedSuccessfully && (loan.Result.IsCompleted || now > loan.Due || !active.Contains(loan.Worker))))
        {
            // A message can be lost with a third worker that relayed it. But the job may only be slow, so each lease that runs out doubles the next.
            _leaseMilliseconds *= now > loan.Due ? 2 : 1;
            _restingUntil[loan.Worker] = now + 1000;
            _loans.Remove(loan);
            _pending.AddRange(loan.Roots);
        }
    }

    private void Lend(IReadOnlyList<string> active, bool keepsLines, string? style)
    {
        long now = Environment.TickCount64;
        string[] idle = [.. Enumerable.Range(0, JobsPerWorker).SelectMany(level =>
            active.Where(worker => _restingUntil.GetValueOrDefault(worker) <= now && _loans.Count(loan => loan.Worker == worker) <= level))];

        // While subtrees are scarce, jobs are short, so that they split them further.
        var budget = TimeSpan.FromSeconds(_pending.Count < 4 * JobsPerWorker * active.Count ? 0.1 : 1);
        for (int k = 0; k < idle.Length && _pending.Count > 0; k++)
        {
            long characters = 0;
            int share = Math.Clamp(_pending.Count / (idle.Length - k + 1), 1, _rootsPerJob);
            string[] lent = [.. Enumerable.Range(1, share).Select(back => _pending[^back]).TakeWhile((root, i) => (characters += root.Length) < MostCharacters || i == 0)];
            _loans.Add(new(idle[k], lent, workers.RunAsync(idle[k], new(workers.Version, _recipe, lent, budget, keepsLines, style)), now + _leaseMilliseconds));
            _pending.RemoveRange(_pending.Count - lent.Length, lent.Length);
        }
    }

    private sealed record Loan(string Worker, string[] Roots, Task<JobResult> Result, long Due);
}
