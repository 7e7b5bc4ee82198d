namespace Groebner;

/// <summary>Subdivisions of the cone that a matrix's columns span. For points in affine space, give the matrix a row of ones.</summary>
/// <remarks>Volumes are measured in the lattice that the columns span.</remarks>
public static class TriangulationExtensions
{
    /// <summary>The maximal cells, as positions of columns, that are seen from below when each column is lifted to its weight.</summary>
    /// <exception cref="ArgumentException">There is not one weight for each column, or the lifted cone has no lower side.</exception>
    public static ImmutableArray<ImmutableArray<int>> RegularSubdivision(this IntegerMatrix matrix, IEnumerable<BigInteger> weight, ComputationOptions? options = null)
    {
        (BigInteger[] heights, Computation computation) = ([.. weight], new(options));
        var configuration = new Configuration(matrix, computation);
        return heights.Length != matrix.ColumnCount ? throw new ArgumentException($"There are {heights.Length} weights, but the matrix has {matrix.ColumnCount} columns.", nameof(weight))
            : configuration.Subdivision(heights, computation) is { Length: > 0 } cells ? Sets.Publish(cells)
            : throw new ArgumentException("The weight is negative on a non-negative dependency of the columns, so it gives no subdivision.", nameof(weight));
    }

    /// <summary>Whether a complex is the regular subdivision of some weight, and so also a triangulation.</summary>
    public static bool IsRegularTriangulation(this IntegerMatrix matrix, SimplicialComplex complex, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        var configuration = new Configuration(matrix, computation);
        if (!HasOnlySimplices(configuration, complex))
        {
            return false;
        }

        BigInteger[][] above = [.. complex.FacetSets.SelectMany(simplex => Sets.Members(Sets.All(matrix.ColumnCount) ^ simplex).Select(point => configuration.Circuit(simplex, point).Vector)).Distinct()];
        return new Inequalities<BigInteger>(above, matrix.ColumnCount, computation).InteriorPoint() is { } weight && configuration.Subdivision(weight, computation).Order().SequenceEqual(complex.FacetSets);
    }

    /// <summary>Whether each simplex of a triangulation has volume one.</summary>
    /// <exception cref="ArgumentException">A facet is not a full-dimensional simplex.</exception>
    public static bool IsUnimodular(this IntegerMatrix matrix, SimplicialComplex triangulation) =>
        Checked(matrix, triangulation) is var configuration && Array.TrueForAll(triangulation.FacetSets, simplex => configuration.Volume(simplex).IsOne);

    /// <summary>Gelfand, Kapranov and Zelevinsky's vector: for each column, the volume of the simplices that have it as a vertex.</summary>
    /// <exception cref="ArgumentException">A facet is not a full-dimensional simplex.</exception>
    public static ImmutableArray<BigInteger> GkzVector(this IntegerMatrix matrix, SimplicialComplex triangulation) => [.. Checked(matrix, triangulation).GkzVector(triangulation.FacetSets)];

    /// <summary>All regular triangulations, found by flips as they are asked for. They need not use every column.</summary>
    public static IEnumerable<SimplicialComplex> RegularTriangulations(this IntegerMatrix matrix, ComputationOptions? options = null)
    {
        foreach (SimplicialComplex triangulation in Each(matrix, new(options), (configuration, simplices) => new SimplicialComplex(configuration.Count, simplices)))
        {
            yield return triangulation;
        }
    }

    /// <summary>The fan whose maximal cones hold the weights that give one regular triangulation.</summary>
    public static PolyhedralFan SecondaryFan(this IntegerMatrix matrix, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return new(
            Each(matrix, computation, (configuration, simplices) => new PolyhedralCone(Array.ConvertAll(configuration.Folds(simplices), fold => fold.Vector), [], configuration.Count, computation)),
            computation);
    }

    /// <summary>The polytope whose vertices are the GKZ vectors of the regular triangulations.</summary>
    /// <exception cref="InvalidOperationException">The columns do not lie on one hyperplane off the origin.</exception>
    public static Polytope SecondaryPolytope(this IntegerMatrix matrix, ComputationOptions? options = null) => !RowSpace.Of(matrix.ColumnCount, matrix.Entries).Add(Vectors.Ones(matrix.ColumnCount))
        ? new(Each(matrix, new(options), (configuration, simplices) => configuration.GkzVector(simplices)), matrix.ColumnCount)
        : throw new InvalidOperationException("A secondary polytope needs columns that lie on one hyperplane off the origin; add a row of ones.");

    private static IEnumerable<T> Each<T>(IntegerMatrix matrix, Computation computation, Func<Configuration, BigInteger[], T> map)
    {
        var configuration = new Configuration(matrix, computation);
        return new Traversal<BigInteger[], BigInteger[]>(new TriangulationTree(configuration, computation), computation).Select(simplices => map(configuration, simplices));
    }

    private static bool HasOnlySimplices(Configuration configuration, SimplicialComplex complex) =>
        (complex ?? throw new ArgumentNullException(nameof(complex))).VertexCount == configuration.Count && Array.TrueForAll(complex.FacetSets, configuration.IsSimplex);

    private static Configuration Checked(IntegerMatrix matrix, SimplicialComplex triangulation) => new Configuration(matrix, new(null)) is var configuration && HasOnlySimplices(configuration, triangulation)
        ? configuration
        : throw new ArgumentException("The complex does not consist of full-dimensional simplices on the matrix's columns.", nameof(triangulation));
}
