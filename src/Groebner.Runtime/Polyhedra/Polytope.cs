namespace Groebner;

/// <summary>The convex hull of finitely many integer points. Polytopes are equal if they have the same vertices.</summary>
public sealed class Polytope : IEquatable<Polytope>
{
    private readonly BigInteger[][] _vertices;

    internal Polytope(IEnumerable<BigInteger[]> vertices, int ambientDimension) =>
        (_vertices, AmbientDimension) = ([.. vertices.Order(SequenceComparer<BigInteger>.Instance)], ambientDimension);

    /// <summary>The length of the vectors.</summary>
    public int AmbientDimension { get; }

    /// <summary>The dimension of the affine hull; -1 for the empty polytope.</summary>
    public int Dimension => RowSpace.Of(AmbientDimension + 1, _vertices.Select(Lift)).Rank - 1;

    /// <summary>The vertices, in lexicographic order.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Vertices => _vertices.Publish();

    /// <summary>The polytope of all sums of a point of this one and a point of another.</summary>
    public Polytope MinkowskiSum(Polytope other, ComputationOptions? options = null) => other?.AmbientDimension == AmbientDimension
        ? Hull(_vertices.SelectMany(u => other._vertices.Select(v => Vectors.Combine(1, u, 1, v))), AmbientDimension, new(options))
        : throw new ArgumentException("The polytopes lie in different spaces.", nameof(other));

    /// <summary>The fan of outer normals. Its maximal cones stand as the vertices do: each holds the weights that are greatest at its vertex.</summary>
    /// <exception cref="InvalidOperationException">The polytope is empty.</exception>
    public PolyhedralFan NormalFan(ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return _vertices.Length > 0 ? new(computation.Map(_vertices, 100.0 * _vertices.Length * _vertices.Length, NormalCone), computation) : throw new InvalidOperationException("The empty polytope has no normal fan.");

        PolyhedralCone NormalCone(BigInteger[] vertex) => new(
            [.. new Inequalities<BigInteger>([.. _vertices.Where(other => other != vertex).Select(other => Vectors.Combine(1, vertex, -1, other))], AmbientDimension, computation, Goal.Redundancy).Irredundant],
            [],
            AmbientDimension,
            computation);
    }

    /// <inheritdoc/>
    public bool Equals(Polytope? other) => other?.AmbientDimension == AmbientDimension && _vertices.SequenceEqual(other._vertices, SequenceComparer<BigInteger>.Instance);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polytope);

    /// <inheritdoc/>
    public override int GetHashCode() => _vertices.Aggregate(0, (hash, vertex) => HashCode.Combine(hash, SequenceComparer<BigInteger>.Instance.GetHashCode(vertex)));

    // A point is a vertex if, at height one, the others' inequalities do not imply its own.
    internal static Polytope Hull(IEnumerable<BigInteger[]> points, int dimension, Computation computation) =>
        new(new Inequalities<BigInteger>([.. points.Distinct(SequenceComparer<BigInteger>.Instance).Select(Lift)], dimension + 1, computation, Goal.Redundancy).Irredundant.Select(point => point[1..]), dimension);

    private static BigInteger[] Lift(BigInteger[] point) => [1, .. point];
}
