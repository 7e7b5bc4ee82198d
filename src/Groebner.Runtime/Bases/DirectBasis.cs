namespace Groebner;

/// <summary>Computes a basis by completion in the order itself, and proves it on request.</summary>
internal static class DirectBasis
{
    public static MarkedBasis Compute(Terms[] generators, Order order, Computation computation, double degreeBound = double.PositiveInfinity)
    {
        Ring ring = order.Ring;
        bool isBounded = double.IsFinite(degreeBound);
        Strategy strategy = isBounded ? new(null, UseSugar: false) { DegreeBound = degreeBound } : Strategy.For(order);
        Terms[] input = [.. generators.Where(generator => generator.Count > 0)];
        if (Solver.TryExact(ring, input, Complete, computation) is { } exact)
        {
            return new(exact, order) { IsProven = true };
        }

        if (Solver.TryBinomial(ring, input, Complete, computation) is { } binomial)
        {
            return MarkedBasis.Of(binomial, order);
        }

        return computation.Options.Certify && ring.Characteristic == 0 && !Homogenization.IsHomogeneous(input)
            ? ProveByHomogenizing(input, order, computation)
            : MarkedBasis.Of(Solver.RunModular(ring, input, Complete, ArnoldTest, computation), order);

        Terms[] Complete(Engine engine, Terms[] polynomials) => engine.Sort(engine.Basis(polynomials, order, strategy), order);

        // The candidate's leading monomials occur in the ideal modulo a prime, whose Hilbert function is at least the rational ideal's.
        // So if the candidate is a basis of an ideal that holds the homogeneous generators, that ideal has no room to be larger.
        bool ArnoldTest(Terms[] candidate) => new Criterion(candidate, input, order, computation) { DegreeBound = degreeBound }.Run();
    }

    private static MarkedBasis ProveByHomogenizing(Terms[] generators, Order order, Computation computation)
    {
        var homogenization = new Homogenization(order.Ring);
        MarkedBasis homogeneous = Compute(Array.ConvertAll(generators, homogenization.Apply), homogenization.Extend(order), computation);
        var engine = new ExactEngine(order.Ring, computation);
        return new(engine.Sort(engine.Interreduce(Engine.Minimize(homogeneous.Elements.Select(homogenization.Undo)), order), order), order) { IsProven = true };
    }
}
