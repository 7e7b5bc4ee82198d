using System.Globalization;

namespace Groebner;

/// <summary>One pass over a whole tree, which a checkpoint can make resumable. A resumed pass first gives again what the earlier ones found.</summary>
internal sealed class Traversal<TNode, TItem>(ISearchTree<TNode, TItem> tree, Computation computation, string? checkpointDirectory = null)
{
    /// <summary>The number of nodes so far, and the sum of their weights.</summary>
    public (long Nodes, long Weight) Total { get; private set; }

    /// <summary>Maps every node, on the worker threads.</summary>
    public IEnumerable<TResult> Select<TResult>(Func<TItem, TResult> map) => Run(map, needsItems: true);

    public (long Nodes, long Weight) Count()
    {
        _ = Run(_ => false, needsItems: false).LongCount();
        return Total;
    }

    private IEnumerable<TResult> Run<TResult>(Func<TItem, TResult> map, bool needsItems)
    {
        using Checkpoint? checkpoint = checkpointDirectory is null ? null : Checkpoint.Open(checkpointDirectory, tree.Problem, needsItems, computation);
        var search = new ReverseSearch<TNode, TItem>(tree, checkpoint?.Pending?.Select(tree.Parse) ?? [tree.Root], computation);
        Total = checkpoint?.Done ?? default;
        foreach (string[] lines in needsItems ? checkpoint?.Items().Chunk(256) ?? [] : [])
        {
            foreach (TResult result in computation.Map(lines, 1000.0 * lines.Length, line => map(Revisit(line))))
            {
                yield return result;
            }
        }

        for (long nextSave = 0; ;)
        {
            // Saving takes at most a tenth of the time, however many nodes wait.
            long now = Environment.TickCount64;
            if (checkpoint is not null && (now >= nextSave || search.Pending.Count == 0))
            {
                checkpoint.Save(search.Pending.Select(tree.Format));
                nextSave = now + Math.Max(computation.Tuning.MillisecondsBetweenSaves, 10 * (Environment.TickCount64 - now));
            }

            if (search.Pending.Count == 0)
            {
                yield break;
            }

            (TResult Result, long Weight, string? Line)[] batch = NextBatch(search, checkpoint, map);
            long weight = batch.Sum(visit => visit.Weight);
            checkpoint?.Append(batch.Select(visit => visit.Line).OfType<string>(), batch.Length, weight);
            Total = (Total.Nodes + batch.Length, checked(Total.Weight + weight));
            computation.Report("cones", Total.Nodes);
            foreach ((TResult result, _, _) in batch)
            {
                yield return result;
            }
        }
    }

    private (TResult, long, string?)[] NextBatch<TResult>(ReverseSearch<TNode, TItem> search, Checkpoint? checkpoint, Func<TItem, TResult> map)
    {
        try
        {
            return search.NextBatch((node, item, weight) => (map(item), weight, checkpoint?.KeepsItems == true ? FormattableString.Invariant($"{weight} {tree.Format(node)}") : null));
        }
        catch (Exception exception) when (exception is OperationCanceledException or LimitExceededException)
        {
            checkpoint?.Save(search.Pending.Select(tree.Format));
            throw;
        }
    }

    private TItem Revisit(string line)
    {
        string[] parts = line.Split(' ', 2);
        return tree.Revisit(tree.Parse(parts[1]), long.Parse(parts[0], CultureInfo.InvariantCulture));
    }
}
