namespace Groebner;

/// <summary>Weights that rank monomials as the first rows of an order do, up to a degree.</summary>
internal static class Perturbation
{
    /// <summary>The first rows as digits, in a base so large that no lower digit can outweigh a higher one.</summary>
    public static BigInteger[] Weight(Order order, int rowCount, BigInteger degreeBound)
    {
        BigInteger[][] rows = order.Rows[..Math.Min(rowCount, order.Rows.Length)];
        BigInteger radix = (2 * degreeBound * rows.Max(row => row.Max(BigInteger.Abs))) + 1;
        return Vectors.Primitive(rows.Aggregate((sum, row) => Vectors.Combine(radix, sum, 1, row)));
    }

    public static BigInteger Degree(MarkedBasis basis) => basis.Elements.Select(element => element.Degree).Append(1).Max();

    /// <summary>A bound on the degrees in all reduced bases of the ideal.</summary>
    public static BigInteger UniversalDegree(MarkedBasis basis, Computation computation)
    {
        if (Staircase.IsFinite(basis))
        {
            return BigInteger.Max(HilbertSeries.Of(basis, computation).Multiplicity, 1);
        }

        // Dubé's bound 2(d²/2 + d)^(2^(n−1)), which soon passes the greatest degree that a monomial here can have.
        BigInteger degree = Degree(basis), power = ((degree * degree) + 1) / 2 + degree, greatest = (BigInteger)int.MaxValue * basis.Ring.VariableCount;
        for (int i = 1; i < basis.Ring.VariableCount && power < greatest; i++)
        {
            power *= power;
        }

        return BigInteger.Min(2 * power, greatest);
    }
}

/// <summary>
/// A segment between perturbed weights, which meets walls in more general position and so has shorter initial forms
/// (Amrhein, Gloor and Küchlin). If its end turns out to lie outside the target's cone, a new segment leads on under a higher degree bound.
/// With a bound that holds for all bases this is Tran's walk, and the first segment suffices.
/// </summary>
internal sealed class PerturbedPath(Order target, int startRows, int targetRows, BigInteger degreeBound) : IPath
{
    private BigInteger _degreeBound = degreeBound;
    private StraightPath? _segment;

    public Wall? Next(MarkedBasis basis)
    {
        if (_segment?.Next(basis) is { } wall)
        {
            return wall;
        }

        if (basis.IsMarkedBy(target))
        {
            return null;
        }

        BigInteger degree = Perturbation.Degree(basis);
        BigInteger[] start = _segment is null ? Perturbation.Weight(basis.Order, startRows, degree) : basis.Order.Rows[0];
        _degreeBound = BigInteger.Max(degree, _segment is null ? _degreeBound : 2 * _degreeBound);
        _segment = new(start, target.After(Perturbation.Weight(target, targetRows, _degreeBound)));
        return _segment.Next(basis);
    }
}
