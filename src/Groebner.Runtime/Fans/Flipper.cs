namespace Groebner;

/// <summary>Compares by a weight on a wall, and then along the wall's normal, in which a variable that the normal involves tells the direction.</summary>
internal readonly struct WallComparer<TMonomial>(double[] weight, int variable, int sign) : IComparer<TMonomial>
    where TMonomial : struct, IMonomial<TMonomial>
{
    public int Compare(TMonomial x, TMonomial y)
    {
        double left = 0, right = 0;
        for (int i = 0; i < weight.Length; i++)
        {
            (left, right) = (left + (weight[i] * x[i]), right + (weight[i] * y[i]));
        }

        return left != right ? left.CompareTo(right) : sign * x[variable].CompareTo(y[variable]);
    }
}

/// <summary>Takes one marked basis across its walls, after Fukuda, Jensen and Thomas.</summary>
internal sealed class Flipper<TMonomial, TDomain, T>
    where TMonomial : struct, IMonomial<TMonomial>
    where TDomain : struct, IDomain<T>
{
    private static readonly Strategy ByDegree = new(null, UseSugar: false);

    private readonly ExactContext<TMonomial, TDomain, T> _context;
    private readonly Terms[] _given;
    private readonly ExactPolynomial<TMonomial, T>[] _basis;
    private readonly Reducer<TMonomial, WallComparer<TMonomial>, TDomain, T> _reducer;
    private readonly int _variableCount;

    public Flipper(ExactContext<TMonomial, TDomain, T> context, Terms[] basis)
    {
        (_context, _given, _variableCount) = (context, basis, context.Ring.VariableCount);
        _basis = Array.ConvertAll(basis, context.ReadDivisor);
        _reducer = context.Reducer(_basis, default(WallComparer<TMonomial>));
    }

    /// <summary>The reduced marked basis on the other side of a wall.</summary>
    /// <param name="normal">The wall's primitive inner normal.</param>
    /// <param name="point">A point inside the wall. It is rounded, as it decides only the sequence of reduction steps.</param>
    public Terms[] Flip(int[] normal, BigInteger[] point)
    {
        // The terms of an initial form lie on one line along the normal, so one variable orders them exactly.
        int variable = Array.FindIndex(normal, entry => entry < 0);
        double[] weight = Array.ConvertAll(point, entry => Math.Min((double)entry, 1e200));
        ExactPolynomial<TMonomial, T>[] forms = Array.ConvertAll(_basis, element => InitialForm(element, normal, variable));
        ExactPolynomial<TMonomial, T>[] wallBasis = new Buchberger<TMonomial, WallComparer<TMonomial>, TDomain, T>(_context, new([], variable, 1), ByDegree).Complete(forms);

        _reducer.Comparer = new(weight, variable, -1);
        ExactPolynomial<TMonomial, T>[] lifted = Array.ConvertAll(wallBasis, form => Lift(form, forms));
        return Array.ConvertAll(_context.Interreduce(lifted, new WallComparer<TMonomial>(weight, variable, 1)), Write);
    }

    private ExactPolynomial<TMonomial, T> InitialForm(ExactPolynomial<TMonomial, T> element, int[] normal, int variable)
    {
        List<int> kept = [0];
        for (int term = 1; term < element.Count; term++)
        {
            (TMonomial lead, TMonomial other) = (element.Lead, element.Monomials[term]);
            long steps = (lead[variable] - other[variable]) / normal[variable];
            int i = 0;
            while (steps > 0 && i < _variableCount && lead[i] - other[i] == steps * normal[i])
            {
                i++;
            }

            if (i == _variableCount)
            {
                kept.Add(term);
            }
        }

        return new([.. kept.Select(term => element.Monomials[term])], [.. kept.Select(term => element.Coefficients[term])]);
    }

    // h − NF(h) lies in the ideal and has the initial form h. Most forms are old leading monomials, whose lift is known.
    private ExactPolynomial<TMonomial, T> Lift(ExactPolynomial<TMonomial, T> form, ExactPolynomial<TMonomial, T>[] oldForms)
    {
        for (int i = 0; i < oldForms.Length && form.Count == 1; i++)
        {
            if (oldForms[i].Count == 1 && oldForms[i].Lead.Equals(form.Lead))
            {
                return _basis[i];
            }
        }

        TDomain domain = _context.Domain;
        _reducer.Add(domain.Negate(domain.One), _context.One, form);
        ExactPolynomial<TMonomial, T> lifted = _reducer.Finish(out T scale, freePlaces: form.Count);
        for (int term = 0; term < form.Count; term++)
        {
            (lifted.Monomials[term], lifted.Coefficients[term]) = (form.Monomials[term], domain.Multiply(scale, form.Coefficients[term]));
        }

        return _context.Normalize(lifted);
    }

    private Terms Write(ExactPolynomial<TMonomial, T> element) => Array.IndexOf(_basis, element) is >= 0 and var index ? _given[index] : _context.WriteMonic(element);
}
