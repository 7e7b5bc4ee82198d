namespace Groebner;

/// <summary>
/// A spanning tree of the orbits of cones under permutations of the variables. Initial ideals are ranked by the least monomial
/// on which they differ: the one that lacks it is lower. Every step toward the root lowers a cone, so with the lowest cone of each
/// orbit standing for it, the parents' orbits lead to the root's too, and no table of orbits is needed.
/// </summary>
internal sealed class OrbitTree : GroebnerTree
{
    private readonly int[][] _generators;
    private readonly int[][] _group;

    public OrbitTree(MarkedBasis root, int[][] generators, Computation computation)
        : base(root, computation)
    {
        foreach (int[] permutation in generators)
        {
            PermutationGroup.Check(permutation, root.Ring.VariableCount);
            if (!root.Contains(Array.ConvertAll(root.Elements, element => Permute(element, permutation)), computation))
            {
                throw new ArgumentException($"The permutation ({string.Join(",", permutation)}) is not a symmetry: it does not map the ideal to itself.");
            }
        }

        (_generators, _group) = (generators, PermutationGroup.Generate(generators, root.Ring.VariableCount, computation));
    }

    public override string Problem => $"{base.Problem} {string.Join(" ", _group.Order(SequenceComparer<int>.Instance).Select(permutation => string.Join(",", permutation)))}";

    public override string[] Recipe => [.. base.Recipe, .. _generators.Append(_group[0]).Select(permutation => string.Join(",", permutation))];

    public override (FanItem Item, long Weight, IReadOnlyList<Terms[]> Children) Visit(Terms[] node)
    {
        MarkedCone cone = Cone(node);
        (ExponentVector[] ownLeads, List<int[]> stabilizer) = Lowest(node);

        // Walls that the cone's own symmetries exchange lead to the same orbit.
        int[][] normals = cone.Weights.Candidates;
        int[] walls = [.. Enumerable.Range(0, normals.Length).Where(k => cone.Weights.IsWall(k)
            && stabilizer.TrueForAll(permutation => SequenceComparer<int>.Instance.Compare(normals[k], PermutationGroup.Apply(permutation, normals[k])) <= 0))];
        List<Terms[]> children = [];
        foreach ((int wall, Terms[] neighbour) in walls.Zip(new FlipJob(cone, walls, Computation).Run()))
        {
            (ExponentVector[] leads, List<int[]> lowering) = Lowest(neighbour);
            if (Compare(leads, ownLeads) > 0)
            {
                Terms[] lowest = Array.ConvertAll(neighbour, element => Permute(element, lowering[0]));
                WeightCone weights = Cone(lowest).Weights;
                int[] back = Array.ConvertAll(normals[wall], entry => -entry);
                if (lowering.Exists(permutation => IsParentWall(weights, PermutationGroup.Apply(permutation, back))))
                {
                    children.Add(lowest);
                }
            }
        }

        long orbitSize = _group.Length / stabilizer.Count;
        return (new(cone, orbitSize), orbitSize, children);
    }

    private static Terms Permute(Terms terms, int[] permutation) => terms.Map(permutation.Length, monomial => new(PermutationGroup.Apply(permutation, monomial.Span)));

    /// <summary>The rising leading monomials of the lowest cone in the orbit, and all permutations that lead there.</summary>
    private (ExponentVector[] Leads, List<int[]> Permutations) Lowest(Terms[] basis)
    {
        (ExponentVector[]? lowest, List<int[]> permutations) = (null, []);
        ExponentVector[] given = [.. basis.Select(element => element.Lead).Order(Order)];
        foreach (int[] permutation in _group)
        {
            Computation.Check();
            if (Image(given, permutation, lowest) is { } leads && (lowest is null ? -1 : Compare(leads, lowest)) is <= 0 and var sign)
            {
                (lowest, permutations) = (leads, sign < 0 ? [] : permutations);
                permutations.Add(permutation);
            }
        }

        return (lowest ?? throw new UnreachableException(), permutations);
    }

    // Most images are ruled out by one monomial below the least of the best so far.
    private ExponentVector[]? Image(ExponentVector[] leads, int[] permutation, ExponentVector[]? best)
    {
        var image = new ExponentVector[leads.Length];
        for (int k = 0; k < image.Length; k++)
        {
            image[k] = new(PermutationGroup.Apply(permutation, leads[k].Span));
            if (best is not null && Order.Compare(image[k], best[0]) < 0)
            {
                return null;
            }
        }

        Array.Sort(image, Order);
        return image;
    }

    private int Compare(ExponentVector[] left, ExponentVector[] right)
    {
        int k = left.AsSpan().CommonPrefixLength(right);
        return k == left.Length || k == right.Length ? left.Length - right.Length : Order.Compare(right[k], left[k]);
    }
}
