using System.Collections;

namespace Groebner;

/// <summary>A reduced, marked Gröbner basis. Its elements are monic and stand in rising order of their marked terms.</summary>
/// <remarks>Bases are equal if they have the same elements with the same terms marked, even if different orders gave them.</remarks>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class GroebnerBasis<TRing> : IReadOnlyList<Polynomial<TRing>>, IEquatable<GroebnerBasis<TRing>>
{
    internal GroebnerBasis(PolynomialRing<TRing> ring, MarkedBasis core) => (Ring, Core) = (ring, core);

    /// <summary>The ring of the elements.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>An order that marks the elements as they are marked.</summary>
    public MonomialOrder<TRing> Order => new(Ring, Core.Order);

    /// <summary>The ideal, with the elements as its generators.</summary>
    public Ideal<TRing> Ideal => field ??= new(Ring, Core);

    /// <summary>The marked monomial of each element. They generate the initial ideal.</summary>
    public ImmutableArray<ExponentVector> LeadingMonomials => [.. Core.Leads];

    /// <summary>
    /// Whether the basis is proven, as it is if it and any basis that it came from were computed under <see cref="ComputationOptions.Certify"/>.
    /// Otherwise chance had a part in it, and it is wrong with a negligible probability.
    /// </summary>
    public bool IsProven => Core.IsProven;

    /// <summary>The number of elements: none for the zero ideal, and one for the unit ideal.</summary>
    public int Count => Core.Elements.Length;

    internal MarkedBasis Core { get; }

    /// <summary>An element.</summary>
    public Polynomial<TRing> this[int index] => Ring.Wrap(Core.Elements[index]);

    /// <summary>The normal form: the one polynomial that is congruent to this one and has no term that a marked monomial divides.</summary>
    public Polynomial<TRing> Reduce(Polynomial<TRing> polynomial, ComputationOptions? options = null) => Ring.Wrap(Core.Remainders([Ring.Unwrap(polynomial)], new(options))[0]);

    /// <inheritdoc/>
    public bool Equals(GroebnerBasis<TRing>? other) => other is not null && Ring.Equals(other.Ring) && Count == other.Count
        && other.Core.Elements.ToDictionary(element => element.Lead) is var theirs
        && Array.TrueForAll(Core.Elements, element => theirs.TryGetValue(element.Lead, out Terms? twin) && element.Matches(Core.Order.Sort(twin)));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GroebnerBasis<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.Leads.Aggregate(0, (hash, lead) => hash ^ lead.GetHashCode());

    /// <summary>Writes the basis as <c>{f, g}</c>, each element with its marked term first.</summary>
    public override string ToString() => PolynomialWriter.Format(Ring.Core, Core.Elements);

    /// <inheritdoc/>
    public IEnumerator<Polynomial<TRing>> GetEnumerator() => Core.Elements.Select(Ring.Wrap).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
