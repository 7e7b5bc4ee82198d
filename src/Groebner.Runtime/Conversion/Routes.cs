namespace Groebner;

/// <summary>Chooses how to get to a basis in an order. Over the rationals a whole route runs modulo primes, and only its end is reconstructed.</summary>
internal static class Routes
{
    // Above this dimension of the quotient, FGLM's dense vectors no longer fit in memory.
    private const int LargestQuotient = 40_000;

    /// <summary>The basis of an ideal: directly if the order is cheap, otherwise by way of one that is.</summary>
    /// <param name="generators">The generators.</param>
    /// <param name="target">The order.</param>
    /// <param name="computation">The run.</param>
    /// <param name="known">A basis of the ideal in a cheap order, if there is one already.</param>
    public static MarkedBasis Basis(Terms[] generators, Order target, Computation computation, MarkedBasis? known = null)
    {
        if (known is null && IsCheap(generators, target))
        {
            computation.Report($"F4 in {target}, generators", generators.Length);
            return DirectBasis.Compute(generators, target, computation);
        }

        Order start = CheapOrder(generators, target.Ring);
        if (known is not null || computation.Options.Certify)
        {
            return Convert(known ?? DirectBasis.Compute(generators, start, computation), target, ConversionMethod.Auto, computation);
        }

        Outcome outcome = Solver.Run(
            target.Ring,
            [.. generators.Where(generator => generator.Count > 0)],
            (engine, input) => engine.Sort(Fastest(engine, Complete(engine, input, start), target).Elements, target),
            proof: null,
            computation);
        return MarkedBasis.Of(outcome, target);
    }

    public static MarkedBasis Convert(MarkedBasis basis, Order target, ConversionMethod method, Computation computation)
    {
        if (target.Ring.Rank > 0 && !method.IsWalk && method != ConversionMethod.Auto)
        {
            throw new InvalidOperationException($"The method '{method}' is for ideals; convert a submodule's basis by a walk.");
        }

        if (method == ConversionMethod.Fglm && !Staircase.IsFinite(basis))
        {
            throw Staircase.NotFinite("FGLM", basis, computation);
        }

        return basis.IsMarkedBy(target) ? basis.Under(target) : Run(basis, target, needsPrimes: !method.IsWalk && method != ConversionMethod.Auto, computation, (engine, start) =>
            method.IsWalk ? Walk.Follow(engine, start, method.Path(start, target, computation))
            : method == ConversionMethod.Fglm ? Fglm.Convert((ModularEngine)engine, start, target)
            : method == ConversionMethod.FglmWalk ? UnboundedFglm.Walk((ModularEngine)engine, start, target)
            : method == ConversionMethod.FglmDegree ? UnboundedFglm.ByDegree((ModularEngine)engine, start, target)
            : Fastest(engine, start, target));
    }

    /// <summary>Runs a conversion to a target in the ring's field, and proves it on request.</summary>
    public static MarkedBasis Run(MarkedBasis basis, Order target, bool needsPrimes, Computation computation, Func<Engine, MarkedBasis, MarkedBasis> convert)
    {
        Algorithm algorithm = (engine, input) => engine.Sort(convert(engine, new(input, basis.Order)).Elements, target);
        Outcome outcome = needsPrimes ? Solver.RunModular(basis.Ring, basis.Elements, algorithm, Proof, computation) : Solver.Run(basis.Ring, basis.Elements, algorithm, Proof, computation);
        return new(outcome.Polynomials, target) { IsProven = outcome.IsProven && basis.IsProven };

        // Members of the ideal that leave no more standard monomials than it has, finitely many, are a basis of it.
        bool Proof(Terms[] candidate) => basis.Contains(candidate, computation)
            && (Staircase.IsFinite(basis) && new MarkedBasis(candidate, target) is var result && Staircase.IsFinite(result)
                ? HilbertSeries.Of(basis, computation).Multiplicity == HilbertSeries.Of(result, computation).Multiplicity
                : new Criterion(candidate, basis.Elements, target, computation).Run());
    }

    public static MarkedBasis Complete(Engine engine, Terms[] generators, Order order)
    {
        engine.Computation.Report($"F4 in {order}, generators", generators.Length);
        return new(engine.Basis(generators, order, Strategy.For(order)), order);
    }

    public static MarkedBasis Fastest(Engine engine, MarkedBasis basis, Order target)
    {
        if (basis.IsMarkedBy(target))
        {
            return basis with { Order = target };
        }

        if (engine is ModularEngine modular && IsSmallQuotient(basis, engine.Computation))
        {
            return Fglm.Convert(modular, basis, target);
        }

        return Walk.Follow(engine, basis, StraightPath.Between(basis.Order, target));
    }

    public static bool IsSmallQuotient(MarkedBasis basis, Computation computation) => Staircase.IsFinite(basis) && HilbertSeries.Of(basis, computation).Multiplicity <= LargestQuotient;

    /// <summary>Grevlex, unless each generator solves for a variable of its own: then an order in which they are a basis as they stand.</summary>
    public static Order CheapOrder(Terms[] generators, Ring ring)
    {
        BigInteger[] weights = Vectors.Ones(ring.VariableCount), solved = new BigInteger[ring.VariableCount];
        int[] uses = new int[ring.VariableCount];
        foreach (ExponentVector monomial in generators.SelectMany(generator => generator.Support))
        {
            for (int i = 0; i < uses.Length; i++)
            {
                uses[i] += monomial[i] > 0 ? 1 : 0;
            }
        }

        foreach (Terms generator in generators.Where(generator => generator.Count > 0))
        {
            int own = generator.Support.Where(monomial => monomial.Degree == 1).Select(monomial => monomial.Span.IndexOf(1)).LastOrDefault(i => uses[i] == 1, -1);
            if (own < 0 || ring.Rank > 0)
            {
                return ring.Grevlex;
            }

            (weights[own], solved[own]) = (generator.Degree, 1);
        }

        return ring.Grevlex.After(weights, solved);
    }

    private static bool IsCheap(Terms[] generators, Order order) =>
        order.IsArchimedean && (order.IsGraded || Array.TrueForAll(generators, generator => generator.Count == 0 || generator.IsHomogeneous(order.WeightRows[0])));
}
