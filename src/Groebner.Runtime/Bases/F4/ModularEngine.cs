namespace Groebner;

/// <summary>The engine that works on F4's matrices modulo a prime, and can write its work on a tape.</summary>
internal sealed class ModularEngine(PrimeField field, RowReduction reduction, Tape? tape, Computation computation) : Engine(field.Prime, computation)
{
    public PrimeField Field => @field;

    private enum Operation
    {
        Basis,
        Remainders,
        Interreduce,
        Echelon,
    }

    public override Terms[] Basis(Terms[] generators, Order order, Strategy strategy) => Run(Operation.Basis, generators, [], order, strategy);

    public override Terms[] Remainders(Terms[] polynomials, Terms[] basis, Order order) => Run(Operation.Remainders, polynomials, basis, order);

    public override Terms[] Interreduce(Terms[] basis, Order order) => Run(Operation.Interreduce, basis, [], order);

    /// <summary>The reduced echelon form of the span of some polynomials' normal forms.</summary>
    public Terms[] Echelon(Terms[] polynomials, Terms[] basis, Order order) => Run(Operation.Echelon, polynomials, basis, order);

    /// <summary>The sum of some distinct monomials.</summary>
    public Terms SumOf(params ReadOnlySpan<ExponentVector> monomials)
    {
        var sum = new ModularTerms(MonomialPool.Of(monomials, monomials[0].Count), Terms.Sequence(monomials.Length), [.. Enumerable.Repeat(1u, monomials.Length)]);
        tape?.Record(new OnesStep(sum.Residues));
        return sum;
    }

    /// <summary>Adopts the result of work that is not made of the engine's steps. A replay repeats that work for each prime.</summary>
    /// <param name="shapes">The monomials that each polynomial may have.</param>
    /// <param name="coefficients">A coefficient, possibly zero, for each of them.</param>
    /// <param name="inputs">All polynomials whose coefficients the work has read.</param>
    /// <param name="repeat">The work.</param>
    public Terms[] Adopt(IEnumerable<(MonomialPool Pool, int[] Monomials)> shapes, uint[][] coefficients, IEnumerable<Terms> inputs, PerPrimeWork repeat)
    {
        int[][] kept = Array.ConvertAll(coefficients, values => Enumerable.Range(0, values.Length).Where(k => values[k] != 0).ToArray());
        ModularTerms[] results = [.. shapes.Select((shape, i) => (ModularTerms)new ModularTerms(shape.Pool, shape.Monomials, coefficients[i]).Select(kept[i]))];
        tape?.Record(new PerPrimeStep([.. inputs.Select(terms => ((ModularTerms)terms).Residues)], Array.ConvertAll(results, result => result.Residues), kept, repeat));
        return [.. results];
    }

    public override Terms Select(Terms terms, int[] positions)
    {
        var result = (ModularTerms)base.Select(terms, positions);
        tape?.Record(new SelectStep(((ModularTerms)terms).Residues, positions, result.Residues));
        return result;
    }

    public override Terms Subtract(Terms left, Terms right)
    {
        var result = (ModularTerms)base.Subtract(left, right);
        tape?.Record(new SubtractStep(((ModularTerms)left).Residues, ((ModularTerms)right).Residues, result.Residues));
        return result;
    }

    private Terms[] Run(Operation operation, Terms[] polynomials, Terms[] basis, Order order, Strategy? strategy = null) =>
        polynomials.Length == 0 ? [] : Representation.Run(order, new Job(operation, polynomials, basis, order, strategy, reduction, Computation));

    private sealed class Job(Operation operation, Terms[] polynomials, Terms[] basis, Order order, Strategy? strategy, RowReduction reduction, Computation computation)
        : IMonomialJob<Terms[]>
    {
        public Terms[] Run<TMonomial, TOrder>(TOrder comparer)
            where TMonomial : struct, IMonomial<TMonomial>
            where TOrder : struct, IComparer<TMonomial>
        {
            var f4 = new F4<TMonomial, TOrder>(order, comparer, reduction, computation);
            PackedTerms<TMonomial>[] packed = PackedTerms<TMonomial>.Pack(polynomials);
            packed = operation switch
            {
                Operation.Basis => f4.Basis(packed, strategy!),
                Operation.Remainders => f4.Remainders(packed, PackedTerms<TMonomial>.Pack(basis)),
                Operation.Echelon => f4.Echelon(packed, PackedTerms<TMonomial>.Pack(basis)),
                _ => f4.Interreduce(packed),
            };
            return Array.ConvertAll(packed, element => element.Unpack());
        }
    }
}
