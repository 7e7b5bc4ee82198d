namespace Groebner;

/// <summary>Buchberger's algorithm in exact arithmetic, for problems too small to repay a matrix: tiny ideals, and the walls of a fan.</summary>
internal sealed class Buchberger<TMonomial, TOrder, TDomain, T>
    where TMonomial : struct, IMonomial<TMonomial>
    where TOrder : struct, IComparer<TMonomial>
    where TDomain : struct, IDomain<T>
{
    private readonly ExactContext<TMonomial, TDomain, T> _context;
    private readonly TOrder _comparer;
    private readonly Strategy _strategy;
    private readonly PairSet<TMonomial> _pairs;
    private readonly List<ExactPolynomial<TMonomial, T>> _elements = [];
    private readonly Reducer<TMonomial, TOrder, TDomain, T> _reducer;
    private readonly Derivations? _derivations;

    public Buchberger(ExactContext<TMonomial, TDomain, T> context, TOrder comparer, Strategy strategy, Derivations? derivations = null)
    {
        (_context, _comparer, _strategy, _derivations) = (context, comparer, strategy, derivations);
        _pairs = new(context.Ring, strategy);
        _reducer = new(context, _pairs.Leads, index => _elements[index], comparer);
        if (derivations is not null)
        {
            _reducer.OnStep = (scale, factor, multiplier, index) =>
            {
                derivations.Scale(context.Domain.ToRational(scale));
                Record(factor, multiplier, index);
            };
        }
    }

    /// <summary>The numbers of the elements that make up a minimal basis.</summary>
    public IEnumerable<int> Minimal => _pairs.Leads.Remaining;

    /// <summary>Returns a minimal basis, whose tails need not be reduced.</summary>
    public ExactPolynomial<TMonomial, T>[] Complete(ExactPolynomial<TMonomial, T>[] generators)
    {
        double[] degrees = Array.ConvertAll(generators, Degree);
        int[] waiting = Terms.Sequence(generators.Length);
        Array.Sort(degrees, waiting);
        for (int next = 0; ;)
        {
            double nextGenerator = next < degrees.Length ? degrees[next] : double.PositiveInfinity, degree = Math.Min(nextGenerator, _pairs.LeastDegree);
            if (double.IsInfinity(degree) || degree > _strategy.DegreeBound)
            {
                return [.. Minimal.Select(index => _elements[index])];
            }

            if (degree == nextGenerator)
            {
                _derivations?.BeginWithGenerator(waiting[next]);
                _reducer.Add(_context.Domain.One, _context.One, generators[waiting[next++]]);
                AddRemainder(degree);
            }
            else if (_pairs.TryTake(degree, out Pair<TMonomial> pair) && _elements[pair.First].Count + _elements[pair.Second].Count > 2)
            {
                (T first, T second) = _reducer.Add(pair);
                _derivations?.Begin();
                Record(first, pair.Lcm / _elements[pair.First].Lead, pair.First);
                Record(second, pair.Lcm / _elements[pair.Second].Lead, pair.Second);
                AddRemainder(degree);
            }
        }
    }

    private double Degree(ExactPolynomial<TMonomial, T> polynomial)
    {
        double degree = 0;
        foreach (TMonomial monomial in polynomial.Monomials)
        {
            degree = Math.Max(degree, _strategy.Degree(monomial));
        }

        return degree;
    }

    private void Record(T factor, TMonomial multiplier, int element) => _derivations?.Add(_context.Domain.ToRational(factor), _context.Write(multiplier), element);

    private void AddRemainder(double sugar)
    {
        ExactPolynomial<TMonomial, T> remainder = _reducer.Finish(out _);
        if (remainder.Count == 0)
        {
            return;
        }

        (TMonomial[] monomials, T[] coefficients) = remainder;
        int greatest = 0;
        for (int i = 1; i < monomials.Length; i++)
        {
            greatest = _comparer.Compare(monomials[i], monomials[greatest]) > 0 ? i : greatest;
        }

        (monomials[0], monomials[greatest], coefficients[0], coefficients[greatest]) = (monomials[greatest], monomials[0], coefficients[greatest], coefficients[0]);
        T content = _context.Domain.Normalize(coefficients);
        _derivations?.Keep(_context.Domain.ToRational(content));
        _context.Meter.Spend(_elements.Count / 4);
        _elements.Add(remainder);
        _pairs.Add(remainder.Lead, sugar);
    }
}
