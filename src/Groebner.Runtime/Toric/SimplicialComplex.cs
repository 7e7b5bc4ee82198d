namespace Groebner;

/// <summary>A family of sets of the vertices 0, …, n − 1 that holds the subsets of its members. A triangulation is one on the positions of columns.</summary>
public sealed class SimplicialComplex : IEquatable<SimplicialComplex>
{
    /// <summary>Creates the complex of all subsets of some faces.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is negative or not below the count.</exception>
    public SimplicialComplex(int vertexCount, IEnumerable<IEnumerable<int>> faces)
        : this(vertexCount, Sets.Maximal(faces.Select(face => Sets.Of(face.Select(vertex => vertex >= 0 && vertex < vertexCount ? vertex : throw new ArgumentOutOfRangeException(nameof(faces)))))))
        => ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);

    internal SimplicialComplex(int vertexCount, BigInteger[] facets) => (VertexCount, FacetSets) = (vertexCount, [.. facets.Order()]);

    /// <summary>The number of vertices, used or not.</summary>
    public int VertexCount { get; }

    /// <summary>The maximal faces, in lexicographic order.</summary>
    public ImmutableArray<ImmutableArray<int>> Facets => Sets.Publish(FacetSets);

    internal BigInteger[] FacetSets { get; }

    /// <summary>Whether some vertices form a face.</summary>
    public bool Contains(params IEnumerable<int> face) => face.ToArray() is var vertices && Array.TrueForAll(vertices, vertex => vertex >= 0 && vertex < VertexCount)
        && Sets.Of(vertices) is var set && Array.Exists(FacetSets, facet => (facet & set) == set);

    /// <inheritdoc/>
    public bool Equals(SimplicialComplex? other) => other?.VertexCount == VertexCount && FacetSets.AsSpan().SequenceEqual(other.FacetSets);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SimplicialComplex);

    /// <inheritdoc/>
    public override int GetHashCode() => SequenceComparer<BigInteger>.Instance.GetHashCode(FacetSets);

    /// <summary>Writes the facets as TOPCOM does: <c>{{0,1},{1,3}}</c>.</summary>
    public override string ToString() => $"{{{string.Join(",", Facets.Select(facet => $"{{{string.Join(",", facet)}}}"))}}}";
}

/// <summary>The correspondence between simplicial complexes and squarefree monomial ideals.</summary>
public static class StanleyReisnerExtensions
{
    /// <summary>The ideal of the products of variables that are no faces.</summary>
    /// <exception cref="ArgumentException">The ring does not have one variable for each vertex.</exception>
    public static Ideal<TRing> StanleyReisnerIdeal<TRing>(this PolynomialRing<TRing> ring, SimplicialComplex complex, ComputationOptions? options = null) => complex?.VertexCount == ring.Variables.Length
        ? Squarefree(ring, Sets.MinimalTransversals(complex.FacetSets.Select(facet => Sets.All(complex.VertexCount) ^ facet), new(options)))
        : throw new ArgumentException($"The complex needs one vertex for each variable of {ring}.", nameof(complex));

    /// <summary>The complex whose Stanley–Reisner ideal is the radical of a monomial ideal.</summary>
    /// <exception cref="InvalidOperationException">The ideal is not a monomial ideal.</exception>
    public static SimplicialComplex StanleyReisnerComplex<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => Complex(Monomials(ideal, options), options);

    /// <summary>The radical of a monomial ideal.</summary>
    /// <exception cref="InvalidOperationException">The ideal is not a monomial ideal.</exception>
    public static Ideal<TRing> MonomialRadical<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => Squarefree(ideal.Ring, Sets.Minimal(Supports(Monomials(ideal, options))));

    /// <summary>The complex of the radical of the initial ideal. For a toric ideal it is the regular triangulation of the order's weight.</summary>
    public static SimplicialComplex InitialComplex<TRing>(this GroebnerBasis<TRing> basis, ComputationOptions? options = null) => Complex(basis.Core, options);

    private static MarkedBasis Monomials<TRing>(Ideal<TRing> ideal, ComputationOptions? options) => ideal.Grevlex(new(options)) is var basis && Array.TrueForAll(basis.Elements, element => element.Count == 1)
        ? basis
        : throw new InvalidOperationException("The ideal is not a monomial ideal.");

    private static IEnumerable<BigInteger> Supports(MarkedBasis basis) => basis.Leads.Select(lead => Sets.Of(Enumerable.Range(0, lead.Count).Where(i => lead[i] > 0)));

    private static SimplicialComplex Complex(MarkedBasis basis, ComputationOptions? options) =>
        new(basis.Ring.VariableCount, Array.ConvertAll(Sets.MinimalTransversals(Supports(basis), new(options)), cover => Sets.All(basis.Ring.VariableCount) ^ cover));

    private static Ideal<TRing> Squarefree<TRing>(PolynomialRing<TRing> ring, BigInteger[] supports) =>
        new(ring, [.. supports.Order().Select(support => ring.Core.Term(1, new([.. Enumerable.Range(0, ring.Core.VariableCount).Select(i => Sets.Has(support, i) ? 1 : 0)])))]);
}
