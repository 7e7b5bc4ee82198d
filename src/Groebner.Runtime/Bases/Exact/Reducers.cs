namespace Groebner;

/// <summary>Makes reducers for fixed lists of divisors.</summary>
internal static class Reducers
{
    extension<TMonomial, TDomain, T>(ExactContext<TMonomial, TDomain, T> context)
        where TMonomial : struct, IMonomial<TMonomial>
        where TDomain : struct, IDomain<T>
    {
        public Reducer<TMonomial, TOrder, TDomain, T> Reducer<TOrder>(ExactPolynomial<TMonomial, T>[] divisors, TOrder comparer)
            where TOrder : struct, IComparer<TMonomial>
        {
            var leads = new DivisorIndex<TMonomial>(context.Ring.VariableCount);
            foreach (ExactPolynomial<TMonomial, T> divisor in divisors)
            {
                leads.Add(divisor.Lead);
            }

            return new(context, leads, index => divisors[index], comparer);
        }

        /// <summary>Reads each divisor only when it is first used: one normal form may need few elements of a large basis.</summary>
        public Reducer<TMonomial, TOrder, TDomain, T> Reducer<TOrder>(Terms[] marked, TOrder comparer)
            where TOrder : struct, IComparer<TMonomial>
        {
            var leads = new DivisorIndex<TMonomial>(context.Ring.VariableCount);
            var divisors = new ExactPolynomial<TMonomial, T>?[marked.Length];
            foreach (Terms divisor in marked)
            {
                leads.Add(TMonomial.FromExponents(divisor.Lead.Span));
            }

            return new(context, leads, index => divisors[index] ??= context.ReadDivisor(marked[index]), comparer);
        }

        /// <summary>Reduces the tails of a minimal marked basis, in place.</summary>
        public ExactPolynomial<TMonomial, T>[] Interreduce<TOrder>(ExactPolynomial<TMonomial, T>[] basis, TOrder comparer)
            where TOrder : struct, IComparer<TMonomial>
        {
            // From the least upward, so that each element is reduced by reduced ones.
            Array.Sort(basis, (f, g) => comparer.Compare(f.Lead, g.Lead));
            Reducer<TMonomial, TOrder, TDomain, T> reducer = context.Reducer(basis, comparer);
            for (int i = 0; i < basis.Length; i++)
            {
                basis[i] = reducer.ReduceTail(basis[i]);
            }

            return basis;
        }
    }
}
