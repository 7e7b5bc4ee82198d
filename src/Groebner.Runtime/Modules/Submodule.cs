namespace Groebner;

/// <summary>The submodule that some vectors generate in a free module. As with ideals, equality is by members and may compute a basis.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class Submodule<TRing> : IEquatable<Submodule<TRing>>
{
    internal Submodule(PolynomialRing<TRing> ring, Ideal<RuntimeRing> core) => (Ring, Core) = (ring, core);

    /// <summary>The ring of the components.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>The rank of the free module, which is the length of the vectors.</summary>
    public int Rank => Free.Rank;

    /// <summary>The generators as they were given.</summary>
    public ImmutableArray<PolynomialVector<TRing>> Generators => [.. Core.Core.Select(Wrap)];

    /// <summary>The generators in the ring that has a variable for each position.</summary>
    internal Ideal<RuntimeRing> Core { get; }

    internal Ring Free => Core.Ring.Core;

    /// <summary>The reduced, marked Gröbner basis in an order.</summary>
    public ModuleBasis<TRing> Basis(ModuleOrder<TRing> order, ComputationOptions? options = null) => new(Ring, Core.Basis(Unwrap(order), options));

    /// <summary>Whether a vector is a member.</summary>
    public bool Contains(PolynomialVector<TRing> vector, ComputationOptions? options = null) => Core.Contains(Unwrap(vector), options);

    /// <summary>The relations among the generators: the vectors h with Σ hᵢ·gᵢ = 0.</summary>
    /// <exception cref="ArgumentException">There are no generators.</exception>
    public Submodule<TRing> Syzygies(ComputationOptions? options = null) => ModuleExtensions.Of(Ring, Groebner.Syzygies.Of(Free, Core.Core, new(options)));

    /// <summary>
    /// The cones of the fan of a type of orders: one for each reduced marked basis that an order of the type has, those of lower dimension included.
    /// </summary>
    /// <param name="type">An ordered partition of the positions, as in <see cref="ModuleOrder{TRing}.Type"/>. The default has one class.</param>
    /// <param name="options">The options.</param>
    /// <exception cref="ArgumentException">The type is not a partition of the positions.</exception>
    public IEnumerable<ModuleCone<TRing>> Fan(IEnumerable<IEnumerable<int>>? type = null, ComputationOptions? options = null)
    {
        int[][] classes = type is null ? [Terms.Sequence(Rank)] : [.. type.Select(members => members.ToArray())];
        return PermutationGroup.IsPermutation([.. classes.SelectMany(members => members)], Rank) && Array.TrueForAll(classes, members => members.Length > 0)
            ? Cones()
            : throw new ArgumentException($"A type must hold each of the {Rank} positions once, in classes that are not empty.", nameof(type));

        IEnumerable<ModuleCone<TRing>> Cones()
        {
            var computation = new Computation(options);
            MarkedBasis root = Core.Grevlex(computation);
            foreach (Order order in new InitialModules(Free, computation).OfType(root, classes))
            {
                yield return new(new(Ring, new(Core.Ring, Routes.Convert(root, order, ConversionMethod.Auto, computation))), classes, computation);
            }
        }
    }

    /// <summary>
    /// The polytope whose normal fan consists of the full-dimensional cones of the type with one class. Each vertex has the sum of the exponents
    /// of an initial module's monomials up to the universal basis's degree, and then their number in each position.
    /// </summary>
    /// <exception cref="InvalidOperationException">The submodule is not homogeneous for any positive weight and shifts.</exception>
    public Polytope StatePolytope(ComputationOptions? options = null) => Core.StatePolytope(options);

    /// <summary>Whether two submodules have the same members.</summary>
    public bool Equals(Submodule<TRing>? other) => Core.Equals(other?.Core);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Submodule<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.GetHashCode();

    /// <summary>Writes the generators as <c>{[f, g], [h, k]}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", Generators)}}}";

    internal PolynomialVector<TRing> Wrap(Terms vector) => new(Ring, Free.Components(vector));

    internal Polynomial<RuntimeRing> Unwrap(PolynomialVector<TRing> vector) => Ring.Own(vector?.Ring, nameof(vector), vector!).Count == Rank
        ? Core.Ring.Wrap(Free.Vector([.. vector!.Select(component => component.Core)]))
        : throw new ArgumentException($"The vector has {vector!.Count} components, but the module has rank {Rank}.", nameof(vector));

    internal MonomialOrder<RuntimeRing> Unwrap(ModuleOrder<TRing> order) => Ring.Own(order?.Ring, nameof(order), order!).Rank == Rank
        ? new(Core.Ring, order!.Core)
        : throw new ArgumentException($"The order is for rank {order!.Rank}, but the module has rank {Rank}.", nameof(order));
}
