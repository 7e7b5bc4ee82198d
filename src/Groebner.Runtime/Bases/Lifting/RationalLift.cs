namespace Groebner;

/// <summary>
/// Runs an algorithm over the rationals by way of primes. One prime records a tape, others replay it until the coefficients
/// can be reconstructed, and a fresh one checks the result by running the algorithm anew. If any of that fails, all starts over.
/// </summary>
internal sealed class RationalLift(Terms[] input, Algorithm algorithm, ulong seed, Computation computation)
{
    private const int Lanes = Accumulator.Lanes;

    private readonly PrimeSource _primes = new(seed, computation.Tuning.FirstPrimes);

    /// <summary>Computes a result that two independent primes agree on. Each call uses new primes.</summary>
    public Terms[] Next()
    {
        while (true)
        {
            var tape = new Tape();
            (PrimeField field, Terms[] images) = NextImages();
            Terms[] learned = Compute(field, images, tape);
            if (Reconstruct(tape, images, learned) is { } candidate && IsConfirmed(candidate))
            {
                return candidate;
            }

            computation.Report("restarts after an unlucky prime", 1);
        }
    }

    private static uint[] Residues(Terms terms) => ((ModularTerms)terms).Residues;

    private Terms[] Compute(PrimeField field, Terms[] images, Tape? tape)
    {
        using var reduction = new RowReduction(field, seed + field.Prime, tape, computation);
        return algorithm(new ModularEngine(field, reduction, tape, computation), images);
    }

    /// <summary>The input modulo a new prime that keeps all of its terms.</summary>
    private (PrimeField Field, Terms[] Images) NextImages()
    {
        while (true)
        {
            computation.Check();
            PrimeField field = _primes.Next();
            ModularTerms?[] images = computation.Map(input, Terms.Size(input) * 10.0, terms => ((RationalTerms)terms).Modulo(field));
            if (Array.TrueForAll(images, image => image?.Residues.Contains(0u) == false))
            {
                return (field, [.. images.OfType<Terms>()]);
            }
        }
    }

    private Terms[]? Reconstruct(Tape tape, Terms[] images, Terms[] learned)
    {
        tape.Close(learned.Select(Residues));
        var reconstruction = new Reconstruction(learned, computation);
        int threads = computation.ThreadsFor(int.MaxValue, tape.Work);
        for (Terms[]? result = null; ; result = reconstruction.TryFinish())
        {
            if (result is not null)
            {
                return result;
            }

            // Each round adds an eighth, so that attempts stay a small part of the work.
            int groups = threads * Math.Max(1, reconstruction.PrimeCount / (8 * Lanes * threads)), before = reconstruction.PrimeCount;
            Replay[] replays = [.. Enumerable.Range(0, groups).Select(_ => new Replay([.. Enumerable.Range(0, Lanes).Select(_ => _primes.Next())], computation))];
            computation.For(groups, groups * tape.Work, k => Replay(tape, images, replays[k]));
            foreach (Replay replay in replays)
            {
                uint[][] residues = Array.ConvertAll(learned, terms => replay[Residues(terms)]);
                foreach (int lane in Enumerable.Range(0, Lanes).Where(lane => !replay.Failed[lane]))
                {
                    reconstruction.Add(replay.Fields[lane], residues, lane);
                }
            }

            // If most primes cannot follow the tape, the unlucky one is the prime that wrote it.
            if (2 * (reconstruction.PrimeCount - before) < groups * Lanes)
            {
                return null;
            }

            computation.Report("primes", reconstruction.PrimeCount);
        }
    }

    private void Replay(Tape tape, Terms[] names, Replay replay)
    {
        for (int k = 0; k < input.Length; k++)
        {
            computation.Check();
            uint[] values = replay[Residues(names[k])] = new uint[input[k].Count * Lanes];
            for (int lane = 0; lane < Lanes; lane++)
            {
                uint[]? image = ((RationalTerms)input[k]).Modulo(replay.Fields[lane])?.Residues;
                replay.Failed[lane] |= image is null;
                for (int term = 0; term < image?.Length; term++)
                {
                    values[(term * Lanes) + lane] = image[term];
                }
            }
        }

        tape.Run(replay);
    }

    private bool IsConfirmed(Terms[] candidate)
    {
        while (true)
        {
            (PrimeField field, Terms[] images) = NextImages();
            ModularTerms?[] expected = computation.Map(candidate, Terms.Size(candidate) * 10.0, terms => ((RationalTerms)terms).Modulo(field));
            if (Array.TrueForAll(expected, image => image?.Residues.Contains(0u) == false))
            {
                Terms[] fresh = Compute(field, images, null);
                return fresh.Length == expected.Length && fresh.Zip(expected).All(pair => pair.First.Matches(pair.Second!));
            }

            // A zero that many primes see is a term that the tape has and the truth has not.
            if (candidate.Any(terms => ((RationalTerms)terms).Numerators.Contains(BigInteger.Zero)))
            {
                return false;
            }
        }
    }
}
