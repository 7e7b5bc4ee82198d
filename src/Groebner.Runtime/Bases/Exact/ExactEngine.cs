namespace Groebner;

/// <summary>The engine that works term by term in the ring's own field. Its results are proven.</summary>
internal sealed class ExactEngine(Ring ring, WorkMeter meter) : Engine((uint)ring.Characteristic, meter.Computation)
{
    public ExactEngine(Ring ring, Computation computation)
        : this(ring, new WorkMeter(computation))
    {
    }

    public override Terms[] Basis(Terms[] generators, Order order, Strategy strategy) => new BasisJob(generators, strategy, order, meter).Run();

    public override Terms[] Remainders(Terms[] polynomials, Terms[] basis, Order order) => new RemaindersJob(polynomials, basis, order, meter).Run();

    public override Terms[] Interreduce(Terms[] basis, Order order) => new BasisJob(basis, null, order, meter).Run();

    /// <summary>Completes generators under a strategy; without one they are a minimal marked basis already.</summary>
    private sealed class BasisJob(Terms[] polynomials, Strategy? strategy, Order order, WorkMeter meter) : ExactJob<Terms[]>(order, meter)
    {
        protected override Terms[] Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
        {
            ExactPolynomial<TMonomial, T>[] basis = Array.ConvertAll(polynomials, context.ReadDivisor);
            basis = strategy is null ? basis : new Buchberger<TMonomial, TOrder, TDomain, T>(context, comparer, strategy).Complete(basis);
            return Array.ConvertAll(context.Interreduce(basis, comparer), context.WriteMonic);
        }
    }

    private sealed class RemaindersJob(Terms[] polynomials, Terms[] basis, Order order, WorkMeter meter) : ExactJob<Terms[]>(order, meter)
    {
        protected override Terms[] Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
        {
            Reducer<TMonomial, TOrder, TDomain, T> reducer = context.Reducer(basis, comparer);
            return Array.ConvertAll(polynomials, polynomial =>
            {
                reducer.Add(context.Domain.One, context.One, context.Read(polynomial, out T denominator));
                return context.Write(reducer.Finish(out T scale), context.Domain.Multiply(scale, denominator));
            });
        }
    }
}
