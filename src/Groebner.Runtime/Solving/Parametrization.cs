namespace Groebner;

/// <summary>
/// Rouillier's rational univariate representation: the solutions are the points (v₁(t), …, vₙ(t)) / f′(t) for the roots t of a squarefree f.
/// Dividing by f′ keeps the coefficients about as short as those of f, far shorter than in a lex basis.
/// </summary>
/// <param name="Eliminant">The monic f, in some variable of some ring.</param>
/// <param name="Numerators">The vᵢ, in the same variable.</param>
/// <param name="IsProven">Whether chance had no part in it, or a proof has removed that.</param>
internal sealed record Parametrization(Terms Eliminant, Terms[] Numerators, bool IsProven)
{
    /// <summary>Parametrizes the solutions of a zero-dimensional ideal over the rationals, given by its grevlex basis.</summary>
    public static Parametrization Of(MarkedBasis basis, Computation computation)
    {
        int n = basis.Ring.VariableCount;
        if (ByLastVariable(basis, n, computation) is { } direct)
        {
            return direct;
        }

        // In the radical, a linear form generates the quotient as soon as it separates the solutions, as almost all do.
        MarkedBasis radical = Radical(basis, computation);
        Parametrization? result = ReferenceEquals(radical, basis) ? null : ByLastVariable(radical, n, computation);
        Ring larger = basis.Ring.Extended(1);
        Terms[] embedded = Array.ConvertAll(radical.Elements, element => element.Map(n + 1, monomial => new([.. monomial.Span, 0])));
        for (int attempt = 1; result is null; attempt++)
        {
            var random = new SplitMix((ulong)attempt);
            uint range = (uint)Math.Min((long)n << Math.Min(attempt, 30), int.MaxValue);
            Terms form = larger.Sum([.. Enumerable.Range(0, n + 1).Select(i => ((Rational)(i == n ? -1L : 1 + random.Below(range)), ExponentVector.Variable(n + 1, i)))]);
            MarkedBasis extended = DirectBasis.Compute([.. embedded, form], larger.Grevlex, computation);
            result = ByLastVariable(extended with { IsProven = extended.IsProven && radical.IsProven }, n, computation);
        }

        return result;
    }

    /// <summary>The factor of f on whose roots one coordinate is zero.</summary>
    public Terms ZerosOf(int coordinate, Computation computation)
    {
        Ring line = new(new(["t"], _ => default, ParseLimits.Default), 0);
        Terms[] pair = [Eliminant.Map(1, monomial => [(int)monomial.Degree]), Numerators[coordinate].Map(1, monomial => [(int)monomial.Degree])];
        return pair[1].Count == 0 ? pair[0] : Solver.RunModular(line, pair, Gcd, Divides, computation).Polynomials[0];

        Terms[] Gcd(Engine engine, Terms[] input) => Adopt((ModularEngine)engine, input, 1, 0, (field, residuesOf) =>
            [[.. new Univariate(field, computation).Gcd(Dense(input[0], residuesOf), Dense(input[1], residuesOf)).Gcd.Reverse()]]);

        bool Divides(Terms[] divisor) => new MarkedBasis(divisor, line.Grevlex).Contains(pair, computation);
    }

    private static uint[] Dense(Terms terms, Func<Terms, uint[]> residuesOf)
    {
        uint[] dense = new uint[terms.Degree + 1], residues = residuesOf(terms);
        for (int k = 0; k < residues.Length; k++)
        {
            dense[terms[k].Degree] = residues[k];
        }

        return Univariate.Trim(dense);
    }

    /// <summary>Runs work that gives polynomials in one variable, with falling coefficients; none if it fails for the first prime.</summary>
    private static Terms[] Adopt(ModularEngine engine, IEnumerable<Terms> inputs, int variableCount, int variable, PerPrimeWork work) =>
        work(engine.Field, terms => ((ModularTerms)terms).Residues) is { } first
            ? engine.Adopt(first.Select(polynomial => Fglm.Powers(variableCount, variable, polynomial.Length)), first, inputs, (field, residuesOf) =>
                work(field, residuesOf) is { } again && again.Select(polynomial => polynomial.Length).SequenceEqual(first.Select(polynomial => polynomial.Length)) ? again : null)
            : [];

    private static Parametrization? ByLastVariable(MarkedBasis basis, int coordinates, Computation computation)
    {
        (Ring ring, int last) = (basis.Ring, basis.Ring.VariableCount - 1);
        Outcome outcome = Solver.RunModular(ring, basis.Elements, Represent, Holds, computation);
        return outcome.Polynomials is [var eliminant, .. var numerators] ? new(eliminant, numerators, outcome.IsProven && basis.IsProven) : null;

        Terms[] Represent(Engine engine, Terms[] input)
        {
            var quotient = new Quotient((ModularEngine)engine, new(input, basis.Order));
            Terms[] elements = [.. Enumerable.Range(0, coordinates).Select(i => quotient.NormalForm(quotient.Variable(i), i))];
            quotient.Multiplication(last);
            return Adopt((ModularEngine)engine, quotient.Inputs, last + 1, last, (field, residuesOf) =>
            {
                var krylov = new Krylov(quotient, last, elements, field, residuesOf, computation);
                var arithmetic = new Univariate(field, computation);
                uint[] derivative = arithmetic.Derivative(krylov.Minimal);
                return krylov.Generates && arithmetic.Gcd(krylov.Minimal, derivative).Gcd.Length == 1
                    ? [[.. krylov.Minimal.Reverse()], .. krylov.Express(derivative).Select(numerator => Fglm.Falling(numerator, quotient.Dimension))]
                    : null;
            });
        }

        // That t generates and f is squarefree is proven modulo the prime already.
        bool Holds(Terms[] candidate) => candidate is not [var f, .. var numerators] || (new PolynomialRing<RuntimeRing>(ring).Wrap(f).Derivative(ring.Variables.Names[last]).Core is var derivative
            && basis.Contains([f, .. numerators.Select((numerator, i) => ring.Add(ring.Multiply(derivative, ring.Variable(i)), -1, numerator))], computation));
    }

    // Seidenberg's lemma: an ideal that holds a squarefree polynomial in each variable is radical.
    private static MarkedBasis Radical(MarkedBasis basis, Computation computation)
    {
        Ring ring = basis.Ring;
        Outcome parts = Solver.RunModular(ring, basis.Elements, SquarefreeParts, VanishOnSolutions, computation);
        if (parts.Polynomials.Length == 0)
        {
            return basis;
        }

        MarkedBasis radical = DirectBasis.Compute([.. basis.Elements, .. parts.Polynomials], basis.Order, computation);
        return radical with { IsProven = radical.IsProven && parts.IsProven && basis.IsProven };

        Terms[] SquarefreeParts(Engine engine, Terms[] input)
        {
            var quotient = new Quotient((ModularEngine)engine, new(input, basis.Order));
            return [.. Enumerable.Range(0, ring.VariableCount).SelectMany(i => Adopt((ModularEngine)engine, quotient.Multiplication(i).NormalForms, ring.VariableCount, i, (field, residuesOf) =>
            {
                var arithmetic = new Univariate(field, computation);
                uint[] minimal = new Krylov(quotient, i, [], field, residuesOf, computation).Minimal, repeated = arithmetic.Gcd(minimal, arithmetic.Derivative(minimal)).Gcd;
                return repeated.Length == 1 ? null : [[.. arithmetic.Divide(minimal, repeated).Quotient.Reverse()]];
            }))];
        }

        // A nilpotent element of the quotient vanishes by the power of its dimension.
        bool VanishOnSolutions(Terms[] candidates) => Array.TrueForAll(candidates, candidate =>
        {
            Terms power = basis.Remainders([candidate], computation)[0];
            for (BigInteger dimension = HilbertSeries.Of(basis, computation).Multiplicity; dimension > 0 && power.Count > 0; dimension /= 2)
            {
                power = basis.Remainders([ring.Multiply(power, power, computation)], computation)[0];
            }

            return power.Count == 0;
        });
    }
}
