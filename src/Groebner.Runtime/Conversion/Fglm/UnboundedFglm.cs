namespace Groebner;

/// <summary>FGLM in any dimension: the linear relations among ever more monomials, until they are a basis of the ideal.</summary>
internal static class UnboundedFglm
{
    /// <summary>Converts through archimedean orders that come ever closer to the target, until one has the target's basis.</summary>
    public static MarkedBasis Walk(ModularEngine engine, MarkedBasis basis, Order target)
    {
        for (BigInteger bound = 1; !basis.IsMarkedBy(target); bound *= 2)
        {
            Order next = target.IsArchimedean ? target : target.After(Perturbation.Weight(target, int.MaxValue, bound));
            engine.Computation.Report($"FGLM to weight({Vectors.Format(next.Rows[0], ",")}), basis elements", basis.Elements.Length);
            basis = Staircase.IsFinite(basis) ? Fglm.Convert(engine, basis, next) : Convert(engine, basis, next, RisingPrefixes(next, engine.Computation));
        }

        return basis with { Order = target };
    }

    /// <summary>Converts by the relations among all monomials up to a degree, for rising degrees.</summary>
    public static MarkedBasis ByDegree(ModularEngine engine, MarkedBasis basis, Order target)
    {
        long degree = 0;
        return Convert(engine, basis, target, _ =>
        {
            degree += 1 + (degree / 4);
            engine.Computation.Report("FGLM, degree bound", degree);
            return [.. Staircase.Enumerate([], target.Ring.VariableCount, engine.Computation).TakeWhile(monomial => monomial.Degree <= degree)];
        });
    }

    // Generating the ideal is not enough to stop: the relations must be a basis as well.
    private static MarkedBasis Convert(ModularEngine engine, MarkedBasis basis, Order target, Func<Terms[], ExponentVector[]> nextMonomials)
    {
        Terms[] relations = basis.IsMarkedBy(target) ? basis.Elements : [];
        while (!new Criterion(relations, basis.Elements, target, engine.Computation) { Characteristic = engine.Characteristic }.Run())
        {
            relations = Engine.Minimize(Relations(engine, basis, target, nextMonomials(relations)));
        }

        return new(engine.Interreduce(relations, target), target);
    }

    /// <summary>Gives twice as many of the least monomials each time, leaving out the proper multiples of known leading monomials.</summary>
    private static Func<Terms[], ExponentVector[]> RisingPrefixes(Order order, Computation computation)
    {
        (int n, int count) = (order.Ring.VariableCount, 4);
        return known =>
        {
            List<ExponentVector> prefix = [];
            var candidates = new SortedSet<ExponentVector>([new(new int[n])], order);
            for (count = checked(2 * count); prefix.Count < count && candidates.Count > 0; computation.Check())
            {
                ExponentVector monomial = candidates.Min;
                candidates.Remove(monomial);
                if (!Array.Exists(known, relation => relation.Lead != monomial && relation.Lead.Divides(monomial)))
                {
                    prefix.Add(monomial);
                    candidates.UnionWith(Enumerable.Range(0, n).Select(i => monomial * ExponentVector.Variable(n, i)));
                }
            }

            return [.. prefix];
        };
    }

    // A monomial m gives the row t·m(x) + m(y). The basis reduces the first half, and a row that loses it altogether is a relation in y.
    private static IEnumerable<Terms> Relations(ModularEngine engine, MarkedBasis basis, Order target, ExponentVector[] monomials)
    {
        int n = target.Ring.VariableCount, width = (2 * n) + 1;
        int[] zeros = new int[n];
        var order = new Order(target.Ring.Extended(n + 1), [
            Vectors.Unit(width, 2 * n),
            .. basis.Order.Rows.Select(row => (BigInteger[])[.. row, .. new BigInteger[n + 1]]),
            .. target.Rows.Select(row => (BigInteger[])[.. new BigInteger[n], .. row, 0])]);
        Terms[] rows = Array.ConvertAll(monomials, monomial => engine.SumOf(new([.. monomial.Span, .. zeros, 1]), new([.. zeros, .. monomial.Span, 0])));
        Terms[] divisors = Array.ConvertAll(basis.Elements, element => element.Map(width, monomial => new([.. monomial.Span, .. zeros, 1])));
        return engine.Echelon(rows, divisors, order).Where(row => row.Lead[2 * n] == 0).Select(row => row.Map(n, monomial => new(monomial.Span.Slice(n, n).ToArray())));
    }
}
