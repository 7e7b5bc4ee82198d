namespace Groebner;

/// <summary>A monomial of a free module.</summary>
/// <param name="Monomial">The monomial of the ring.</param>
/// <param name="Position">The component that it stands in, counted from 0.</param>
public readonly record struct ModuleMonomial(ExponentVector Monomial, int Position);

/// <summary>A monomial order on a free module.</summary>
/// <remarks>Two are equal if they have the same matrices, shifts, depths and ranking.</remarks>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class ModuleOrder<TRing> : IComparer<ModuleMonomial>, IEquatable<ModuleOrder<TRing>>
{
    internal ModuleOrder(PolynomialRing<TRing> ring, Order core) => (Ring, Core) = (ring, core);

    /// <summary>The ring of the module's components.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>The number of positions.</summary>
    public int Rank => Core.Ring.Rank;

    /// <summary>
    /// The ordered partition of the positions, counted from 0, in which every monomial of a class is greater than every monomial
    /// of a later one. <c>top</c> has one class, and <c>pot</c> one for each position.
    /// </summary>
    public ImmutableArray<ImmutableArray<int>> Type => ModuleRows.Type(Core).Publish();

    internal Order Core { get; }

    /// <inheritdoc/>
    public int Compare(ModuleMonomial x, ModuleMonomial y) => Core.Compare(Embed(x), Embed(y));

    /// <inheritdoc/>
    public bool Equals(ModuleOrder<TRing>? other) => Core.Equals(other?.Core);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ModuleOrder<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.GetHashCode();

    /// <summary>Writes the order so that <see cref="ModuleExtensions.ParseModuleOrder"/> reads it back.</summary>
    public override string ToString() => Core.ToString();

    private ExponentVector Embed(ModuleMonomial monomial) => monomial.Position >= 0 && monomial.Position < Rank
        ? new([.. Ring.Core.Checked(monomial.Monomial).Span, .. ExponentVector.Variable(Rank, monomial.Position).Span])
        : throw new ArgumentException($"The module has the positions 0 to {Rank - 1}, not {monomial.Position}.");
}
