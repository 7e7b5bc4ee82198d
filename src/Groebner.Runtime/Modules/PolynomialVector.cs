using System.Collections;

namespace Groebner;

/// <summary>An element of a free module: an immutable list of polynomials.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class PolynomialVector<TRing> : IReadOnlyList<Polynomial<TRing>>, IEquatable<PolynomialVector<TRing>>,
    IAdditionOperators<PolynomialVector<TRing>, PolynomialVector<TRing>, PolynomialVector<TRing>>,
    ISubtractionOperators<PolynomialVector<TRing>, PolynomialVector<TRing>, PolynomialVector<TRing>>
{
    private readonly ImmutableArray<Polynomial<TRing>> _components;

    internal PolynomialVector(PolynomialRing<TRing> ring, IEnumerable<Terms> components) => (Ring, _components) = (ring, ring.Wrap(components));

    /// <summary>The ring of the components.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>The number of components, which is the rank of the free module.</summary>
    public int Count => _components.Length;

    /// <summary>Whether all components are zero.</summary>
    public bool IsZero => _components.All(component => component.IsZero);

    /// <summary>A component. That of <c>gen(1)</c> has the index 0.</summary>
    public Polynomial<TRing> this[int index] => _components[index];

    /// <summary>Adds two vectors of one length.</summary>
    public static PolynomialVector<TRing> operator +(PolynomialVector<TRing> left, PolynomialVector<TRing> right) => left?.Count == right?.Count && left is not null && right is not null
        ? new(left.Ring, left.Zip(right, (f, g) => (f + g).Core))
        : throw new ArgumentException("The vectors differ in length.", nameof(right));

    /// <summary>Subtracts two vectors of one length.</summary>
    public static PolynomialVector<TRing> operator -(PolynomialVector<TRing> left, PolynomialVector<TRing> right) => left + -right;

    /// <summary>Negates a vector.</summary>
    public static PolynomialVector<TRing> operator -(PolynomialVector<TRing> value) => -(value ?? throw new ArgumentNullException(nameof(value))).Ring.One * value;

    /// <summary>Multiplies each component by a polynomial.</summary>
    public static PolynomialVector<TRing> operator *(Polynomial<TRing> left, PolynomialVector<TRing> right) =>
        new((right ?? throw new ArgumentNullException(nameof(right))).Ring, right.Select(component => (left * component).Core));

    /// <summary>Whether all components agree.</summary>
    public static bool operator ==(PolynomialVector<TRing>? left, PolynomialVector<TRing>? right) => Equals(left, right);

    /// <summary>Whether some component differs.</summary>
    public static bool operator !=(PolynomialVector<TRing>? left, PolynomialVector<TRing>? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(PolynomialVector<TRing>? other) => other is not null && _components.SequenceEqual(other._components);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialVector<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => _components.Aggregate(0, HashCode.Combine);

    /// <summary>Writes the vector as <c>[x + y, 0]</c>.</summary>
    public override string ToString() => $"[{string.Join(", ", _components)}]";

    /// <inheritdoc/>
    public IEnumerator<Polynomial<TRing>> GetEnumerator() => _components.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
