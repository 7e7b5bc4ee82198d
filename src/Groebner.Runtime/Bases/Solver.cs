namespace Groebner;

/// <summary>Work on polynomials whose result is unique, down to the sequence of its polynomials and their terms.</summary>
internal delegate Terms[] Algorithm(Engine engine, Terms[] input);

/// <summary>Polynomials, and whether chance had no part in finding them or a proof has removed it.</summary>
internal readonly record struct Outcome(Terms[] Polynomials, bool IsProven);

/// <summary>Chooses the arithmetic for an algorithm: exact if the problem proves small, otherwise modulo one prime or many.</summary>
internal static class Solver
{
    /// <summary>Runs an algorithm that gives a reduced basis in the ring's field.</summary>
    /// <param name="ring">The ring of the input.</param>
    /// <param name="input">The algorithm's argument.</param>
    /// <param name="algorithm">The algorithm.</param>
    /// <param name="proof">Decides exactly whether a result over the rationals is right. It runs only if a proof is asked for.</param>
    /// <param name="computation">The run.</param>
    public static Outcome Run(Ring ring, Terms[] input, Algorithm algorithm, Func<Terms[], bool>? proof, Computation computation) =>
        TryExact(ring, input, algorithm, computation) is { } exact ? new(exact, IsProven: true) : TryBinomial(ring, input, algorithm, computation) ?? RunModular(ring, input, algorithm, proof, computation);

    public static Terms[]? TryExact(Ring ring, Terms[] input, Algorithm algorithm, Computation computation)
    {
        // Modulo one prime, matrices win much sooner than when they bring the lift's overhead with them.
        computation.Check();
        long budget = computation.Tuning.ExactBudget / (ring.Characteristic == 0 ? 1 : 4);
        try
        {
            return Terms.Size(input) * 16 < budget ? algorithm(new ExactEngine(ring, new WorkMeter(computation, budget)), input) : null;
        }
        catch (WorkMeter.SpentException)
        {
            return null;
        }
    }

    /// <summary>For differences of monomials one prime is as good as the rationals, and no prime is unlucky.</summary>
    public static Outcome? TryBinomial(Ring ring, Terms[] input, Algorithm algorithm, Computation computation)
    {
        if (ring.Characteristic != 0 || !Binomials.AreDifferences(input, 0))
        {
            return null;
        }

        (Terms[] basis, bool isProven) = RunModulo(int.MaxValue, Array.ConvertAll(input, terms => Binomials.Difference(terms.Pool, terms.Monomials, int.MaxValue)), algorithm, computation);
        return new(Array.ConvertAll(basis, terms => Binomials.Difference(terms.Pool, terms.Monomials, 0)), isProven);
    }

    public static Outcome RunModular(Ring ring, Terms[] input, Algorithm algorithm, Func<Terms[], bool>? proof, Computation computation)
    {
        if (ring.Characteristic != 0)
        {
            return RunModulo((uint)ring.Characteristic, input, algorithm, computation);
        }

        var lift = new RationalLift(input, algorithm, Seed(input), computation);
        proof = computation.Options.Certify ? proof : null;
        Terms[] result;
        do
        {
            result = lift.Next();
        }
        while (proof?.Invoke(result) == false);
        return new(result, IsProven: proof is not null);
    }

    private static Outcome RunModulo(uint prime, Terms[] input, Algorithm algorithm, Computation computation)
    {
        var field = new PrimeField(prime);
        using var reduction = new RowReduction(field, Seed(input), null, computation) { MayUseChance = !computation.Options.Certify };
        return new(algorithm(new ModularEngine(field, reduction, null, computation), input), !reduction.UsedChance);
    }

    private static ulong Seed(Terms[] input)
    {
        SplitMix hash = default;
        foreach (Terms terms in input)
        {
            hash.Absorb((terms as RationalTerms)?.Denominator ?? terms.Count);
            for (int i = 0; i < terms.Count; i++)
            {
                hash.Absorb(terms is RationalTerms rational ? rational.Numerators[i] : ((ModularTerms)terms).Residues[i]);
                foreach (int exponent in terms[i].Span)
                {
                    hash.Absorb((ulong)exponent);
                }
            }
        }

        return hash.Next();
    }
}
