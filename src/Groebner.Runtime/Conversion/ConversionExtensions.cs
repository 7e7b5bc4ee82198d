namespace Groebner;

/// <summary>Bases in any order, and their conversion.</summary>
public static class ConversionExtensions
{
    /// <summary>The reduced, marked Gröbner basis in an order, by the fastest route.</summary>
    public static GroebnerBasis<TRing> Basis<TRing>(this Ideal<TRing> ideal, MonomialOrder<TRing> order, ComputationOptions? options = null) =>
        new(ideal.Ring, ideal.Basis(ideal.Ring.Unwrap(order), new Computation(options)));

    /// <summary>The basis of the same ideal in another order, by the fastest method.</summary>
    public static GroebnerBasis<TRing> ConvertTo<TRing>(this GroebnerBasis<TRing> basis, MonomialOrder<TRing> target, ComputationOptions? options = null) =>
        basis.ConvertTo(target, ConversionMethod.Auto, options);

    /// <summary>The basis of the same ideal in another order, by a given method.</summary>
    /// <exception cref="InvalidOperationException">The method is <see cref="ConversionMethod.Fglm"/> and the ideal's dimension is positive.</exception>
    public static GroebnerBasis<TRing> ConvertTo<TRing>(this GroebnerBasis<TRing> basis, MonomialOrder<TRing> target, ConversionMethod method, ComputationOptions? options = null) =>
        new(basis.Ring, Routes.Convert(basis.Core, basis.Ring.Unwrap(target), method ?? throw new ArgumentNullException(nameof(method)), new(options)));

    /// <summary>The standard walk to another order, one step for each wall at which the basis changes.</summary>
    /// <remarks>Steps are worked out as they are asked for. Each basis is reconstructed, so <c>ConvertTo</c> is faster where only the last one is wanted.</remarks>
    public static IEnumerable<WalkStep<TRing>> Walk<TRing>(this GroebnerBasis<TRing> basis, MonomialOrder<TRing> target, ComputationOptions? options = null) =>
        basis.Walk(target, ConversionMethod.Standard, options);

    /// <summary>One of the walks to another order, one step for each wall at which the basis changes.</summary>
    /// <exception cref="ArgumentException">The method is not a walk.</exception>
    public static IEnumerable<WalkStep<TRing>> Walk<TRing>(this GroebnerBasis<TRing> basis, MonomialOrder<TRing> target, ConversionMethod method, ComputationOptions? options = null) =>
        (method ?? throw new ArgumentNullException(nameof(method))).IsWalk
            ? Steps(basis, basis.Ring.Unwrap(target), method, options)
            : throw new ArgumentException($"The method '{method}' does not go from wall to wall.", nameof(method));

    /// <summary>Makes a basis from polynomials whose leading monomials the caller has marked, after proving that they are one.</summary>
    /// <returns>The reduced basis with that initial ideal, under an order that marks it so.</returns>
    /// <exception cref="ArgumentException">No monomial order marks the polynomials so, or they are not a Gröbner basis.</exception>
    public static GroebnerBasis<TRing> MarkedBasis<TRing>(
        this PolynomialRing<TRing> ring, IEnumerable<(Polynomial<TRing> Polynomial, ExponentVector Lead)> elements, ComputationOptions? options = null)
    {
        Terms[] marked = [.. elements.Select(element => ring.Unwrap(element.Polynomial, nameof(elements)) is var terms && terms.Support.ToList().IndexOf(element.Lead) is >= 0 and var lead
            ? terms.Select([lead, .. Enumerable.Range(0, terms.Count).Where(k => k != lead)])
            : throw new ArgumentException($"The marked monomial {element.Lead} does not occur in {element.Polynomial}.", nameof(elements)))];
        return new(ring, Markings.Check(ring.Core, marked, new(options)));
    }

    internal static MarkedBasis Basis<TRing>(this Ideal<TRing> ideal, Order order, Computation computation) => ReferenceEquals(order, ideal.Ring.Core.Grevlex)
        ? ideal.Grevlex(computation)
        : ideal.OwnMethod?.Invoke(order, computation) ?? Routes.Basis(ideal.Core, order, computation, order.IsGraded ? null : ideal.KnownGrevlex(computation));

    private static IEnumerable<WalkStep<TRing>> Steps<TRing>(GroebnerBasis<TRing> start, Order target, ConversionMethod method, ComputationOptions? options)
    {
        var computation = new Computation(options);
        var exact = new ExactEngine(target.Ring, computation);
        MarkedBasis basis = start.Core;
        for (IPath path = method.Path(basis, target, computation); path.Next(basis) is { } wall;)
        {
            if (basis.IsMarkedBy(wall.Beyond))
            {
                basis = basis with { Order = wall.Beyond };
                continue;
            }

            ImmutableArray<Polynomial<TRing>> forms = start.Ring.Wrap(Groebner.Walk.InitialForms(exact, basis, wall.Weights, wall.Positions).Elements);
            basis = Routes.Run(basis, wall.Beyond, needsPrimes: false, computation, (engine, before) => Groebner.Walk.Cross(engine, before, wall));
            yield return new([.. Vectors.Primitive(wall.Weights[wall.Positions is null ? 0 : 1])], forms, new(start.Ring, basis));
        }
    }
}
