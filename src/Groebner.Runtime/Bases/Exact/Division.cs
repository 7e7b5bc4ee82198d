namespace Groebner;

/// <summary>Division with quotients: each step uses the first divisor whose marked term divides the greatest reducible term.</summary>
internal sealed class Division(Terms dividend, Terms[] marked, Order order, Computation computation) : ExactJob<(Terms[] Quotients, Terms Remainder)>(order, new(computation))
{
    protected override (Terms[] Quotients, Terms Remainder) Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
    {
        TDomain domain = context.Domain;
        ExactPolynomial<TMonomial, T>[] divisors = Array.ConvertAll(marked, context.ReadDivisor);
        Expansion[] quotients = Array.ConvertAll(marked, _ => Order.Ring.NewSum());
        Reducer<TMonomial, TOrder, TDomain, T> reducer = context.Reducer(divisors, comparer);
        reducer.Add(domain.One, context.One, context.Read(dividend, out T denominator));
        reducer.OnStep = (scale, factor, multiplier, index) =>
        {
            denominator = domain.Multiply(denominator, scale);
            Rational lead = domain.ToRational(domain.Multiply(factor, divisors[index].Coefficients[0]));
            quotients[index].Add([.. context.Write(multiplier)], -lead / domain.ToRational(denominator) / marked[index].Coefficient(0));
        };
        ExactPolynomial<TMonomial, T> remainder = reducer.Finish(out _);
        return (Array.ConvertAll(quotients, Order.Ring.Create), context.Write(remainder, denominator));
    }
}
