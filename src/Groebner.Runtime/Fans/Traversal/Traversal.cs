namespace Groebner;

/// <summary>One pass over a whole tree, which a checkpoint can make resumable. A resumed pass first gives again what the earlier ones found.</summary>
internal sealed class Traversal<TNode, TItem>(ISearchTree<TNode, TItem> tree, Computation computation, string? checkpointDirectory = null)
{
    /// <summary>Where the nodes are visited, if not in this process.</summary>
    public IDistributor? Distributor { get; set; }

    /// <summary>The number of nodes so far, and the sum of their weights.</summary>
    public (long Nodes, long Weight) Total { get; private set; }

    /// <summary>Maps every node, on the worker threads.</summary>
    public IEnumerable<TResult> Select<TResult>(Func<TItem, TResult> map) => Run<TResult>(new(map, KeepsLines: false));

    /// <summary>Writes every node in a style that other processes know too.</summary>
    public IEnumerable<TextBuffer> Write(Func<TItem, TextBuffer> write, string style) => Run<TextBuffer>(new(write, KeepsLines: false) { Remote = (style, text => new TextBuffer(0).Append(text)) });

    public (long Nodes, long Weight) Count()
    {
        _ = Run<bool>(new(null, KeepsLines: false)).LongCount();
        return Total;
    }

    private IEnumerable<TResult> Run<TResult>(Request<TItem, TResult> request)
    {
        using Checkpoint? checkpoint = checkpointDirectory is null ? null : Checkpoint.Open(checkpointDirectory, tree.Problem, needsItems: request.Map is not null, computation);
        ISearch<TItem> search = Distributor?.Start(tree, checkpoint?.Pending ?? [tree.Format(tree.Root)], computation)
            ?? new ReverseSearch<TNode, TItem>(tree, checkpoint?.Pending?.Select(tree.Parse) ?? [tree.Root], computation);
        (Total, request) = (checkpoint?.Done ?? default, request with { KeepsLines = checkpoint?.KeepsItems == true });
        foreach (string[] lines in request.Map is null ? [] : checkpoint?.Items().Chunk(256) ?? [])
        {
            foreach (TResult result in computation.Map(lines, 1000.0 * lines.Length, line => request.Map!(ReverseSearch<TNode, TItem>.Revisit(tree, line))))
            {
                yield return result;
            }
        }

        for (long nextSave = 0; ;)
        {
            // Saving takes at most a tenth of the time, however many nodes wait.
            long now = Environment.TickCount64;
            if (checkpoint is not null && (now >= nextSave || search.IsDone))
            {
                checkpoint.Save(search.Pending);
                nextSave = now + Math.Max(computation.Tuning.MillisecondsBetweenSaves, 10 * (Environment.TickCount64 - now));
            }

            if (search.IsDone)
            {
                yield break;
            }

            Batch<TResult> batch = NextBatch(search, checkpoint, request);
            checkpoint?.Append(batch.Lines, batch.Nodes, batch.Weight);
            Total = (Total.Nodes + batch.Nodes, checked(Total.Weight + batch.Weight));
            computation.Report("cones", Total.Nodes);
            foreach (TResult result in batch.Results)
            {
                yield return result;
            }
        }
    }

    private static Batch<TResult> NextBatch<TResult>(ISearch<TItem> search, Checkpoint? checkpoint, Request<TItem, TResult> request)
    {
        try
        {
            return search.NextBatch(request);
        }
        catch (Exception exception) when (exception is OperationCanceledException or LimitExceededException)
        {
            checkpoint?.Save(search.Pending);
            throw;
        }
    }
}
