namespace Groebner;

/// <summary>A tree that is known only through its nodes. Each node stands for its subtree, so nodes are independent jobs.</summary>
/// <typeparam name="TNode">A node: plain data, from which its subtree can be worked out anywhere.</typeparam>
/// <typeparam name="TItem">What a visit finds out about a node.</typeparam>
internal interface ISearchTree<TNode, TItem>
{
    TNode Root { get; }

    /// <summary>A text that differs for any two trees, and stays the same in later versions.</summary>
    string Problem { get; }

    /// <summary>What another process of this version needs to make the same tree. The first entry names its kind.</summary>
    string[] Recipe { get; }

    /// <summary>Works out a node, how many it stands for under symmetry, and its children. Several threads call it at once.</summary>
    (TItem Item, long Weight, IReadOnlyList<TNode> Children) Visit(TNode node);

    /// <summary>Works out a node that was visited before, without its children.</summary>
    TItem Revisit(TNode node, long weight);

    /// <summary>Writes a node on one line.</summary>
    string Format(TNode node);

    TNode Parse(string line);
}
