using Orleans.Concurrency;

namespace Groebner.Cluster;

/// <summary>Subtrees to explore for about so long. A job changes nothing on its worker, so it can be repeated anywhere.</summary>
/// <param name="Version">The coordinator's version.</param>
/// <param name="Recipe">The tree.</param>
/// <param name="Roots">The subtrees, which are taken from the front.</param>
/// <param name="Budget">When to stop. At least one node is visited.</param>
/// <param name="KeepsLines">Whether to return each visited node as a line.</param>
/// <param name="Style">How to write each cone, if that is wanted.</param>
[GenerateSerializer]
[Immutable]
internal sealed record Job(string Version, string[] Recipe, string[] Roots, TimeSpan Budget, bool KeepsLines, string? Style);

/// <summary>What a job found, and what it left.</summary>
/// <param name="Nodes">The number of visited nodes.</param>
/// <param name="Weight">The sum of their weights.</param>
/// <param name="Lines">Their lines.</param>
/// <param name="Texts">Their cones, written out.</param>
/// <param name="RootsBegun">How many of the job's roots were begun.</param>
/// <param name="Unexplored">What remains below those.</param>
[GenerateSerializer]
[Immutable]
internal sealed record JobResult(long Nodes, long Weight, string[] Lines, string[] Texts, int RootsBegun, string[] Unexplored)
{
    /// <summary>Why the job failed, if it did so in a way that a repeat would too.</summary>
    [Id(0)]
    public string? Failure { get; init; }
}

internal interface IWorkerGrain : IGrainWithStringKey
{
    Task<JobResult> ExploreAsync(Job job);
}

/// <summary>The door to a silo's explorer. The work leaves Orleans's scheduler, which must stay free for its probes.</summary>
[Reentrant]
internal sealed class WorkerGrain(Explorer explorer) : Grain, IWorkerGrain
{
    public Task<JobResult> ExploreAsync(Job job) => Task.Factory.StartNew(() => explorer.Run(job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
