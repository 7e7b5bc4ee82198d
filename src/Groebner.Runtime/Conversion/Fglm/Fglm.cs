namespace Groebner;

/// <summary>Conversion by linear algebra in the quotient, for ideals of dimension zero.</summary>
internal static class Fglm
{
    public static MarkedBasis Convert(ModularEngine engine, MarkedBasis basis, Order target)
    {
        if (!Staircase.IsFinite(basis))
        {
            throw Staircase.NotFinite("FGLM", basis, engine.Computation);
        }

        if (basis.IsMarkedBy(target))
        {
            return basis with { Order = target };
        }

        var quotient = new Quotient(engine, basis);
        Terms[]? shape = TryShapePosition(engine, quotient, target);
        engine.Computation.Report(shape is null ? "FGLM, dimension of the quotient" : "sparse FGLM, dimension of the quotient", quotient.Dimension);
        return new(shape ?? DenseFglm.Convert(engine, quotient, target), target);
    }

    /// <summary>The monomials t^(count − 1), …, t, 1 as the shape of a polynomial, after a leading monomial if one is given.</summary>
    public static (MonomialPool Pool, int[] Monomials) Powers(int variableCount, int variable, int count, ExponentVector? lead = null)
    {
        IEnumerable<ExponentVector> powers = Enumerable.Range(0, count).Reverse().Select(power => ExponentVector.Variable(variableCount, variable, power));
        var pool = MonomialPool.Of([.. lead is { } first ? powers.Prepend(first) : powers], variableCount);
        return (pool, Terms.Sequence(pool.Count));
    }

    /// <summary>A polynomial's coefficients for <see cref="Powers"/>.</summary>
    public static uint[] Falling(uint[] polynomial, int count) => [.. new uint[count - polynomial.Length], .. polynomial.Reverse()];

    // The basis {f(t), xᵢ − gᵢ(t)}, if the least variable t generates the quotient and its powers stay below the other variables.
    private static Terms[]? TryShapePosition(ModularEngine engine, Quotient quotient, Order target)
    {
        (int n, int dimension, Computation computation) = (quotient.VariableCount, quotient.Dimension, engine.Computation);
        int[] variables = [.. Enumerable.Range(0, n).OrderBy(quotient.Variable, target)];
        (int least, int[] others) = (variables[0], variables[1..]);
        if (others.Length == 0 || target.Compare(ExponentVector.Variable(n, least, dimension - 1), quotient.Variable(others[0])) > 0)
        {
            return null;
        }

        Terms[] elements = Array.ConvertAll(others, variable => quotient.NormalForm(quotient.Variable(variable), variable));
        return Work(engine.Field, terms => ((ModularTerms)terms).Residues) is { } coefficients
            ? engine.Adopt([Powers(n, least, dimension + 1), .. others.Select(variable => Powers(n, least, dimension, quotient.Variable(variable)))], coefficients, quotient.Inputs, Work)
            : null;

        uint[][]? Work(PrimeField field, Func<Terms, uint[]> residuesOf) => new Krylov(quotient, least, elements, field, residuesOf, computation) is { Generates: true } krylov
            ? [Falling(krylov.Minimal, dimension + 1), .. krylov.Express([field.Prime - 1]).Select(tail => (uint[])[1, .. Falling(tail, dimension)])]
            : null;
    }
}
