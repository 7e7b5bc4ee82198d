namespace Groebner;

/// <summary>One wall of a Gröbner walk.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class WalkStep<TRing>
{
    internal WalkStep(ImmutableArray<BigInteger> weight, ImmutableArray<Polynomial<TRing>> initialForms, GroebnerBasis<TRing> basis) =>
        (Weight, InitialForms, Basis) = (weight, initialForms, basis);

    /// <summary>
    /// Where the path meets the wall, as a primitive vector. For the generic walk it is the point without its infinitesimal part,
    /// which the first rows of the new basis's order give.
    /// </summary>
    public ImmutableArray<BigInteger> Weight { get; }

    /// <summary>The initial forms there of the basis before the wall.</summary>
    public ImmutableArray<Polynomial<TRing>> InitialForms { get; }

    /// <summary>The basis after the wall.</summary>
    public GroebnerBasis<TRing> Basis { get; }
}
