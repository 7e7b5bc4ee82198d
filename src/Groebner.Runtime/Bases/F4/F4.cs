namespace Groebner;

/// <summary>Faugère's F4 modulo a prime: all pairs of the least degree are reduced together, as the rows of one matrix.</summary>
internal sealed class F4<TMonomial, TOrder>(Order order, TOrder comparer, RowReduction reduction, Computation computation)
    where TMonomial : struct, IMonomial<TMonomial>
    where TOrder : struct, IComparer<TMonomial>
{
    private readonly MatrixBuilder<TMonomial, TOrder> _builder = new(order, comparer, computation);

    public PackedTerms<TMonomial>[] Basis(PackedTerms<TMonomial>[] generators, Strategy strategy)
    {
        List<PackedTerms<TMonomial>> basis = [];
        var pairs = new PairSet<TMonomial>(order.Ring, strategy);
        var waiting = new PriorityQueue<PackedTerms<TMonomial>, double>(generators.Select(f => (f, f.Monomials.Max(index => strategy.Degree(f.Pool.Monomials[index])))));
        while (NextDegree() is var degree && double.IsFinite(degree) && degree <= strategy.DegreeBound)
        {
            while (pairs.TryTake(degree, out Pair<TMonomial> pair))
            {
                _builder.AddMultiple(pair.First, basis[pair.First], pair.Lcm);
                _builder.AddMultiple(pair.Second, basis[pair.Second], pair.Lcm);
            }

            while (waiting.TryPeek(out _, out double least) && least <= degree)
            {
                _builder.AddRow(waiting.Dequeue());
            }

            foreach (PackedTerms<TMonomial> element in _builder.ToPolynomials(reduction.Echelon(_builder.Build(basis, pairs.Leads))))
            {
                if (element.Lead.Degree == 0)
                {
                    return [element];
                }

                computation.Check();
                basis.Add(element);
                pairs.Add(element.Lead, degree);
            }

            computation.Report("basis elements", basis.Count);
        }

        return Interreduce([.. pairs.Leads.Remaining.Select(index => basis[index])]);

        double NextDegree() => Math.Min(pairs.LeastDegree, waiting.TryPeek(out _, out double least) ? least : double.PositiveInfinity);
    }

    public PackedTerms<TMonomial>[] Remainders(PackedTerms<TMonomial>[] polynomials, PackedTerms<TMonomial>[] basis)
    {
        Array.ForEach(polynomials, _builder.AddRow);
        return _builder.ToPolynomials(reduction.Remainders(_builder.Build(basis, Leads(basis)), ReductionKind.Remainder));
    }

    public PackedTerms<TMonomial>[] Echelon(PackedTerms<TMonomial>[] polynomials, PackedTerms<TMonomial>[] basis)
    {
        Array.ForEach(polynomials, _builder.AddRow);
        return _builder.ToPolynomials(reduction.Echelon(_builder.Build(basis, Leads(basis))));
    }

    /// <summary>Reduces the tails of a minimal basis. Those that are reduced already, often all, stay out of the matrix.</summary>
    public PackedTerms<TMonomial>[] Interreduce(PackedTerms<TMonomial>[] basis)
    {
        DivisorIndex<TMonomial> leads = Leads(basis);
        List<PackedTerms<TMonomial>> reduced = [];
        foreach (IGrouping<PackedPool<TMonomial>, PackedTerms<TMonomial>> group in basis.GroupBy(element => element.Pool))
        {
            computation.Check();
            bool[] isStandard = new bool[group.Key.Monomials.Length];
            foreach (PackedTerms<TMonomial> element in group)
            {
                if (HasStandardTail(element, leads, isStandard))
                {
                    reduced.Add(element);
                }
                else
                {
                    _builder.AddRow(element);
                }
            }
        }

        return reduced.Count == basis.Length ? basis : [.. reduced, .. _builder.ToPolynomials(reduction.Remainders(_builder.Build(basis, leads), ReductionKind.Tail))];
    }

    private static bool HasStandardTail(PackedTerms<TMonomial> element, DivisorIndex<TMonomial> leads, bool[] isStandard)
    {
        foreach (int index in element.Monomials.AsSpan(1))
        {
            if (!isStandard[index] && !(isStandard[index] = leads.Find(element.Pool.Monomials[index]) < 0))
            {
                return false;
            }
        }

        return true;
    }

    private DivisorIndex<TMonomial> Leads(PackedTerms<TMonomial>[] basis)
    {
        var leads = new DivisorIndex<TMonomial>(order.Ring.VariableCount);
        Array.ForEach(basis, element => leads.Add(element.Lead));
        return leads;
    }
}
