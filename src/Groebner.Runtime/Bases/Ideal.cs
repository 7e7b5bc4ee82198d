namespace Groebner;

/// <summary>The ideal that some polynomials generate. It keeps its grevlex basis once that has been computed.</summary>
/// <remarks>
/// Ideals are equal if they have the same members, whatever their generators. So <see cref="Equals(Ideal{TRing})"/> and
/// <see cref="GetHashCode"/> may compute a basis; to put limits on that, call <see cref="Equals(Ideal{TRing}, ComputationOptions)"/>.
/// </remarks>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class Ideal<TRing> : IEquatable<Ideal<TRing>>
{
    private MarkedBasis? _grevlex;

    internal Ideal(PolynomialRing<TRing> ring, Terms[] generators) => (Ring, Core) = (ring, generators);

    internal Ideal(PolynomialRing<TRing> ring, MarkedBasis basis)
        : this(ring, basis.Elements) => _grevlex = basis.Order.IsGrevlex ? basis : null;

    /// <summary>The ring that the ideal lies in.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>The generators as they were given, zeros and repeats included.</summary>
    public ImmutableArray<Polynomial<TRing>> Generators => field.IsDefault ? field = Ring.Wrap(Core) : field;

    internal Terms[] Core { get; }

    /// <summary>A faster way to a basis in any order, for an ideal whose origin gives one.</summary>
    internal Func<Order, Computation, MarkedBasis>? OwnMethod { get; init; }

    /// <summary>Whether a polynomial is a member.</summary>
    public bool Contains(Polynomial<TRing> polynomial, ComputationOptions? options = null) => Contains([Ring.Unwrap(polynomial)], new(options));

    /// <summary>Whether every member of another ideal is a member.</summary>
    public bool Contains(Ideal<TRing> other, ComputationOptions? options = null) => Contains(Unwrap(other), new(options));

    /// <summary>Writes each of some members, such as the elements of a basis, as a combination of the generators.</summary>
    /// <returns>A matrix with one row for each member and one column for each generator.</returns>
    /// <remarks>The work is done in exact arithmetic without F4, and takes much longer than a basis does.</remarks>
    /// <exception cref="ArgumentException">One of the polynomials is not a member.</exception>
    public ImmutableArray<ImmutableArray<Polynomial<TRing>>> Cofactors(IEnumerable<Polynomial<TRing>> members, ComputationOptions? options = null) =>
    [
        .. (new Cofactors([.. members.Select(member => Ring.Unwrap(member))], Core, Ring.Core, new(options)).Run()
            ?? throw new ArgumentException("A polynomial is not in the ideal.", nameof(members))).Select(row => Ring.Wrap(row)),
    ];

    /// <summary>Whether two ideals have the same members.</summary>
    public bool Equals(Ideal<TRing>? other) => Equals(other, null);

    /// <inheritdoc cref="Equals(Ideal{TRing})"/>
    public bool Equals(Ideal<TRing>? other, ComputationOptions? options)
    {
        var computation = new Computation(options);
        return ReferenceEquals(this, other) || (other is not null && Ring.Equals(other.Ring)
            && (Grevlex(computation).Elements, other.Grevlex(computation).Elements) is var (mine, theirs)
            && mine.Length == theirs.Length && mine.Zip(theirs).All(pair => pair.First.Matches(pair.Second)));
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Ideal<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Grevlex(new(null)).Leads.Aggregate(0, HashCode.Combine);

    /// <summary>Writes the generators as <c>{f, g}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", Generators)}}}";

    internal MarkedBasis? KnownGrevlex(Computation computation) => _grevlex is { } known && (known.IsProven || !computation.Options.Certify) ? known : null;

    internal MarkedBasis Grevlex(Computation computation) =>
        KnownGrevlex(computation) ?? (_grevlex = OwnMethod?.Invoke(Ring.Core.Grevlex, computation) ?? DirectBasis.Compute(Core, Ring.Core.Grevlex, computation));

    internal Terms[] Unwrap(Ideal<TRing> other, [CallerArgumentExpression(nameof(other))] string? parameter = null) => Ring.Own(other?.Ring, parameter, other!).Core;

    private bool Contains(Terms[] polynomials, Computation computation) => Grevlex(computation).Contains(polynomials, computation);
}
