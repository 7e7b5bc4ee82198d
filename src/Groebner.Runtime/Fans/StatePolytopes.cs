namespace Groebner;

/// <summary>Bayer and Morrison's polytope, whose normal fan is the Gröbner fan.</summary>
internal static class StatePolytopes
{
    /// <summary>The total degree if the polynomials are homogeneous for it, and otherwise some positive grading for which they are.</summary>
    public static long[] Grading(Terms[] basis, int variableCount, Computation computation) => Array.ConvertAll(
        Homogenization.IsHomogeneous(basis)
            ? Vectors.Ones(variableCount)
            : WeightCone.PositiveSolution(Markings.Normals(basis).Widen(), variableCount, computation)
                ?? throw new InvalidOperationException("A state polytope needs an ideal that is homogeneous for some positive weight; homogenize this one first."),
        weight => (long)weight);

    /// <summary>For each initial ideal, the sum of the exponents of its monomials up to the greatest degree of any one's generators.</summary>
    public static BigInteger[][] Vertices(Ring ring, ExponentVector[][] initialIdeals, long[] grading, Computation computation)
    {
        long degree = initialIdeals.SelectMany(leads => leads).Select(lead => lead.Zip(grading, (exponent, weight) => checked(exponent * weight)).Sum()).DefaultIfEmpty().Max();
        var sums = new MonomialSums(grading[..ring.FirstPosition], computation);
        return computation.Map(initialIdeals, 0, leads => ring.Rank == 0 ? sums.InIdeal(leads, 0, degree).Exponents : InModule(leads));

        // A module's monomials are one ideal for each position, whose shift uses up some of the degree.
        BigInteger[] InModule(ExponentVector[] leads)
        {
            (BigInteger Count, BigInteger[] Exponents)[] parts = [.. Enumerable.Range(0, ring.Rank).Select(position =>
                sums.InIdeal([.. leads.Where(lead => ring.PositionOf(lead) == position).Select(ring.WithoutPosition)], 0, degree - grading[ring.FirstPosition + position]))];
            return [.. parts.Select(part => part.Exponents).Aggregate((sum, next) => Vectors.Combine(1, sum, 1, next)), .. parts.Select(part => part.Count)];
        }
    }

    /// <summary>Counts and adds up monomials one variable at a time. Sums over all monomials in the later variables recur, and are kept.</summary>
    private sealed class MonomialSums(long[] grading, Computation computation)
    {
        private readonly Dictionary<(int Variable, long Degree), (BigInteger, BigInteger[])> _all = [];

        /// <summary>The monomials in the variables from one onward, up to a degree, that the later part of some generator divides.</summary>
        public (BigInteger Count, BigInteger[] Exponents) InIdeal(ExponentVector[] generators, int variable, long degree)
        {
            var exponents = new BigInteger[grading.Length];
            if (generators.Length == 0 || variable == grading.Length)
            {
                return (Math.Min(generators.Length, 1), exponents);
            }

            bool isAll = Array.Exists(generators, generator => !generator.Span[variable..].ContainsAnyExcept(0));
            if (isAll && _all.TryGetValue((variable, degree), out (BigInteger, BigInteger[]) known))
            {
                return known;
            }

            RuntimeHelpers.EnsureSufficientExecutionStack();
            BigInteger count = 0;
            for (long power = 0; power * grading[variable] <= degree; power++)
            {
                computation.Check();
                (BigInteger more, BigInteger[] rest) = InIdeal(Array.FindAll(generators, generator => generator[variable] <= power), variable + 1, degree - (power * grading[variable]));
                (count, exponents) = (count + more, more.IsZero ? exponents : Vectors.Combine(1, exponents, 1, rest));
                exponents[variable] += more * power;
            }

            return isAll ? _all[(variable, degree)] = (count, exponents) : (count, exponents);
        }
    }
}

/// <summary>Newton polytopes and state polytopes.</summary>
public static class PolytopeExtensions
{
    /// <summary>The convex hull of the exponent vectors.</summary>
    public static Polytope NewtonPolytope<TRing>(this Polynomial<TRing> polynomial, ComputationOptions? options = null) =>
        Polytope.Hull(polynomial.Core.Support.Select(monomial => Vectors.Widen(monomial.Span)), polynomial.Ring.Core.VariableCount, new(options));

    /// <summary>The terms that lead in some monomial order.</summary>
    public static ImmutableArray<Term<ExponentVector>> PossibleLeadingTerms<TRing>(this Polynomial<TRing> polynomial, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        return [.. polynomial.Terms().Where(term => WeightCone.PositivePoint(Universal.LeadingNormals(polynomial.Core, term.Monomial), term.Monomial.Count, computation) is not null)];
    }

    /// <summary>
    /// The polytope whose normal fan is the Gröbner fan. Each vertex is the sum of the exponents of one initial ideal's monomials,
    /// up to the greatest degree in the universal basis.
    /// </summary>
    /// <exception cref="InvalidOperationException">The ideal is not homogeneous for any positive weight.</exception>
    public static Polytope StatePolytope<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null)
    {
        (int n, Computation computation) = (ideal.Ring.Core.VariableCount, new(options));
        long[] grading = StatePolytopes.Grading(ideal.Grevlex(computation).Elements, n, computation);
        ExponentVector[][] initialIdeals = [.. ideal.Traverse(computation).Select(item => Array.ConvertAll(item.Cone.Elements, element => ExponentVector.FromExponents(element.Lead.Span)))];
        return new(StatePolytopes.Vertices(ideal.Ring.Core, initialIdeals, grading, computation), n);
    }
}
