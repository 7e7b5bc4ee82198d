namespace Groebner;

/// <summary>Sets that are Gröbner bases in every order.</summary>
internal static class Universal
{
    public static Terms[] Basis<TRing>(PolynomialRing<TRing> ring, Traversal<Terms[], FanItem> fan)
    {
        Order order = ring.Core.Grevlex;
        HashSet<Polynomial<TRing>> union = [];
        foreach (Polynomial<TRing>[] basis in fan.Select(item => Array.ConvertAll(item.Cone.Elements, element => ring.Wrap(element) / order.Sort(element).Coefficient(0))))
        {
            union.UnionWith(basis);
        }

        return [.. union.Select(polynomial => order.Sort(polynomial.Core)).OrderBy(terms => terms.Lead, order).ThenBy(terms => PolynomialWriter.Format(ring.Core, terms), StringComparer.Ordinal)];
    }

    /// <summary>Whether, for every order in a cone, each marked monomial leads one of some members. Which one may vary within the cone.</summary>
    public static bool Covers(Terms[] members, MarkedCone cone, Computation computation) => Array.TrueForAll(cone.Elements, element => Covers(
        cone.Weights.Walls,
        members.Where(member => member.Support.Contains(element.Lead)).Select(member => LeadingNormals(member, element.Lead)).ToArray(),
        cone.Ring.VariableCount,
        computation));

    /// <summary>The inner normals of the cone of weights for which a monomial leads a polynomial.</summary>
    public static int[][] LeadingNormals(Terms terms, ExponentVector lead) => [.. terms.Support.Where(other => other != lead).Select(lead.Minus)];

    // What the first cone leaves of the region falls into one piece for each of its inequalities: where that is the first to fail.
    private static bool Covers(int[][] region, ArraySegment<int[][]> cones, int dimension, Computation computation) =>
        WeightCone.PositivePoint(region, dimension, computation) is null || (cones.Count > 0 && Enumerable.Range(0, cones[0].Length).All(k =>
            Covers([.. region, .. cones[0][..k], Array.ConvertAll(cones[0][k], entry => -entry)], cones[1..], dimension, computation)));
}
