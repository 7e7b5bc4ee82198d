namespace Groebner;

/// <summary>Recovers rational polynomials from their images modulo more and more primes. Each is finished as soon as the primes suffice for it.</summary>
internal sealed class Reconstruction(Terms[] shapes, Computation computation)
{
    // A coefficient is accepted only if it is this many bits shorter than the modulus.
    private const int Margin = 48;

    private readonly List<(uint[][] Residues, int Lane)> _images = [];
    private readonly List<PrimeField> _fields = [];
    private readonly RationalTerms?[] _results = new RationalTerms?[shapes.Length];

    public int PrimeCount => _fields.Count;

    /// <summary>Adds one lane of a replay's results.</summary>
    public void Add(PrimeField field, uint[][] residues, int lane)
    {
        _fields.Add(field);
        _images.Add((residues, lane));
    }

    /// <summary>All polynomials, or null at the first coefficient that needs more primes: that witness makes a vain attempt cheap.</summary>
    public Terms[]? TryFinish()
    {
        var remainders = new ChineseRemainder([.. _fields], computation);
        int[] open = [.. Enumerable.Range(0, shapes.Length).Where(i => _results[i] is null)];
        double work = open.Sum(i => (double)shapes[i].Count) * PrimeCount * (4 + (PrimeCount / 16.0));
        computation.Share(open.Length, computation.ThreadsFor(open.Length, work), jobs =>
        {
            while (jobs.TryTake(out int job))
            {
                // Neighbouring elements share most of their denominators, and a known denominator halves the primes that are needed.
                int index = open[job];
                BigInteger guess = Array.FindLast(_results[Math.Max(0, index - 16)..index], result => result is not null)?.Denominator ?? 1;
                _results[index] = TryLift(index, guess, remainders, isGuess: !guess.IsOne) ?? (guess.IsOne ? null : TryLift(index, 1, remainders, isGuess: false));
                if (_results[index] is null)
                {
                    jobs.Close();
                }
                else
                {
                    _images.ForEach(image => image.Residues[index] = []);
                }
            }
        });
        return Array.TrueForAll(_results, result => result is not null) ? [.. _results.OfType<Terms>()] : null;
    }

    // A running common denominator turns most coefficients into integers, which need no Euclid.
    private RationalTerms? TryLift(int index, BigInteger denominator, ChineseRemainder remainders, bool isGuess)
    {
        var numerators = new BigInteger[shapes[index].Count];
        List<(int Term, BigInteger Factor)> growth = [];
        uint[][] residues = [.. _images.Select(image => image.Residues[index])];
        uint[] factor = remainders.Factor(denominator), scratch = new uint[PrimeCount];
        int[] lanes = [.. _images.Select(image => image.Lane)];
        long shortBits = remainders.Modulus.GetBitLength() - Margin;
        for (int term = 0; term < numerators.Length; term++)
        {
            numerators[term] = Combine(term, factor);
            if (numerators[term].GetBitLength() < shortBits)
            {
                continue;
            }

            if (!Euclid.TryReconstruct(numerators[term], remainders.Modulus, Margin, out numerators[term], out BigInteger more))
            {
                // The common denominator may have grown far beyond this coefficient's own.
                if (isGuess || denominator.IsOne || !Euclid.TryReconstruct(Combine(term, remainders.Factor(1)), remainders.Modulus, Margin, out BigInteger top, out BigInteger bottom))
                {
                    return null;
                }

                more = bottom / Euclid.Gcd(bottom, denominator);
                numerators[term] = top * (denominator * more / bottom);
            }

            growth.Add((term, more));
            denominator *= more;
            factor = remainders.Factor(denominator);
        }

        BigInteger later = 1;
        for (int k = growth.Count - 1; k >= 0; k--)
        {
            later *= growth[k].Factor;
            for (int term = k > 0 ? growth[k - 1].Term : 0; term < growth[k].Term; term++)
            {
                numerators[term] *= later;
            }
        }

        return new(shapes[index].Pool, shapes[index].Monomials, numerators, denominator / Euclid.RemoveContent(numerators, denominator));

        BigInteger Combine(int term, uint[] times)
        {
            if (term % 256 == 0 || PrimeCount > 256)
            {
                computation.Check();
            }

            for (int i = 0; i < scratch.Length; i++)
            {
                scratch[i] = residues[i][(term * Accumulator.Lanes) + lanes[i]];
            }

            return remainders.Combine(scratch, times);
        }
    }
}
