namespace Groebner;

/// <summary>A reduced Gröbner basis as the algorithms see it: monic elements with their marked terms first, and an order that marks them so.</summary>
internal sealed record MarkedBasis(Terms[] Elements, Order Order)
{
    public bool IsProven { get; init; }

    public Ring Ring => Order.Ring;

    public IEnumerable<ExponentVector> Leads => Elements.Select(element => element.Lead);

    public bool IsUnit => Elements is [{ Lead.Degree: 0 }];

    public static MarkedBasis Of(Outcome outcome, Order order) => new(outcome.Polynomials, order) { IsProven = outcome.IsProven };

    /// <summary>Whether an order marks the same terms, in which case this is its basis too.</summary>
    public bool IsMarkedBy(Order order) => Array.TrueForAll(Elements, element => element.Support.All(monomial => order.Compare(element.Lead, monomial) >= 0));

    /// <summary>The same basis under another order that marks the same terms, in that order's fixed sequence.</summary>
    public MarkedBasis Under(Order order) => this with { Elements = [.. Elements.Select(order.Sort).OrderBy(element => element.Lead, order)], Order = order };

    public Terms[] Remainders(Terms[] polynomials, Computation computation) => new ExactEngine(Ring, computation).Remainders(polynomials, Elements, Order);

    public bool Contains(Terms[] polynomials, Computation computation) => new Criterion(Elements, polynomials, Order, computation) { IsKnownBasis = true }.Run();
}
