using System.Collections;

namespace Groebner;

/// <summary>One wall of a walk between module orders.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
/// <param name="Weight">Where the path meets the wall: a weight for each variable, then a shift for each position.</param>
/// <param name="InitialForms">The initial forms there of the basis before the wall.</param>
/// <param name="Basis">The basis after the wall.</param>
public readonly record struct ModuleWalkStep<TRing>(ImmutableArray<BigInteger> Weight, ImmutableArray<PolynomialVector<TRing>> InitialForms, ModuleBasis<TRing> Basis);

/// <summary>A reduced, marked Gröbner basis of a submodule. It behaves as <see cref="GroebnerBasis{TRing}"/> does.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class ModuleBasis<TRing> : IReadOnlyList<PolynomialVector<TRing>>, IEquatable<ModuleBasis<TRing>>
{
    internal ModuleBasis(PolynomialRing<TRing> ring, GroebnerBasis<RuntimeRing> core) => (Submodule, Core) = (new(ring, core.Ideal), core);

    /// <summary>The submodule, with the elements as its generators.</summary>
    public Submodule<TRing> Submodule { get; }

    /// <summary>An order that marks the elements as they are marked.</summary>
    public ModuleOrder<TRing> Order => new(Submodule.Ring, Core.Core.Order);

    /// <summary>The marked monomial of each element.</summary>
    public ImmutableArray<ModuleMonomial> LeadingMonomials => [.. Core.Core.Leads.Select(lead => new ModuleMonomial(Submodule.Free.WithoutPosition(lead), Submodule.Free.PositionOf(lead)))];

    /// <inheritdoc cref="GroebnerBasis{TRing}.IsProven"/>
    public bool IsProven => Core.IsProven;

    /// <summary>The number of elements.</summary>
    public int Count => Core.Count;

    internal GroebnerBasis<RuntimeRing> Core { get; }

    /// <summary>An element.</summary>
    public PolynomialVector<TRing> this[int index] => Submodule.Wrap(Core.Core.Elements[index]);

    /// <summary>The normal form of a vector.</summary>
    public PolynomialVector<TRing> Reduce(PolynomialVector<TRing> vector, ComputationOptions? options = null) => Submodule.Wrap(Core.Reduce(Submodule.Unwrap(vector), options).Core);

    /// <summary>The basis of the same submodule in another order, of any type, by the walk.</summary>
    public ModuleBasis<TRing> ConvertTo(ModuleOrder<TRing> target, ComputationOptions? options = null) => new(Submodule.Ring, Core.ConvertTo(Submodule.Unwrap(target), options));

    /// <summary>The walk to another order, one step for each wall at which the basis changes. Between orders of one type it stays in that type's fan.</summary>
    public IEnumerable<ModuleWalkStep<TRing>> Walk(ModuleOrder<TRing> target, ComputationOptions? options = null) => Core.Walk(Submodule.Unwrap(target), options)
        .Select(step => new ModuleWalkStep<TRing>(step.Weight, [.. step.InitialForms.Select(form => Submodule.Wrap(form.Core))], new(Submodule.Ring, step.Basis)));

    /// <inheritdoc/>
    public bool Equals(ModuleBasis<TRing>? other) => Core.Equals(other?.Core);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ModuleBasis<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.GetHashCode();

    /// <summary>Writes the basis as <c>{x*gen(1) + y*gen(2)}</c>, each element with its marked term first.</summary>
    public override string ToString() => Core.ToString();

    /// <inheritdoc/>
    public IEnumerator<PolynomialVector<TRing>> GetEnumerator() => Core.Core.Elements.Select(Submodule.Wrap).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
