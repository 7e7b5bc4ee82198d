namespace Groebner.Syntax;

/// <summary>The test that a matrix is a monomial order.</summary>
internal static class OrderValidator
{
    /// <summary>Refuses a matrix whose rank would take too long to find: elimination makes each row as long as all before it together.</summary>
    public static void CheckSize(IReadOnlyList<OrderRow> rows, ParseLimits limits, Place whole)
    {
        double[] bits = [.. rows.Where(row => row.IsWrittenOut).Select(row => row.Weights.Max(weight => ExpansionBudget.Bits(weight)))];
        double work = (double)bits.Length * rows.Count * rows[0].Weights.Length * (1 + (Math.Pow(bits.Sum() / 400, 2) / 4));
        if (work > 50.0 * limits.Expansion)
        {
            throw new FaultException(FaultKind.Limit, whole, FormattableString.Invariant($"checking this matrix passes the limit of {limits.Expansion:N0} products (Expansion)"));
        }
    }

    public static void Check(IReadOnlyList<OrderRow> rows, Variables variables, Place whole)
    {
        CheckFirstRow(rows[0], variables);
        for (int i = 0; i < variables.Count; i++)
        {
            if (rows.FirstOrDefault(row => !row.Weights[i].IsZero) is { } deciding && deciding.Weights[i].Sign < 0)
            {
                string name = variables.Names[i];
                throw new FaultException(FaultKind.NotWellOrder, deciding.Place, $"not a well-order: the first non-zero weight of '{name}' is negative, so 1 > {name} > {name}^2 > … never ends");
            }
        }

        if (RowSpace.Of(variables.Count, rows.Select(row => row.Weights)).Kernel().FirstOrDefault() is { } tie)
        {
            string one = variables.Monomial(tie.Select(e => BigInteger.Max(-e, 0))), other = variables.Monomial(tie.Select(e => BigInteger.Max(e, 0)));
            throw new FaultException(FaultKind.NotTotal, whole, $"the order is not total: {one} and {other} tie; add a tie-break such as ', lex'");
        }
    }

    private static void CheckFirstRow(OrderRow first, Variables variables)
    {
        // Adding a constant to every weight keeps the comparison of monomials of one degree.
        BigInteger least = first.Weights.Min();
        if (least.Sign < 0)
        {
            string name = variables.Names[Array.IndexOf(first.Weights, least)];
            string shifted = Vectors.Format(first.Weights.Select(weight => weight - least + 1), ", ");
            throw new FaultException(FaultKind.FirstRow, first.Place, $"the first row gives '{name}' a negative weight; its entries must be zero or positive", shifted);
        }

        if (first.Weights.All(weight => weight.IsZero))
        {
            throw new FaultException(FaultKind.FirstRow, first.Place, "the first row has no positive entry", Vectors.Format(Vectors.Ones(variables.Count), ", "));
        }
    }
}
