namespace Groebner;

/// <summary>What a consumer wants of each node.</summary>
/// <param name="Map">Makes a result, on a worker thread; or null if the nodes are only counted.</param>
/// <param name="KeepsLines">Whether each node is also wanted as a line for a checkpoint's log.</param>
internal sealed record Request<TItem, TResult>(Func<TItem, TResult>? Map, bool KeepsLines)
{
    /// <summary>If the results are text: a name for the map by which another process can apply it too, and the way back from its text.</summary>
    public (string Style, Func<string, TResult> FromText)? Remote { get; init; }
}

/// <summary>Some visited nodes: their number and total weight, and their results and lines if those were asked for.</summary>
internal sealed record Batch<TResult>(long Nodes, long Weight, IReadOnlyList<TResult> Results, IReadOnlyList<string> Lines);

/// <summary>A search that hands over its nodes batch by batch. Between batches, each node is either handed over or below a pending one.</summary>
internal interface ISearch<TItem>
{
    bool IsDone { get; }

    /// <summary>The roots of the subtrees that remain, as lines. A batch that throws leaves them as they were.</summary>
    IEnumerable<string> Pending { get; }

    Batch<TResult> NextBatch<TResult>(Request<TItem, TResult> request);
}

/// <summary>Runs searches somewhere else.</summary>
internal interface IDistributor
{
    ISearch<TItem> Start<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<string> roots, Computation computation);
}
