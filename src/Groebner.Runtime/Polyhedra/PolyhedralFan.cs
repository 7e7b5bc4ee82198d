namespace Groebner;

/// <summary>A fan with all of its faces. Each face is the lineality space plus the cone on some of the <see cref="Rays"/>, and is given by their positions.</summary>
public sealed class PolyhedralFan
{
    private readonly PolyhedralCone[] _cones;

    /// <param name="cones">The maximal cones, of which there is at least one. They have one dimension and one lineality space.</param>
    /// <param name="computation">The run.</param>
    internal PolyhedralFan(IEnumerable<PolyhedralCone> cones, Computation computation)
    {
        _cones = [.. cones];
        BigInteger[][] rays = [.. _cones.SelectMany(cone => cone.RayVectors).Distinct(SequenceComparer<BigInteger>.Instance).Order(SequenceComparer<BigInteger>.Instance)];
        HashSet<int[]>[] faces = [.. Enumerable.Range(0, Dimension - _cones[0].LineVectors.Length + 1).Select(_ => new HashSet<int[]>(SequenceComparer<int>.Instance))];
        Dictionary<int[], int> firstOwner = new(SequenceComparer<int>.Instance);
        List<(int, int)> neighbours = [];
        List<int[]> maximal = [];
        foreach ((int index, PolyhedralCone cone) in _cones.Index())
        {
            int[] own = Array.ConvertAll(cone.RayVectors, ray => Array.BinarySearch(rays, ray, SequenceComparer<BigInteger>.Instance));
            int[][] facets = Array.ConvertAll(cone.FacetVectors, normal => Array.FindAll(own, ray => Vectors.Dot(normal, rays[ray]).IsZero));
            neighbours.AddRange(facets.Where(facet => !firstOwner.TryAdd(facet, index)).Select(facet => (firstOwner[facet], index)));
            maximal.Add(own);
            AddFaces(own, faces.Length - 1, facets);
        }

        (Rays, MaximalCones, Neighbours) = (rays.Publish(), maximal.Publish(), [.. neighbours]);
        Faces = [.. faces.Select(level => level.Order(SequenceComparer<int>.Instance).Publish())];

        // The facets of a face are its largest proper intersections with the cone's facets.
        void AddFaces(int[] face, int level, int[][] facets)
        {
            computation.Check();
            if (faces[level].Add(face))
            {
                int[][] parts = [.. facets.Select(facet => Array.FindAll(face, ray => Array.BinarySearch(facet, ray) >= 0)).Where(part => part.Length < face.Length && part.Length >= level - 1)];
                foreach (int[] part in parts.Where(part => !Array.Exists(parts, other => other.Length > part.Length && Array.TrueForAll(part, other.Contains))))
                {
                    AddFaces(part, level - 1, facets);
                }
            }
        }
    }

    /// <summary>The length of the vectors.</summary>
    public int AmbientDimension => _cones[0].AmbientDimension;

    /// <summary>The dimension of the maximal cones.</summary>
    public int Dimension => _cones[0].Dimension;

    /// <summary>A basis of the linear space that all cones contain.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> LinealitySpace => _cones[0].LinealitySpace;

    /// <summary>The rays, orthogonal to the lineality space and in lexicographic order.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Rays { get; }

    /// <summary>The maximal cones, in the sequence in which they were enumerated.</summary>
    public ImmutableArray<ImmutableArray<int>> MaximalCones { get; }

    /// <summary>All faces by dimension: first the lineality space alone, then the rays, and last the maximal cones.</summary>
    public ImmutableArray<ImmutableArray<ImmutableArray<int>>> Faces { get; }

    /// <summary>The number of faces of each dimension, from the lineality space upward.</summary>
    public ImmutableArray<int> FVector => [.. Faces.Select(level => level.Length)];

    /// <summary>The pairs of <see cref="MaximalCones"/> that share a facet.</summary>
    public ImmutableArray<(int First, int Second)> Neighbours { get; }

    /// <summary>One of the <see cref="MaximalCones"/>, with its facets.</summary>
    public PolyhedralCone MaximalCone(int index) => _cones[index];

    /// <summary>Whether some cone holds a point.</summary>
    public bool Contains(params IEnumerable<BigInteger> point) => point.ToArray() is var vector && Array.Exists(_cones, cone => cone.Contains(vector));
}
