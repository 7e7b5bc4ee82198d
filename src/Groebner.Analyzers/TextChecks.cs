namespace Groebner.Analyzers;

/// <summary>Reads a constant string as the runtime would.</summary>
internal static class TextChecks
{
    public static IEnumerable<Diagnostic> Check(MemberKind kind, StringArgument[] arguments, RingSymbol ring) =>
        ring.HasAllVariables ? arguments.SelectMany(argument => Check(kind, argument, ring)) : [];

    private static Diagnostic[] Check(MemberKind kind, StringArgument argument, RingSymbol ring)
    {
        try
        {
            if (kind == MemberKind.Order)
            {
                return [.. IdleRows(OrderParser.Parse(argument.Value, ring.Variables, Shapes.Limits), argument)];
            }

            PolynomialParser.Parse(argument.Value, ring.Variables, ring.Characteristic, Shapes.Limits);
            return [];
        }
        catch (FaultException fault)
        {
            return [Rules.Create(fault, argument)];
        }
    }

    // A named tie-break has some idle rows by nature, so it is reported only if all are.
    private static IEnumerable<Diagnostic> IdleRows(List<OrderRow> rows, StringArgument argument)
    {
        var space = new RowSpace(rows[0].Weights.Length);
        foreach (IGrouping<Place, OrderRow> part in rows.GroupBy(row => row.Place))
        {
            int rank = space.Rank;
            part.ToList().ForEach(row => space.Add(row.Weights));
            if (space.Rank == rank)
            {
                yield return Diagnostic.Create(Rules.IdleRow, Rules.Locate(argument, part.Key), "this can never decide a comparison: monomials that tie in the rows before it tie here too");
            }
        }
    }
}
