namespace Groebner;

/// <summary>
/// The path of Fukuda, Jensen, Lauritzen and Thomas: from Σ εⁱ·sᵢ to Σ δʲ·tⱼ, for the rows of the two orders and infinitesimal δ ≪ ε.
/// It crosses only facets, and its points are short lists of small rows instead of large weights.
/// </summary>
internal sealed class GenericPath(Order start, Order target) : IPath
{
    public Wall? Next(MarkedBasis basis)
    {
        // A wall comes before another exactly if the other's crossing point lies on its negative side.
        BigInteger[][]? first = null;
        foreach (Terms element in basis.Elements)
        {
            foreach (ExponentVector monomial in element.Support.Where(monomial => target.Compare(monomial, element.Lead) > 0))
            {
                int[] normal = element.Lead.Minus(monomial);
                if (first is null || first.Select(row => Vectors.Dot(row, normal).Sign).FirstOrDefault(sign => sign != 0) < 0)
                {
                    first = CrossingPoint(normal);
                }
            }
        }

        return first is null ? null : new(first, target.After(first));
    }

    // The point is (s·v)·t − (t·v)·s. Once a row of t does not vanish on v, the rows of s fill up all that is orthogonal to v.
    private BigInteger[][] CrossingPoint(int[] normal)
    {
        int deciding = Array.FindIndex(target.Rows, row => !Vectors.Dot(row, normal).IsZero);
        BigInteger[] t = target.Rows[deciding];
        IEnumerable<BigInteger[]> rows = start.Rows.Select(s => Vectors.Primitive(Vectors.Combine(Vectors.Dot(s, normal), t, -Vectors.Dot(t, normal), s)));
        return [.. target.Rows[..deciding], .. rows.Where(row => Array.Exists(row, entry => !entry.IsZero))];
    }
}
