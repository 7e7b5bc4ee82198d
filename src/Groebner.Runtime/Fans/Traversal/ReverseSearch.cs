namespace Groebner;

/// <summary>
/// Avis and Fukuda's traversal, depth first in batches. It keeps only the nodes that wait for a visit, never those that had one,
/// and its threads run only while the consumer asks for more.
/// </summary>
internal sealed class ReverseSearch<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<TNode> roots, Computation computation)
{
    private const int BatchPerThread = 32;

    // The first few nodes run on the calling thread, so that small trees start no others.
    private const int NodesBeforeThreads = 16;

    private readonly List<TNode> _pending = [.. roots];
    private long _visited;

    /// <summary>The roots of the subtrees that have not been visited. A batch that throws leaves them as they were.</summary>
    public IReadOnlyList<TNode> Pending => _pending;

    /// <summary>Visits some nodes. The consumer's map runs on the worker threads.</summary>
    public TResult[] NextBatch<TResult>(Func<TNode, TItem, long, TResult> map)
    {
        int count = Math.Min(_pending.Count, BatchPerThread * computation.Options.Threads);
        (TResult Result, IReadOnlyList<TNode> Children)[] visits = computation.Map(
            _pending[^count..],
            (_visited += count) * (double)computation.Tuning.ParallelWork / NodesBeforeThreads,
            node =>
            {
                (TItem item, long weight, IReadOnlyList<TNode> children) = tree.Visit(node);
                return (map(node, item, weight), children);
            });
        _pending.RemoveRange(_pending.Count - count, count);
        _pending.AddRange(visits.SelectMany(visit => visit.Children));
        return Array.ConvertAll(visits, visit => visit.Result);
    }
}
