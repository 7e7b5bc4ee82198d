using System.Globalization;

namespace Groebner;

/// <summary>
/// Avis and Fukuda's traversal, depth first in batches. It keeps only the nodes that wait for a visit, never those that had one,
/// and its threads run only while the consumer asks for more.
/// </summary>
internal sealed class ReverseSearch<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<TNode> roots, Computation computation) : ISearch<TItem>
{
    // The first few nodes run on the calling thread, so that small trees start no others.
    private const int NodesBeforeThreads = 16;

    private readonly List<TNode> _pending = [.. roots];
    private long _visited;

    /// <summary>Larger batches keep the threads busier, and leave more nodes pending.</summary>
    public int BatchSize { get; init; } = 32 * computation.Options.Threads;

    public bool IsDone => _pending.Count == 0;

    public IEnumerable<string> Pending => _pending.Select(tree.Format);

    /// <summary>Works out the item of a line that a batch gave.</summary>
    public static TItem Revisit(ISearchTree<TNode, TItem> tree, string line)
    {
        string[] parts = line.Split(' ', 2);
        return tree.Revisit(tree.Parse(parts[1]), long.Parse(parts[0], CultureInfo.InvariantCulture));
    }

    public void Add(TNode root) => _pending.Add(root);

    public Batch<TResult> NextBatch<TResult>(Request<TItem, TResult> request)
    {
        int count = Math.Min(_pending.Count, BatchSize);
        double work = (_visited += count) * (double)computation.Tuning.ParallelWork / NodesBeforeThreads;
        (long Weight, IReadOnlyList<TNode> Children, TResult[] Result, string[] Line)[] visits = computation.Map(_pending[^count..], work, node =>
        {
            (TItem item, long weight, IReadOnlyList<TNode> children) = tree.Visit(node);
            return (weight, children, (TResult[])(request.Map is { } map ? [map(item)] : []), (string[])(request.KeepsLines ? [FormattableString.Invariant($"{weight} {tree.Format(node)}")] : []));
        });
        _pending.RemoveRange(_pending.Count - count, count);
        _pending.AddRange(visits.SelectMany(visit => visit.Children));
        return new(count, visits.Sum(visit => visit.Weight), [.. visits.SelectMany(visit => visit.Result)], [.. visits.SelectMany(visit => visit.Line)]);
    }
}
