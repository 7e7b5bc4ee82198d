namespace Groebner;

/// <summary>Marked polynomials that come without an order.</summary>
internal static class Markings
{
    /// <summary>The distinct primitive vectors from the other terms to the marked ones.</summary>
    public static HashSet<int[]> Normals(Terms[] marked)
    {
        HashSet<int[]> normals = new(SequenceComparer<int>.Instance);
        foreach (Terms element in marked)
        {
            for (int term = 1; term < element.Count; term++)
            {
                normals.Add(WeightCone.MakePrimitive(element.Lead.Minus(element[term])));
            }
        }

        return normals;
    }

    /// <summary>A positive weight that picks the marked terms without a tie, or null.</summary>
    public static BigInteger[]? Weight(Ring ring, Terms[] marked, Computation computation) => WeightCone.PositivePoint(Normals(marked), ring.VariableCount, computation);

    /// <summary>Proves that marked polynomials are a basis in some order, and reduces it.</summary>
    public static MarkedBasis Check(Ring ring, Terms[] marked, Computation computation)
    {
        Order order = ring.Grevlex.After(Weight(ring, marked, computation) ?? throw new ArgumentException("No monomial order has the marked terms as its leading terms."));
        var engine = new ExactEngine(ring, computation);
        return new Criterion(marked, [], order, computation).Run()
            ? new(engine.Sort(engine.Interreduce(Engine.Minimize(marked), order), order), order) { IsProven = true }
            : throw new ArgumentException("The marked polynomials are not a Gröbner basis: an S-polynomial does not reduce to zero.");
    }
}
