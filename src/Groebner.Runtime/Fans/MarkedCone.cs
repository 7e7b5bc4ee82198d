namespace Groebner;

/// <summary>A reduced marked basis, which needs no order, and the cone of the weights that mark it so.</summary>
internal sealed class MarkedCone(Ring ring, Terms[] elements, bool isPositivelyGraded, Computation computation)
{
    public Ring Ring => ring;

    public Terms[] Elements => elements;

    public WeightCone Weights { get; } = new(Markings.Normals(elements), ring.VariableCount, isPositivelyGraded, computation);

    /// <summary>The basis under an order from inside the cone, in that order's fixed sequence.</summary>
    public MarkedBasis Sorted() => new MarkedBasis(elements, ring.Lex).Under(ring.Lex.After(Weights.Interior));
}
