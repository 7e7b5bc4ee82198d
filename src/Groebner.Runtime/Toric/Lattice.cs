namespace Groebner;

/// <summary>
/// A group of integer vectors, usually the kernel of a matrix. Each vector u stands for the binomial x^u⁺ − x^u⁻, and for a move
/// between non-negative points. All results are proven, sorted, and unless a method says otherwise have one of each pair ±u.
/// </summary>
public sealed class Lattice : IEquatable<Lattice>
{
    private readonly BigInteger[][] _basis;
    private IntegerMatrix? _equations;
    private MarkovLifting? _lifting;

    private Lattice(IEnumerable<BigInteger[]> vectors, int length, Computation computation) =>
        (_basis, AmbientDimension) = ([.. new HermiteForm(vectors, length, prefersSmallPivots: false, computation).Rows], length);

    /// <summary>The length of the vectors.</summary>
    public int AmbientDimension { get; }

    /// <summary>A basis in Hermite's normal form.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Basis => _basis.Publish();

    /// <summary>The integer vectors x with A·x = 0. Its ideal is the toric ideal of the matrix.</summary>
    public static Lattice Kernel(IntegerMatrix matrix, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return new(HermiteForm.Kernel(matrix ?? throw new ArgumentNullException(nameof(matrix)), computation), matrix.ColumnCount, computation) { _equations = matrix };
    }

    /// <summary>The integer combinations of a matrix's rows.</summary>
    public static Lattice SpannedBy(IntegerMatrix rows, ComputationOptions? options = null) => new((rows ?? throw new ArgumentNullException(nameof(rows))).Entries, rows.ColumnCount, new(options));

    /// <summary>A minimal set of moves that connect any two non-negative points whose difference is in the lattice. They generate its ideal.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> MarkovBasis(ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        (Fibers fibers, BigInteger[][] moves) = (Fibers(computation), Lifting(computation).Moves);
        return Signed(fibers.Bounded.Length == AmbientDimension ? BinomialCompletion.MinimalGenerators(moves, fibers, computation) : WithoutRedundant(moves, options, computation));
    }

    /// <summary>The reduced Gröbner basis of the lattice's ideal. The positive part of each vector leads.</summary>
    /// <exception cref="ArgumentException">The order's ring does not have one variable for each coordinate.</exception>
    public ImmutableArray<ImmutableArray<BigInteger>> GroebnerBasis<TRing>(MonomialOrder<TRing> order, ComputationOptions? options = null) =>
        Sorted(GroebnerBasis(Fitting((order ?? throw new ArgumentNullException(nameof(order))).Core.Ring, order.Core).Rows, new(options)));

    /// <summary>The vectors that are no sum of two others of the same signs.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> GraverBasis(ComputationOptions? options = null) =>
        Sorted(MinimalVectors.Of(_basis, AmbientDimension, isNonNegative: false, new(options)).Where(IsPositive));

    /// <summary>The non-negative vectors that are no sum of two others.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> HilbertBasis(ComputationOptions? options = null) => Sorted(MinimalVectors.Of(_basis, AmbientDimension, isNonNegative: true, new(options)));

    /// <summary>The shortest vectors of minimal support.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Circuits(ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        if (_equations is not null)
        {
            return Sorted(Groebner.Circuits.Of(_equations, computation));
        }

        // A lattice that is not a kernel may hold only a multiple of a primitive vector; one of its index always.
        var form = new HermiteForm(_basis, AmbientDimension, prefersSmallPivots: false, computation);
        BigInteger index = form.Rows.Zip(form.Pivots).Aggregate(BigInteger.One, (product, row) => product * row.First[row.Second]);
        return Sorted(Groebner.Circuits.Of(new([.. RowSpace.Of(AmbientDimension, _basis).Kernel()], AmbientDimension), computation)
            .Select(circuit => IntegerMatrix.Combination(Vectors.Primitive(form.Coordinates(Array.ConvertAll(circuit, entry => entry * index))!), form.Rows, AmbientDimension)));
    }

    /// <summary>The union of the reduced Gröbner bases for all orders.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> UniversalBasis(ComputationOptions? options = null) =>
        Signed(ToricExtensions.NumberedRing(AmbientDimension).LatticeIdeal(this, options).UniversalBasis(options).Select(binomial => Vectors.Widen(binomial.Core.Lead.Minus(binomial.Core[1]))));

    /// <inheritdoc/>
    public bool Equals(Lattice? other) => other?.AmbientDimension == AmbientDimension && _basis.SequenceEqual(other._basis, SequenceComparer<BigInteger>.Instance);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Lattice);

    /// <inheritdoc/>
    public override int GetHashCode() => new IntegerMatrix(_basis, AmbientDimension).GetHashCode();

    internal static ImmutableArray<ImmutableArray<BigInteger>> Sorted(IEnumerable<BigInteger[]> vectors) =>
        [.. vectors.Order(SequenceComparer<BigInteger>.Instance).Select(System.Runtime.InteropServices.ImmutableCollectionsMarshal.AsImmutableArray)];

    internal T Fitting<T>(Ring ring, T value) =>
        ring.VariableCount == AmbientDimension ? value : throw new ArgumentException($"The vectors have {AmbientDimension} coordinates, but {ring} has {ring.VariableCount} variables.");

    internal Fibers Fibers(Computation computation) => new(_basis, AmbientDimension, Terms.Sequence(AmbientDimension), computation);

    internal MarkovLifting Lifting(Computation computation) => _lifting ??= new(_basis, AmbientDimension, computation);

    internal BigInteger[][] GroebnerBasis(BigInteger[][] order, Computation computation) => BinomialCompletion.Basis(Lifting(computation).Moves, Fibers(computation), order, computation);

    private static bool IsPositive(BigInteger[] vector) => Array.Find(vector, entry => !entry.IsZero).Sign > 0;

    private static ImmutableArray<ImmutableArray<BigInteger>> Signed(IEnumerable<BigInteger[]> vectors) => Sorted(vectors.Select(vector => IsPositive(vector) ? vector : Vectors.Negate(vector)));

    // Without a grading, minimal can only mean that no move lies in the ideal of the others. Any field decides that.
    private List<BigInteger[]> WithoutRedundant(BigInteger[][] moves, ComputationOptions? options, Computation computation)
    {
        Ring ring = new(ToricExtensions.NumberedRing(AmbientDimension).Core.Variables, 3);
        List<BigInteger[]> kept = [.. BinomialCompletion.Basis(moves, Fibers(computation), ring.Grevlex.Rows, computation)];
        var proving = new Computation((options ?? new()) with { Certify = true, Within = computation });
        foreach (BigInteger[] move in kept.OrderByDescending(move => move.Aggregate(BigInteger.Zero, (norm, entry) => norm + BigInteger.Abs(entry))).ToArray())
        {
            Terms[] others = [.. kept.Where(other => other != move).Select(other => ToricExtensions.Binomial(ring, other))];
            if (DirectBasis.Compute(others, ring.Grevlex, proving).Contains([ToricExtensions.Binomial(ring, move)], computation))
            {
                kept.Remove(move);
            }
        }

        return kept;
    }
}
