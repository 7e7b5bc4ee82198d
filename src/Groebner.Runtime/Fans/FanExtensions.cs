namespace Groebner;

/// <summary>How to enumerate a fan.</summary>
public sealed record FanOptions
{
    /// <summary>
    /// Generators of a group of permutations of the variables that fix the ideal, each as the images of 0, …, n − 1.
    /// One cone of each orbit is then given, with its <see cref="GroebnerCone{TRing}.OrbitSize"/>.
    /// </summary>
    public IEnumerable<IEnumerable<int>>? Symmetry { get; init; }

    /// <summary>
    /// A directory in which progress is saved. An enumeration that finds progress there gives the saved cones first and then
    /// carries on, so that it too gives every cone once.
    /// </summary>
    public string? CheckpointDirectory { get; init; }
}

/// <summary>Gröbner cones and fans.</summary>
public static class FanExtensions
{
    /// <summary>The cone of the weights that select a basis.</summary>
    public static GroebnerCone<TRing> Cone<TRing>(this GroebnerBasis<TRing> basis, ComputationOptions? options = null) =>
        GroebnerCone<TRing>.Of(basis.Ring, basis.Core.Elements, basis.IsProven, new(options));

    /// <summary>The cones of the Gröbner fan, one for each reduced marked basis, worked out as they are asked for.</summary>
    /// <remarks>Memory does not grow with their number. Their sequence is fixed for each number of threads.</remarks>
    public static IEnumerable<GroebnerCone<TRing>> Fan<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) => ideal.Fan(new FanOptions(), options);

    /// <summary>The cones of the Gröbner fan, up to symmetry or resumably.</summary>
    /// <exception cref="ArgumentException">A permutation does not fix the ideal.</exception>
    /// <exception cref="CheckpointException">The checkpoint is damaged, is of another problem, or cannot be written.</exception>
    public static IEnumerable<GroebnerCone<TRing>> Fan<TRing>(this Ideal<TRing> ideal, FanOptions fanOptions, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        bool isProven = ideal.Grevlex(computation).IsProven;
        foreach (GroebnerCone<TRing> cone in ideal.Traverse(computation, fanOptions).Select(item => new GroebnerCone<TRing>(ideal.Ring, item, isProven)))
        {
            yield return cone;
        }
    }

    /// <summary>The Gröbner fan with all of its faces, held in memory.</summary>
    /// <param name="ideal">The ideal.</param>
    /// <param name="restricted">Whether to cut each cone to the non-negative orthant.</param>
    /// <param name="options">The options.</param>
    public static PolyhedralFan PolyhedralFan<TRing>(this Ideal<TRing> ideal, bool restricted = false, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return new(ideal.Traverse(computation).Select(item => WeightCone.Polyhedron(item.Cone.Weights.Facets, ideal.Ring.Core.VariableCount, restricted, computation)), computation);
    }

    /// <summary>The cone of the fan that has a weight in its relative interior. It has lower dimension if the weight lies on a wall.</summary>
    /// <exception cref="ArgumentException">The weight has a negative entry and lies outside the fan.</exception>
    public static PolyhedralCone ConeOf<TRing>(this Ideal<TRing> ideal, IEnumerable<BigInteger> weight, ComputationOptions? options = null) =>
        FaceAt(ideal, ideal.Ring.Core.OnePerVariable(weight), new(options)) ?? throw new ArgumentException("The weight lies outside the Gröbner fan.", nameof(weight));

    /// <summary>Whether a weight lies in the Gröbner region: some weight without negative entries has the same initial ideal.</summary>
    public static bool IsInGroebnerRegion<TRing>(this Ideal<TRing> ideal, IEnumerable<BigInteger> weight, ComputationOptions? options = null)
    {
        (int n, Computation computation) = (ideal.Ring.Core.VariableCount, new(options));
        return FaceAt(ideal, ideal.Ring.Core.OnePerVariable(weight), computation) is { } face
            && new PolyhedralCone([.. Enumerable.Range(0, n).Select(i => Vectors.Unit(n, i)), .. face.FacetVectors], face.EquationVectors, n, computation).RelativeInteriorPoint is var point
            && Array.TrueForAll(face.FacetVectors, normal => Vectors.Dot(normal, point.AsSpan()).Sign > 0);
    }

    /// <summary>All initial ideals for monomial orders, one for each cone.</summary>
    public static IEnumerable<Ideal<TRing>> InitialIdeals<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) =>
        ideal.Fan(options).Select(cone => new Ideal<TRing>(ideal.Ring, Array.ConvertAll(cone.Basis.Core.Elements, element => element.Select([0]))));

    /// <summary>The union of all reduced bases, each polynomial once and monic in grevlex. It is a basis in every order.</summary>
    public static ImmutableArray<Polynomial<TRing>> UniversalBasis<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null) =>
        ideal.Ring.Wrap(Universal.Basis(ideal.Ring, ideal.Traverse(new(options))));

    /// <summary>Whether some polynomials are a Gröbner basis of the ideal in every monomial order.</summary>
    public static bool HasUniversalBasis<TRing>(this Ideal<TRing> ideal, IEnumerable<Polynomial<TRing>> polynomials, ComputationOptions? options = null)
    {
        (Terms[] members, Computation computation) = ([.. polynomials.Select(polynomial => ideal.Ring.Unwrap(polynomial))], new(options));
        return ideal.Grevlex(computation).Contains(members, computation) && ideal.Traverse(computation).Select(item => Universal.Covers(members, item.Cone, computation)).All(covers => covers);
    }

    internal static Traversal<Terms[], FanItem> Traverse<TRing>(this Ideal<TRing> ideal, Computation computation, FanOptions? options = null) => new(
        GroebnerTree.Of(ideal.Grevlex(computation), options?.Symmetry?.Select(permutation => permutation.ToArray()).ToArray(), computation), computation, options?.CheckpointDirectory);

    private static PolyhedralCone? FaceAt<TRing>(Ideal<TRing> ideal, BigInteger[] weight, Computation computation)
    {
        // A positive grading moves any weight into the orthant without changing its cone. Otherwise only a search finds the cone.
        Ring ring = ideal.Ring.Core;
        BigInteger[]? inOrthant = weight.Min().Sign >= 0 ? weight
            : WeightCone.PositiveSolution(Markings.Normals(ideal.Grevlex(computation).Elements).Widen(), ring.VariableCount, computation) is { } grading ? Vectors.Combine(1, weight, 1 - weight.Min(), grading)
            : null;
        int[][]? facets = inOrthant is null
            ? ideal.Traverse(computation).Select(item => item.Cone.Weights.Facets).FirstOrDefault(normals => Array.TrueForAll(normals, normal => Vectors.Dot(weight, normal).Sign >= 0))
            : new MarkedCone(ring, ideal.Basis(inOrthant.Max().IsZero ? ring.Grevlex : ring.Grevlex.After(inOrthant), computation).Elements, isPositivelyGraded: false, computation).Weights.Facets;
        return facets?.Widen() is { } normals ? new(normals, normals.Where(normal => Vectors.Dot(normal, weight).IsZero), ring.VariableCount, computation) : null;
    }
}
