namespace Groebner;

/// <summary>Compares monomials by the rows of a matrix that is known only at run time.</summary>
internal readonly struct MatrixComparer<TMonomial>(Order order) : IComparer<TMonomial>
    where TMonomial : struct, IMonomial<TMonomial>
{
    private readonly WeightRow[] _rows = order.WeightRows;
    private readonly Order[]? _byPosition = order.ByPosition;
    private readonly bool _isGrevlex = order.IsGrevlex;

    public int Compare(TMonomial x, TMonomial y)
    {
        if (_isGrevlex)
        {
            long difference = x.Degree - y.Degree;
            for (int i = _rows.Length - 1; difference == 0 && i > 0; i--)
            {
                difference = y[i] - x[i];
            }

            return Math.Sign(difference);
        }

        foreach (WeightRow row in _byPosition is null ? _rows : _byPosition[_byPosition[0].Ring.PositionOf(x)].WeightRows)
        {
            if (Compare(row, x, y) is not 0 and var sign)
            {
                return sign;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(WeightRow row, TMonomial x, TMonomial y)
    {
        // The difference is sum·2^k plus lower digits that are not negative, so the digits matter only if the sum is zero.
        int[] variables = row.Variables;
        long sum = 0, digits = 0;
        foreach (long[] limb in row.Limbs)
        {
            digits |= sum & ((1L << row.LimbBits) - 1);
            sum >>= row.LimbBits;
            for (int i = 0; i < variables.Length; i++)
            {
                sum += limb[i] * (x[variables[i]] - y[variables[i]]);
            }
        }

        return Math.Sign(sum != 0 ? sum : digits);
    }
}
