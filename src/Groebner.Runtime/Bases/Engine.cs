namespace Groebner;

/// <summary>
/// The steps that every algorithm on bases is made of. An algorithm touches coefficients only through an engine, so that
/// the same code runs exactly on small problems, on F4's matrices modulo a prime, and on a tape that other primes replay.
/// </summary>
internal abstract class Engine(uint characteristic, Computation computation)
{
    public Computation Computation { get; } = computation;

    /// <summary>That of the field in which the engine works, which for a rational problem may be a prime.</summary>
    public uint Characteristic { get; } = characteristic;

    /// <summary>The reduced, marked, monic basis of the ideal that some non-zero polynomials generate.</summary>
    public abstract Terms[] Basis(Terms[] generators, Order order, Strategy strategy);

    /// <summary>The normal forms of polynomials modulo a marked, monic basis.</summary>
    public abstract Terms[] Remainders(Terms[] polynomials, Terms[] basis, Order order);

    /// <summary>Reduces the tails of a minimal, marked, monic basis.</summary>
    public abstract Terms[] Interreduce(Terms[] basis, Order order);

    /// <summary>The difference of two polynomials that share no monomial, with the left one's terms first.</summary>
    public virtual Terms Subtract(Terms left, Terms right) => left.MinusDisjoint(right, Characteristic);

    /// <summary>The terms at some positions, in that sequence.</summary>
    public virtual Terms Select(Terms terms, int[] positions) => terms.Select(positions);

    /// <summary>Puts a basis in its fixed sequence: terms falling, and leading monomials rising.</summary>
    public Terms[] Sort(Terms[] basis, Order order) =>
        [.. basis.Select(element => order.Sorting(element) is { } positions ? Select(element, positions) : element).OrderBy(element => element.Lead, order)];

    /// <summary>Drops the elements whose leading monomial another's divides.</summary>
    public static Terms[] Minimize(IEnumerable<Terms> marked)
    {
        List<Terms> minimal = [];
        DivisorIndex<ExponentVector>? leads = null;
        foreach (Terms element in marked.OrderBy(element => element.Lead.Degree))
        {
            leads ??= new(element.Pool.VariableCount);
            if (leads.Find(element.Lead) < 0)
            {
                leads.Add(element.Lead);
                minimal.Add(element);
            }
        }

        return [.. minimal];
    }
}
