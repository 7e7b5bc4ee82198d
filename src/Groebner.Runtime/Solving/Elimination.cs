namespace Groebner;

/// <summary>The intersection of an ideal with the ring of some of its variables.</summary>
/// <param name="ring">The ring of the ideal.</param>
/// <param name="eliminated">The positions of the variables that are to go.</param>
internal sealed class Elimination(Ring ring, IReadOnlyCollection<int> eliminated)
{
    private Order Target { get; } = eliminated.Count == 0
        ? ring.Grevlex
        : ring.Grevlex.After(Enumerable.Range(0, ring.VariableCount).Select(i => (BigInteger)(eliminated.Contains(i) ? 1 : 0)).ToArray());

    /// <summary>Eliminates all variables after those of a smaller ring, and gives the grevlex basis in that ring.</summary>
    public static MarkedBasis Onto(Ring smaller, Ring larger, Terms[] generators, Computation computation)
    {
        int n = smaller.VariableCount;
        return Project(new Elimination(larger, [.. Enumerable.Range(n, larger.VariableCount - n)]).Of(generators, null, computation), Terms.Sequence(n), smaller);
    }

    /// <summary>A grevlex basis in the ring without some variables that do not occur in it; unchanged if none would remain.</summary>
    public static MarkedBasis InRemainingVariables(MarkedBasis basis, IReadOnlyCollection<string> eliminated)
    {
        int[] kept = [.. Enumerable.Range(0, basis.Ring.VariableCount).Where(i => !eliminated.Contains(basis.Ring.Variables.Names[i]))];
        return kept.Length == 0 ? basis : Project(basis, kept, basis.Ring.With([.. kept.Select(i => basis.Ring.Variables.Names[i])]));
    }

    /// <summary>Sudden death: once no marked term hides an eliminated variable, the elements without any are a basis of the intersection.</summary>
    public bool IsReachedBy(MarkedBasis basis) => Array.TrueForAll(basis.Elements, element => !IsFree(element.Lead) || element.Support.All(IsFree));

    /// <summary>The grevlex basis of the intersection, by the fastest route. The rest of the elimination basis is never reconstructed.</summary>
    public MarkedBasis Of(Terms[] generators, MarkedBasis? known, Computation computation)
    {
        Order start = Routes.CheapOrder(generators, ring);
        known = start.IsGrevlex ? known : null;
        if (computation.Options.Certify)
        {
            return Restrict(Routes.Basis(generators, Target, computation, known));
        }

        Outcome outcome = Solver.Run(ring, known?.Elements ?? [.. generators.Where(generator => generator.Count > 0)], Eliminate, proof: null, computation);
        return new(outcome.Polynomials, ring.Grevlex) { IsProven = outcome.IsProven && known?.IsProven != false };

        Terms[] Eliminate(Engine engine, Terms[] input)
        {
            MarkedBasis basis = known is null ? Routes.Complete(engine, input, start) : new(input, start);
            return Finish(engine, engine is ModularEngine && Routes.IsSmallQuotient(basis, computation)
                ? Routes.Fastest(engine, basis, Target)
                : Walk.Follow(engine, basis, new StraightPath(start.Rows[0], Target), IsReachedBy));
        }
    }

    /// <summary>The grevlex basis of the intersection, by a given method. A walk stops by sudden death.</summary>
    public MarkedBasis Of(MarkedBasis basis, ConversionMethod method, Computation computation)
    {
        if (!method.IsWalk || computation.Options.Certify)
        {
            return Restrict(Routes.Convert(basis, Target, method, computation));
        }

        Outcome outcome = Solver.Run(
            ring,
            basis.Elements,
            (engine, input) => Finish(engine, Walk.Follow(engine, new(input, basis.Order), method.Path(basis, Target, computation), IsReachedBy)),
            proof: null,
            computation);
        return new(outcome.Polynomials, ring.Grevlex) { IsProven = outcome.IsProven && basis.IsProven };
    }

    /// <summary>A grevlex basis in the ring of only some of its variables.</summary>
    public static MarkedBasis Project(MarkedBasis basis, int[] kept, Ring smaller) => basis with
    {
        Elements = Array.ConvertAll(basis.Elements, element => element.Map(kept.Length, monomial => new(PermutationGroup.Apply(kept, monomial.Span)))),
        Order = smaller.Grevlex,
    };

    private bool IsFree(ExponentVector monomial) => eliminated.All(variable => monomial[variable] == 0);

    private Terms[] FreePart(MarkedBasis basis) => Array.FindAll(basis.Elements, element => IsFree(element.Lead));

    private MarkedBasis Restrict(MarkedBasis basis) => basis with { Elements = FreePart(basis), Order = ring.Grevlex };

    private Terms[] Finish(Engine engine, MarkedBasis basis)
    {
        MarkedBasis part = basis with { Elements = FreePart(basis) };
        return engine.Sort((part.IsMarkedBy(ring.Grevlex) ? part : Routes.Complete(engine, part.Elements, ring.Grevlex)).Elements, ring.Grevlex);
    }
}
