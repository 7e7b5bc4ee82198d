namespace Groebner;

/// <summary>A cone of the fan, and the size of its orbit under the symmetry in use.</summary>
internal readonly record struct FanItem(MarkedCone Cone, long OrbitSize);

/// <summary>
/// A spanning tree of the Gröbner fan. Crossing a wall toward the side that the root's order prefers never goes in a circle
/// and ends at the root; a cone's parent lies behind the first such wall.
/// </summary>
internal class GroebnerTree(MarkedBasis root, Computation computation) : ISearchTree<Terms[], FanItem>
{
    private static readonly ParseLimits Unlimited = new() { Variables = int.MaxValue, NumberBits = int.MaxValue, Expansion = long.MaxValue };

    private readonly bool _isPositivelyGraded = WeightCone.PositiveSolution(Markings.Normals(root.Elements).Widen(), root.Ring.VariableCount, computation) is not null;

    public static GroebnerTree Of(MarkedBasis root, int[][]? symmetry, Computation computation) =>
        symmetry is null ? new GroebnerTree(root, computation) : new OrbitTree(root, symmetry, computation);

    public static GroebnerTree FromRecipe(string[] recipe, Computation computation)
    {
        Ring ring = RingParser.Parse(recipe[1], Unlimited);
        int[][]? symmetry = recipe.Length == 3 ? null : [.. recipe[3..].Select(images => Array.ConvertAll(images.Split(','), image => (int)Rational.Parse(image).Numerator))];
        return Of(new(Parse(ring, recipe[2]), ring.Grevlex), symmetry, computation);
    }

    public Terms[] Root => root.Elements;

    public virtual string Problem => $"fan {root.Ring} {Format(Root)}";

    public virtual string[] Recipe => ["fan", root.Ring.ToString(), Format(Root)];

    public Ring Ring => root.Ring;

    protected Order Order => root.Order;

    protected Computation Computation => computation;

    public virtual (FanItem Item, long Weight, IReadOnlyList<Terms[]> Children) Visit(Terms[] node)
    {
        MarkedCone cone = Cone(node);
        int[][] normals = cone.Weights.Candidates;
        int[] upward = [.. Enumerable.Range(0, normals.Length).Where(k => Order.Sign(normals[k]) > 0 && cone.Weights.IsWall(k))];
        Terms[][] neighbours = upward.Length == 0 ? [] : new FlipJob(cone, upward, computation).Run();
        return (new(cone, 1), 1, [.. neighbours.Where((neighbour, k) => IsParentWall(Cone(neighbour).Weights, Array.ConvertAll(normals[upward[k]], entry => -entry)))]);
    }

    public FanItem Revisit(Terms[] node, long weight) => new(Cone(node), weight);

    public string Format(Terms[] node) => PolynomialWriter.Format(root.Ring, node);

    public Terms[] Parse(string line) => Parse(root.Ring, line);

    protected MarkedCone Cone(Terms[] basis) => new(root.Ring, basis, _isPositivelyGraded, computation);

    /// <summary>Whether a wall is the first that leads down. Only the normals before it need a linear program.</summary>
    protected bool IsParentWall(WeightCone cone, int[] wall)
    {
        for (int k = 0; !cone.Candidates[k].AsSpan().SequenceEqual(wall); k++)
        {
            if (Order.Sign(cone.Candidates[k]) < 0 && cone.IsWall(k))
            {
                return false;
            }
        }

        return Order.Sign(wall) < 0;
    }

    private static Terms[] Parse(Ring ring, string line) => Array.ConvertAll(
        line[1..^1].Split(", ", StringSplitOptions.RemoveEmptyEntries), element => ring.Create(PolynomialParser.Parse(element, ring.Variables, ring.Characteristic, Unlimited)));
}
