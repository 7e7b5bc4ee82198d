namespace Groebner;

/// <summary>Work on polynomials whose result is unique, down to the sequence of its polynomials and their terms.</summary>
internal delegate Terms[] Algorithm(Engine engine, Terms[] input);

/// <summary>Polynomials, and whether chance had no part in finding them or a proof has removed it.</summary>
internal readonly record struct Outcome(Terms[] Polynomials, bool IsProven);

/// <summary>Chooses the arithmetic for an algorithm: exact if the problem proves small, otherwise modulo one prime or many.</summary>
internal static class Solver
{
    /// <summary>Runs an algorithm in the ring's field.</summary>
    /// <param name="ring">The ring of the input.</param>
    /// <param name="input">The algorithm's argument.</param>
    /// <param name="algorithm">The algorithm.</param>
    /// <param name="proof">Decides exactly whether a result over the rationals is right. It runs only if a proof is asked for.</param>
    /// <param name="computation">The run.</param>
    public static Outcome Run(Ring ring, Terms[] input, Algorithm algorithm, Func<Terms[], bool>? proof, Computation computation) =>
        TryExact(ring, input, algorithm, computation) is { } exact ? new(exact, IsProven: true) : RunModular(ring, input, algorithm, proof, computation);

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

    public static Outcome RunModular(Ring ring, Terms[] input, Algorithm algorithm, Func<Terms[], bool>? proof, Computation computation)
    {
        if (ring.Characteristic != 0)
        {
            var field = new PrimeField((uint)ring.Characteristic);
            using var reduction = new RowReduction(field, Seed(input), null, computation) { MayUseChance = !computation.Options.Certify };
            return new(algorithm(new ModularEngine(field, reduction, null, computation), input), !reduction.UsedChance);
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
