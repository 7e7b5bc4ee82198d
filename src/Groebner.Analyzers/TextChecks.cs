namespace Groebner.Analyzers;

/// <summary>Reads a constant string as the runtime would.</summary>
internal static class TextChecks
{
    /// <param name="kind">What the strings are.</param>
    /// <param name="arguments">The strings.</param>
    /// <param name="ring">Their ring.</param>
    /// <param name="rank">The rank of a module order, or 0 if it is not known.</param>
    public static List<Diagnostic> Check(MemberKind kind, StringArgument[] arguments, RingSymbol ring, int rank = 0)
    {
        List<Diagnostic> diagnostics = [];
        int? length = null;
        foreach (StringArgument argument in ring.HasAllVariables && (kind != MemberKind.ModuleOrder || rank > 0) ? arguments : [])
        {
            try
            {
                object read =
                    kind == MemberKind.Order ? OrderParser.Parse(argument.Value, ring.Variables, Shapes.Limits)
                    : kind == MemberKind.Toric ? MatrixParser.Parse(argument.Value, ring.Variables, Shapes.Limits)
                    : kind == MemberKind.ModuleOrder ? ModuleOrderParser.Parse(argument.Value, ring.Variables, rank, Shapes.Limits)
                    : kind == MemberKind.Submodule ? VectorParser.Parse(argument.Value, length, ring.Variables, ring.Characteristic, Shapes.Limits)
                    : PolynomialParser.Parse(argument.Value, ring.Variables, ring.Characteristic, Shapes.Limits);
                length = (read as Expansion[])?.Length;
                diagnostics.AddRange(read is List<OrderRow> rows ? IdleRows(rows, argument) : []);
            }
            catch (FaultException fault)
            {
                diagnostics.Add(Rules.Create(fault, argument));
            }
        }

        return diagnostics;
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
