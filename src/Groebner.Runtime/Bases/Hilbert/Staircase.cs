namespace Groebner;

/// <summary>The monomials that no leading monomial divides.</summary>
internal static class Staircase
{
    /// <summary>Whether they are finitely many: the ideal has dimension zero, or is the unit ideal.</summary>
    public static bool IsFinite(MarkedBasis basis) =>
        Enumerable.Range(0, basis.Ring.VariableCount).All(i => basis.Leads.Any(lead => lead[i] == lead.Degree));

    /// <summary>Lists them by rising degree, without end if they are infinitely many.</summary>
    public static IEnumerable<ExponentVector> Enumerate(IEnumerable<ExponentVector> leads, int variableCount, Computation computation)
    {
        var index = new DivisorIndex<ExponentVector>(variableCount);
        foreach (ExponentVector lead in leads)
        {
            index.Add(lead);
        }

        // Multiplying only by variables from the last one used onward reaches each monomial once.
        var waiting = new Queue<(ExponentVector Monomial, int Last)>([(new(new int[variableCount]), 0)]);
        while (waiting.TryDequeue(out (ExponentVector Monomial, int Last) next))
        {
            computation.Check();
            if (index.Find(next.Monomial) < 0)
            {
                yield return next.Monomial;
                for (int i = next.Last; i < variableCount; i++)
                {
                    waiting.Enqueue((next.Monomial * ExponentVector.Variable(variableCount, i), i));
                }
            }
        }
    }

    public static InvalidOperationException NotFinite(string what, MarkedBasis basis, Computation computation) =>
        new($"{what} needs an ideal of dimension 0, with finitely many solutions, but this one has dimension {HilbertSeries.Of(basis, computation).Dimension}.");
}
