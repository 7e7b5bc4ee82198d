namespace Groebner;

/// <summary>A rational polyhedral cone of any dimension, in both of its descriptions. All vectors are primitive, and cones are equal if they have the same points.</summary>
public sealed class PolyhedralCone : IEquatable<PolyhedralCone>
{
    internal PolyhedralCone(IReadOnlyList<BigInteger[]> inequalities, IEnumerable<BigInteger[]> equations, int ambientDimension, Computation computation)
    {
        var description = new DoubleDescription(inequalities, equations, ambientDimension, computation);
        AmbientDimension = ambientDimension;
        LineVectors = Canonical(description.Lines);
        EquationVectors = [.. RowSpace.Of(ambientDimension, description.Lines.Concat(description.Rays.Select(ray => ray.Vector))).Kernel()];
        RayVectors = Project(description.Rays.Select(ray => ray.Vector), LineVectors);

        // The facets are the inequalities whose sets of tight rays are maximal among the proper ones.
        (BigInteger[] Normal, HashSet<int> Rays)[] proper = [.. inequalities
            .Select((normal, k) => (Normal: normal, Rays: Enumerable.Range(0, description.Rays.Count).Where(i => !(description.Rays[i].Tight >> k).IsEven).ToHashSet()))
            .Where(face => face.Rays.Count < description.Rays.Count)];
        FacetVectors = Project(proper.Where(face => !Array.Exists(proper, other => face.Rays.IsProperSubsetOf(other.Rays))).Select(face => face.Normal), EquationVectors);

        BigInteger[][] Canonical(IEnumerable<BigInteger[]> basis) => [.. RowSpace.Of(ambientDimension, RowSpace.Of(ambientDimension, basis).Kernel()).Kernel()];
    }

    /// <summary>The length of the vectors.</summary>
    public int AmbientDimension { get; }

    /// <summary>The dimension of the cone's span.</summary>
    public int Dimension => AmbientDimension - EquationVectors.Length;

    /// <summary>The inner normals of the facets, within the cone's span.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Facets => FacetVectors.Publish();

    /// <summary>A basis of the vectors that are orthogonal to the cone.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Equations => EquationVectors.Publish();

    /// <summary>The extreme rays of the part that is orthogonal to the <see cref="LinealitySpace"/>.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Rays => RayVectors.Publish();

    /// <summary>A basis of the largest linear space in the cone.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> LinealitySpace => LineVectors.Publish();

    /// <summary>A point that lies on no facet: the sum of the rays.</summary>
    public ImmutableArray<BigInteger> RelativeInteriorPoint => [.. Vectors.Primitive(RayVectors.Aggregate(new BigInteger[AmbientDimension], (sum, ray) => Vectors.Combine(1, sum, 1, ray)))];

    internal BigInteger[][] FacetVectors { get; }

    internal BigInteger[][] EquationVectors { get; }

    internal BigInteger[][] RayVectors { get; }

    internal BigInteger[][] LineVectors { get; }

    /// <summary>Whether a point lies in the cone or on its boundary.</summary>
    public bool Contains(params IEnumerable<BigInteger> point)
    {
        BigInteger[] vector = [.. point];
        return vector.Length == AmbientDimension
            ? Array.TrueForAll(EquationVectors, normal => Vectors.Dot(normal, vector).IsZero) && Array.TrueForAll(FacetVectors, normal => Vectors.Dot(normal, vector).Sign >= 0)
            : throw new ArgumentException($"The point has {vector.Length} coordinates, not {AmbientDimension}.", nameof(point));
    }

    /// <inheritdoc/>
    public bool Equals(PolyhedralCone? other) => other?.AmbientDimension == AmbientDimension
        && RayVectors.SequenceEqual(other.RayVectors, SequenceComparer<BigInteger>.Instance) && LineVectors.SequenceEqual(other.LineVectors, SequenceComparer<BigInteger>.Instance);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolyhedralCone);

    /// <inheritdoc/>
    public override int GetHashCode() => RayVectors.Aggregate(Dimension, (hash, ray) => HashCode.Combine(hash, SequenceComparer<BigInteger>.Instance.GetHashCode(ray)));

    /// <summary>The distinct projections of some vectors to the orthogonal complement of a space, sorted.</summary>
    private static BigInteger[][] Project(IEnumerable<BigInteger[]> vectors, BigInteger[][] space)
    {
        List<BigInteger[]> orthogonal = [];
        Array.ForEach(space, vector => orthogonal.Add(Remove(vector)));
        return [.. vectors.Select(Remove).Distinct(SequenceComparer<BigInteger>.Instance).Order(SequenceComparer<BigInteger>.Instance)];

        BigInteger[] Remove(BigInteger[] vector) => Vectors.Primitive(orthogonal.Aggregate(vector, (rest, axis) =>
            Vectors.Dot(rest, axis) is { IsZero: false } along ? Vectors.Primitive(Vectors.Combine(Vectors.Dot(axis, axis), rest, -along, axis)) : rest));
    }
}
