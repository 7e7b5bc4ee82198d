namespace Groebner;

/// <summary>Buchberger's criterion in exact arithmetic: whether marked polynomials are a basis, and some others lie in their ideal.</summary>
internal sealed class Criterion(Terms[] marked, Terms[] members, Order order, Computation computation) : ExactJob<bool>(order, new(computation))
{
    /// <summary>For homogeneous polynomials, the degree up to which they are to be a basis.</summary>
    public double DegreeBound { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the marked polynomials are known to be a basis, so that only membership is in question.</summary>
    public bool IsKnownBasis { get; init; }

    protected override bool Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
    {
        // A set is a basis exactly if its minimal part is one and the rest reduces to zero.
        Terms[] minimal = Engine.Minimize(marked), rest = [.. marked.Except(minimal), .. members.Where(member => member.Degree <= DegreeBound)];
        ExactPolynomial<TMonomial, T>[] divisors = Array.ConvertAll(minimal, context.ReadDivisor);
        var pairSet = new PairSet<TMonomial>(Order.Ring, new(null, UseSugar: false));
        for (int i = 0; i < divisors.Length && !IsKnownBasis; i++)
        {
            computation.Check();
            pairSet.Add(divisors[i].Lead, 0);
        }

        List<Pair<TMonomial>> pairs = [];
        while (pairSet.TryTake(DegreeBound, out Pair<TMonomial> pair))
        {
            pairs.Add(pair);
        }

        bool holds = true;
        int count = rest.Length + pairs.Count;
        computation.Share(count, computation.ThreadsFor(count, (double)count * Terms.Size(minimal)), jobs =>
        {
            Reducer<TMonomial, TOrder, TDomain, T> reducer = new ExactContext<TMonomial, TDomain, T>(Order.Ring, context.Domain, new(computation)).Reducer(divisors, comparer);
            while (jobs.TryTake(out int job))
            {
                if (job < rest.Length)
                {
                    reducer.Add(context.Domain.One, context.One, context.Read(rest[job], out _));
                }
                else
                {
                    reducer.Add(pairs[job - rest.Length]);
                }

                if (reducer.Finish(out _).Count > 0)
                {
                    holds = false;
                    jobs.Close();
                }
            }
        });
        return holds;
    }
}
