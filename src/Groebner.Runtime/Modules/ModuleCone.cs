namespace Groebner;

/// <summary>A marked basis of a submodule and its cone. A point has one weight vector for each class of the type, and then one shift for each position.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class ModuleCone<TRing>
{
    internal ModuleCone(ModuleBasis<TRing> basis, int[][] classes, Computation computation)
    {
        (Ring ring, int n) = (basis.Submodule.Free, basis.Submodule.Free.FirstPosition);
        int weights = classes.Length * n, dimension = weights + ring.Rank;

        // Terms in different classes are compared by the type alone.
        BigInteger[][] normals = [.. classes.SelectMany((members, k) => Markings.Normals(Array.FindAll(basis.Core.Core.Elements, element => members.Contains(ring.PositionOf(element.Lead))))
            .Where(normal => Enumerable.Range(0, ring.Rank).All(position => normal[n + position] == 0 || members.Contains(position)))
            .Select(normal => Vectors.Widen([.. new int[k * n], .. normal[..n], .. new int[weights - ((k + 1) * n)], .. normal[n..]])))];
        (Basis, Cone) = (basis, new([.. Enumerable.Range(0, weights).Select(i => Vectors.Unit(dimension, i)), .. normals], [], dimension, computation));
    }

    /// <summary>The basis. Its order is one of the type that has it.</summary>
    public ModuleBasis<TRing> Basis { get; }

    /// <summary>The points without negative weights for which no term is heavier than the marked one.</summary>
    public PolyhedralCone Cone { get; }

    /// <summary>Whether the cone has full dimension. If not, the basis lives on a wall, where the positions break a tie in different ways.</summary>
    public bool IsFullDimensional => Cone.Dimension == Cone.AmbientDimension;

    /// <summary>Writes the basis.</summary>
    public override string ToString() => Basis.ToString();
}
