namespace Groebner;

/// <summary>The result of a division: the dividend is the remainder plus the sum of each quotient times its divisor.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
/// <param name="Quotients">One quotient for each divisor.</param>
/// <param name="Remainder">A polynomial with no term that a divisor's leading monomial divides.</param>
public readonly record struct DivisionResult<TRing>(IReadOnlyList<Polynomial<TRing>> Quotients, Polynomial<TRing> Remainder);

/// <summary>The part of a homogeneous ideal's reduced basis up to some degree.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
/// <param name="Elements">The elements, in rising order of their leading monomials.</param>
/// <param name="IsProven">As <see cref="GroebnerBasis{TRing}.IsProven"/>.</param>
public readonly record struct TruncatedBasis<TRing>(IReadOnlyList<Polynomial<TRing>> Elements, bool IsProven);

/// <summary>Ideals, division and Buchberger's criterion.</summary>
public static class BasisExtensions
{
    /// <summary>The ideal that some polynomials generate. None generate the zero ideal.</summary>
    public static Ideal<TRing> Ideal<TRing>(this PolynomialRing<TRing> ring, params IEnumerable<Polynomial<TRing>> generators) =>
        new(ring, [.. generators.Select(generator => ring.Unwrap(generator))]);

    /// <summary>Reads the generators of an ideal, one from each text.</summary>
    /// <exception cref="ParseException">A text is not a polynomial of this ring, or passes a limit.</exception>
    public static Ideal<TRing> ParseIdeal<TRing>(this PolynomialRing<TRing> ring, params IEnumerable<string> generators) => ring.Ideal(generators.Select(ring.Parse));

    /// <summary>The division algorithm. Each step uses the first divisor that applies; a divisor that is zero never does.</summary>
    public static DivisionResult<TRing> Divide<TRing>(
        this Polynomial<TRing> dividend, IEnumerable<Polynomial<TRing>> divisors, MonomialOrder<TRing> order, ComputationOptions? options = null)
    {
        PolynomialRing<TRing> ring = dividend.Ring;
        Terms[] all = [.. divisors.Select(divisor => ring.Unwrap(order).Sort(ring.Unwrap(divisor)))];
        (Terms[] quotients, Terms remainder) = new Division(dividend.Core, Array.FindAll(all, divisor => divisor.Count > 0), ring.Unwrap(order), new(options)).Run();
        var next = new Queue<Terms>(quotients);
        return new(ring.Wrap(all.Select(divisor => divisor.Count > 0 ? next.Dequeue() : divisor)), ring.Wrap(remainder));
    }

    /// <summary>The S-polynomial: the difference of the least monic multiples of the two that have the same leading monomial.</summary>
    /// <exception cref="InvalidOperationException">One of the polynomials is 0.</exception>
    public static Polynomial<TRing> SPolynomial<TRing>(this Polynomial<TRing> first, Polynomial<TRing> second, MonomialOrder<TRing> order)
    {
        ArgumentNullException.ThrowIfNull(second);
        Term<ExponentVector> f = first.LeadingTerm(order), g = second.LeadingTerm(order);
        ExponentVector lcm = f.Monomial.Lcm(g.Monomial);
        return (Cofactor(f) * first) - (Cofactor(g) * second);

        Polynomial<TRing> Cofactor(Term<ExponentVector> lead) => first.Ring.Wrap(first.Ring.Core.Term(1 / lead.Coefficient, lcm / lead.Monomial));
    }

    /// <summary>Whether some polynomials are a Gröbner basis, reduced or not, of the ideal that they generate. The answer is proven.</summary>
    public static bool IsGroebnerBasis<TRing>(this IEnumerable<Polynomial<TRing>> polynomials, MonomialOrder<TRing> order, ComputationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(order);
        Terms[] marked = [.. polynomials.Select(polynomial => order.Core.Sort(order.Ring.Unwrap(polynomial))).Where(terms => terms.Count > 0)];
        return new Criterion(marked, [], order.Core, new(options)).Run();
    }

    /// <summary>The elements of the reduced basis up to a total degree, without the work for the higher ones.</summary>
    /// <exception cref="InvalidOperationException">A generator is not homogeneous.</exception>
    public static TruncatedBasis<TRing> BasisUpToDegree<TRing>(this Ideal<TRing> ideal, MonomialOrder<TRing> order, int degree, ComputationOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        MarkedBasis basis = Homogenization.IsHomogeneous(ideal.Core)
            ? DirectBasis.Compute(ideal.Core, ideal.Ring.Unwrap(order), new(options), degree)
            : throw new InvalidOperationException("A degree bound needs homogeneous generators.");
        return new(ideal.Ring.Wrap(basis.Elements), basis.IsProven);
    }
}
