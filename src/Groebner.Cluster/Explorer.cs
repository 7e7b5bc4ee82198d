using System.Diagnostics;

namespace Groebner.Cluster;

/// <summary>Runs jobs with the library's own traversal, one at a time on all of a worker's threads.</summary>
internal sealed class Explorer(string version, ComputationOptions options)
{
    // Well below the size of message that Orleans accepts.
    private const int MostCharacters = 8 << 20;

    private readonly Lock _lock = new();
    private (string[] Recipe, Func<Job, JobResult> Explore)? _tree;

    public JobResult Run(Job job)
    {
        lock (_lock)
        {
            try
            {
                _tree = job.Version != version ? throw new InvalidOperationException($"A worker is version {version}, but the coordinator is version {job.Version}.")
                    : _tree?.Recipe.SequenceEqual(job.Recipe) == true ? _tree
                    : (job.Recipe, Prepare(job.Recipe));
                return _tree.Value.Explore(job);
            }
            catch (Exception exception)
            {
                return new(0, 0, [], [], 0, []) { Failure = exception.Message };
            }
        }
    }

    private Func<Job, JobResult> Prepare(string[] recipe)
    {
        var computation = new Computation(options);
        if (recipe[0] == "fan")
        {
            var fan = GroebnerTree.FromRecipe(recipe, computation);
            return job => Explore(fan, job, job.Style is null ? null : FanWriter.ConeWriter(fan.Ring, job.Style), computation);
        }

        var triangulations = new TriangulationTree(new(IntegerMatrix.Parse(recipe[1], new() { NumberBits = int.MaxValue }), computation), computation);
        return job => Explore(triangulations, job, null, computation);
    }

    // Small batches keep the search deep and narrow, so that few nodes are left to be sent back.
    private JobResult Explore<TNode, TItem>(ISearchTree<TNode, TItem> tree, Job job, Func<TItem, TextBuffer>? write, Computation computation)
    {
        var search = new ReverseSearch<TNode, TItem>(tree, [], computation) { BatchSize = options.Threads == 1 ? 1 : 16 * options.Threads };
        (List<string> lines, List<string> texts, long start) = ([], [], Stopwatch.GetTimestamp());
        (long nodes, long weight, long characters, int begun) = (0, 0, 0, 0);
        while ((!search.IsDone || begun < job.Roots.Length) && (nodes == 0 || (Stopwatch.GetElapsedTime(start) < job.Budget && characters < MostCharacters)))
        {
            for (int more = search.IsDone ? search.BatchSize : 0; more > 0 && begun < job.Roots.Length; more--)
            {
                search.Add(tree.Parse(job.Roots[begun++]));
            }

            Batch<string> batch = search.NextBatch<string>(new(write is null ? null : item => write(item).ToString(), job.KeepsLines));
            lines.AddRange(batch.Lines);
            texts.AddRange(batch.Results);
            (nodes, weight, characters) = (nodes + batch.Nodes, weight + batch.Weight, characters + batch.Lines.Concat(batch.Results).Sum(text => text.Length));
        }

        return new(nodes, weight, [.. lines], [.. texts], begun, [.. search.Pending]);
    }
}
