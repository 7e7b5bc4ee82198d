namespace Groebner;

/// <summary>A full-dimensional cone of the Gröbner fan: the closure of the weights that select one reduced marked basis.</summary>
/// <remarks>As in gfan, the cone is not cut to the positive orthant. Cones are equal if their bases are.</remarks>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class GroebnerCone<TRing> : IEquatable<GroebnerCone<TRing>>
{
    private readonly PolynomialRing<TRing> _ring;
    private readonly Terms[] _elements;
    private readonly bool _isProven;
    private readonly int[][] _facets;
    private readonly int[][] _walls;

    // All that needs a linear program is worked out here, while the computation's limits still apply.
    internal GroebnerCone(PolynomialRing<TRing> ring, FanItem item, bool isProven)
    {
        (_ring, _elements, _isProven, OrbitSize) = (ring, item.Cone.Elements, isProven, item.OrbitSize);
        (_facets, _walls, InteriorWeight) = (item.Cone.Weights.Facets, item.Cone.Weights.Walls, [.. item.Cone.Weights.Interior]);
    }

    /// <summary>The cone's basis. Its order is <see cref="InteriorWeight"/> with ties broken by <c>lex</c>.</summary>
    public GroebnerBasis<TRing> Basis =>
        field ??= new(_ring, new MarkedBasis(_elements, _ring.Core.Lex) { IsProven = _isProven }.Under(_ring.Core.Lex.After(InteriorWeight.ToArray())));

    /// <summary>The primitive inner normals of the facets, in lexicographic order.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Facets => _facets.Widen().Publish();

    /// <summary>Those <see cref="Facets"/> that meet the open positive orthant, and so have another cone behind them.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Walls => _walls.Widen().Publish();

    /// <summary>A positive integer weight inside the cone. It picks the marked terms without a tie.</summary>
    public ImmutableArray<BigInteger> InteriorWeight { get; }

    /// <summary>How many cones this one stands for: 1, unless the fan was enumerated up to symmetry.</summary>
    public long OrbitSize { get; }

    /// <summary>The cone on the other side of one of the <see cref="Walls"/>.</summary>
    /// <exception cref="ArgumentException">The vector is not the normal of a wall.</exception>
    public GroebnerCone<TRing> Flip(IEnumerable<BigInteger> wall, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        BigInteger[] normal = Vectors.Primitive(_ring.Core.OnePerVariable(wall));
        var cone = new MarkedCone(_ring.Core, _elements, isPositivelyGraded: false, computation);
        int index = Array.FindIndex(cone.Weights.Candidates, candidate => Vectors.Widen(candidate).SequenceEqual(normal));
        return index >= 0 && cone.Weights.IsWall(index)
            ? Of(_ring, new FlipJob(cone, [index], computation).Run()[0], _isProven, computation)
            : throw new ArgumentException($"({Vectors.Format(normal, ", ")}) is not the inner normal of a facet that meets the open positive orthant.", nameof(wall));
    }

    /// <summary>The cone as a polyhedron, with its rays and its lineality space.</summary>
    /// <param name="restricted">Whether to cut it to the non-negative orthant.</param>
    /// <param name="options">The options.</param>
    public PolyhedralCone ToPolyhedralCone(bool restricted = false, ComputationOptions? options = null) =>
        WeightCone.Polyhedron(_facets, _ring.Core.VariableCount, restricted, new(options));

    /// <inheritdoc/>
    public bool Equals(GroebnerCone<TRing>? other) => Basis.Equals(other?.Basis);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GroebnerCone<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Basis.GetHashCode();

    /// <summary>Writes the cone's basis.</summary>
    public override string ToString() => Basis.ToString();

    internal static GroebnerCone<TRing> Of(PolynomialRing<TRing> ring, Terms[] marked, bool isProven, Computation computation) =>
        new(ring, new(new(ring.Core, marked, isPositivelyGraded: false, computation), 1), isProven);
}
