namespace Groebner;

/// <summary>Elimination and what rests on it. Each result is the grevlex basis of the ideal that was asked for; its <c>Ideal</c> is that ideal.</summary>
public static class EliminationExtensions
{
    /// <summary>The members of an ideal in which some variables do not occur.</summary>
    /// <exception cref="ArgumentException">The ring has no such variable.</exception>
    public static GroebnerBasis<TRing> Eliminate<TRing>(this Ideal<TRing> ideal, IEnumerable<string> variables, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return new(ideal.Ring, Of(ideal.Ring, variables).Of(ideal.Core, ideal.KnownGrevlex(computation), computation));
    }

    /// <summary>
    /// Eliminates by converting a basis with a given method. A walk stops by sudden death, at the first basis that
    /// <see cref="Eliminates"/> the variables; unless a proof is asked for, which needs the whole basis.
    /// </summary>
    public static GroebnerBasis<TRing> Eliminate<TRing>(this GroebnerBasis<TRing> basis, IEnumerable<string> variables, ConversionMethod method, ComputationOptions? options = null) =>
        new(basis.Ring, Of(basis.Ring, variables).Of(basis.Core, method ?? throw new ArgumentNullException(nameof(method)), new(options)));

    /// <summary>Whether each element with one of some variables has one in its marked term, so that the other elements generate the elimination ideal.</summary>
    public static bool Eliminates<TRing>(this GroebnerBasis<TRing> basis, params IEnumerable<string> variables) => Of(basis.Ring, variables).IsReachedBy(basis.Core);

    /// <summary>The implicit equations, in this ring, of the image of a polynomial map.</summary>
    /// <param name="ring">The ring of the image's coordinates.</param>
    /// <param name="coordinates">For each of its variables a polynomial in the parameters, which are the variables of another ring over the same field.</param>
    /// <param name="options">The options.</param>
    public static GroebnerBasis<TRing> Implicitize<TRing, TParameters>(
        this PolynomialRing<TRing> ring, IEnumerable<Polynomial<TParameters>> coordinates, ComputationOptions? options = null) =>
        ring.Implicitize(coordinates.Select(coordinate => (coordinate, coordinate.Ring.One)), options);

    /// <summary>The implicit equations, in this ring, of the image of a rational map.</summary>
    /// <param name="ring">The ring of the image's coordinates.</param>
    /// <param name="coordinates">For each of its variables a quotient of polynomials in the parameters.</param>
    /// <param name="options">The options.</param>
    public static GroebnerBasis<TRing> Implicitize<TRing, TParameters>(
        this PolynomialRing<TRing> ring, IEnumerable<(Polynomial<TParameters> Numerator, Polynomial<TParameters> Denominator)> coordinates, ComputationOptions? options = null)
    {
        (Polynomial<TParameters> Numerator, Polynomial<TParameters> Denominator)[] map = ring.Core.OnePerVariable(coordinates);
        PolynomialRing<TParameters> parameters = map[0].Numerator.Ring;
        Polynomial<TParameters> poles = map.Select(entry => entry.Denominator).Distinct().Aggregate(parameters.One, (product, denominator) => product * denominator);
        if (parameters.Characteristic != ring.Characteristic || poles.IsZero)
        {
            throw new ArgumentException(poles.IsZero ? "A denominator is zero." : $"{parameters} and {ring} have different fields.", nameof(coordinates));
        }

        // Without a variable that inverts the denominators, their common zeros with the numerators would add spurious components.
        Ring graph = ring.Core.Extended(parameters.Core.VariableCount + (poles.Degree > 0 ? 1 : 0));
        List<Terms> generators = [.. map.Select((entry, i) => graph.Add(graph.Multiply(Lift(entry.Denominator), graph.Variable(i)), -1, Lift(entry.Numerator)))];
        generators.AddRange(poles.Degree > 0 ? [Inverting(graph, Lift(poles))] : []);
        return new(ring, Elimination.Onto(ring.Core, graph, [.. generators], new(options)));

        Terms Lift(Polynomial<TParameters> polynomial) => Embed(parameters.Unwrap(polynomial, nameof(coordinates)), graph, ring.Core.VariableCount);
    }

    /// <summary>The polynomials that lie in both ideals.</summary>
    public static GroebnerBasis<TRing> Intersect<TRing>(this Ideal<TRing> ideal, Ideal<TRing> other, ComputationOptions? options = null) =>
        new(ideal.Ring, Intersect(ideal.Ring.Core, ideal.Core, ideal.Unwrap(other), new(options)));

    /// <summary>The quotient I : J, of the polynomials whose products with all of the divisor lie in the ideal.</summary>
    public static GroebnerBasis<TRing> Quotient<TRing>(this Ideal<TRing> ideal, Ideal<TRing> divisor, ComputationOptions? options = null)
    {
        (Ring ring, Computation computation) = (ideal.Ring.Core, new(options));
        return OverGenerators(ideal, ideal.Unwrap(divisor), computation, generator =>
        {
            MarkedBasis multiples = Intersect(ring, ideal.Core, [generator], computation);
            Terms[] quotients = Array.ConvertAll(multiples.Elements, multiple => new Division(multiple, [ring.Grevlex.Sort(generator)], ring.Grevlex, computation).Run().Quotients[0]);
            MarkedBasis basis = DirectBasis.Compute(quotients, ring.Grevlex, computation);
            return basis with { IsProven = basis.IsProven && multiples.IsProven };
        });
    }

    /// <summary>The saturation I : J^∞, which removes the components that lie inside the divisor's zero set.</summary>
    public static GroebnerBasis<TRing> Saturate<TRing>(this Ideal<TRing> ideal, Ideal<TRing> divisor, ComputationOptions? options = null)
    {
        (Ring larger, Computation computation) = (ideal.Ring.Core.Extended(1), new(options));
        return OverGenerators(ideal, ideal.Unwrap(divisor), computation, generator => Elimination.Onto(ideal.Ring.Core, larger, Localize(ideal.Core, generator, larger), computation));
    }

    /// <summary>Whether some power of a polynomial is a member, which is when it vanishes on all solutions.</summary>
    public static bool RadicalContains<TRing>(this Ideal<TRing> ideal, Polynomial<TRing> polynomial, ComputationOptions? options = null)
    {
        Ring larger = ideal.Ring.Core.Extended(1);
        return DirectBasis.Compute(Localize(ideal.Core, ideal.Ring.Unwrap(polynomial), larger), larger.Grevlex, new(options)).IsUnit;
    }

    private static Elimination Of<TRing>(PolynomialRing<TRing> ring, IEnumerable<string> variables) => new(ring.Core, [.. variables.Select(name => ring.Core.IndexOf(name, nameof(variables)))]);

    private static Terms Embed(Terms terms, Ring larger, int offset = 0) =>
        terms.Map(larger.VariableCount, monomial => new([.. new int[offset], .. monomial.Span, .. new int[larger.VariableCount - offset - monomial.Count]]));

    /// <summary>The polynomial 1 − t·f, for the last variable t.</summary>
    private static Terms Inverting(Ring ring, Terms terms) => ring.Add(ring.One, -1, ring.Multiply(ring.Variable(ring.VariableCount - 1), terms));

    private static Terms[] Localize(Terms[] generators, Terms inverted, Ring larger) => [.. generators.Select(generator => Embed(generator, larger)), Inverting(larger, Embed(inverted, larger))];

    private static MarkedBasis Intersect(Ring ring, Terms[] first, Terms[] second, Computation computation)
    {
        Ring larger = ring.Extended(1);
        (Terms t, Terms complement) = (larger.Variable(ring.VariableCount), Inverting(larger, larger.One));
        return Elimination.Onto(ring, larger, [.. first.Select(f => larger.Multiply(t, Embed(f, larger))), .. second.Select(g => larger.Multiply(complement, Embed(g, larger)))], computation);
    }

    // Dividing by an ideal is dividing by each generator and intersecting.
    private static GroebnerBasis<TRing> OverGenerators<TRing>(Ideal<TRing> ideal, Terms[] generators, Computation computation, Func<Terms, MarkedBasis> divide)
    {
        Ring ring = ideal.Ring.Core;
        return new(ideal.Ring, generators.Where(generator => generator.Count > 0).Select(divide).DefaultIfEmpty(new([ring.One], ring.Grevlex) { IsProven = true }).Aggregate((first, second) =>
        {
            MarkedBasis both = Intersect(ring, first.Elements, second.Elements, computation);
            return both with { IsProven = both.IsProven && first.IsProven && second.IsProven };
        }));
    }
}
