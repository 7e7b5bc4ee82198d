namespace Groebner;

/// <summary>
/// The conversion of Faugère, Gianni, Lazard and Mora. Monomials are taken in rising target order; the normal form of each is
/// either independent of those before, which makes it standard, or their combination, which gives a basis element.
/// </summary>
/// <param name="quotient">The quotient under the old basis.</param>
/// <param name="target">The new order.</param>
/// <param name="field">The field.</param>
/// <param name="residuesOf">Gives the coefficients of the quotient's normal forms in that field.</param>
/// <param name="isFirstRun">Whether the quotient may be asked for more; a replay can use only what the first run needed.</param>
/// <param name="computation">The run.</param>
internal sealed class DenseFglm(Quotient quotient, Order target, PrimeField field, Func<Terms, uint[]> residuesOf, bool isFirstRun, Computation computation)
{
    // A variable's whole matrix is worth computing once this many single products have been needed.
    private const int ProductsBeforeMatrix = 8;

    private readonly int _width = DenseSum.Padded(quotient.Dimension);
    private readonly int[] _products = new int[quotient.VariableCount];
    private readonly Dictionary<ExponentVector, uint[]> _vectors = [];
    private readonly Dictionary<int, uint[][]> _matrices = [];

    // Each row is a reduced vector, one at its pivot, followed by the combination of standard monomials that has it as normal form.
    private readonly List<(int Pivot, uint[] Entries)> _rows = [];

    private List<ExponentVector> Standard { get; } = [];

    private List<ExponentVector> Leads { get; } = [];

    public static Terms[] Convert(ModularEngine engine, Quotient quotient, Order target)
    {
        var first = new DenseFglm(quotient, target, engine.Field, terms => ((ModularTerms)terms).Residues, isFirstRun: true, engine.Computation);
        uint[][] relations = first.Relations() ?? throw new UnreachableException();
        (List<ExponentVector> standard, List<ExponentVector> leads, Computation computation) = (first.Standard, first.Leads, engine.Computation);
        var pool = MonomialPool.Of([.. standard, .. leads], quotient.VariableCount, (target, standard.Count));
        return engine.Adopt(
            relations.Select((relation, k) => (pool, (int[])[standard.Count + k, .. Enumerable.Range(0, relation.Length - 1).Reverse()])),
            relations,
            quotient.Inputs,
            (field, residuesOf) => new DenseFglm(quotient, target, field, residuesOf, isFirstRun: false, computation) is var again
                && again.Relations() is { } result && again.Leads.SequenceEqual(leads) ? result : null);
    }

    /// <summary>Each basis element's coefficients: 1, then one for each smaller standard monomial, falling.</summary>
    private uint[][]? Relations()
    {
        List<uint[]> relations = [];
        using var sum = new DenseSum(2 * _width, field, computation);
        var candidates = new SortedSet<ExponentVector>([quotient.Monomials[0]], target);
        while (candidates.Count > 0)
        {
            ExponentVector monomial = candidates.Min;
            candidates.Remove(monomial);
            if (Leads.Exists(lead => lead.Divides(monomial)))
            {
                continue;
            }

            if (NormalForm(monomial, sum) is not { } vector)
            {
                return null;
            }

            uint[] entries = Reduce(vector, sum);
            int pivot = entries.AsSpan(0, _width).LastIndexOfAnyExcept(0u);
            if (pivot < 0)
            {
                Leads.Add(monomial);
                relations.Add([1, .. entries[_width..(_width + Standard.Count)].Reverse()]);
                continue;
            }

            entries[_width + Standard.Count] = 1;
            field.Scale(entries, field.Inverse(entries[pivot]));
            _rows.Add((pivot, entries));
            _vectors[monomial] = vector;
            Standard.Add(monomial);
            candidates.UnionWith(Enumerable.Range(0, quotient.VariableCount).Select(i => monomial * quotient.Variable(i)));
        }

        return [.. relations];
    }

    private uint[] Reduce(uint[] vector, DenseSum sum)
    {
        sum.Add(1, vector);
        foreach ((int pivot, uint[] row) in _rows)
        {
            sum.Add(field.Negate(sum[pivot]), row);
        }

        uint[] entries = new uint[_width + DenseSum.Padded(Standard.Count + 1)];
        sum.MoveTo(entries);
        return entries;
    }

    private uint[]? NormalForm(ExponentVector monomial, DenseSum sum)
    {
        int[] variables = [.. Enumerable.Range(0, quotient.VariableCount).Where(i => monomial[i] > 0)];
        if (quotient.KnownNormalForm(monomial) is { } known)
        {
            return quotient.Vector(known, residuesOf);
        }

        if (Array.FindLastIndex(variables, i => quotient.KnownMultiplication(i) is not null) is >= 0 and var index)
        {
            return Multiply(variables[index], _vectors[monomial / quotient.Variable(variables[index])], sum);
        }

        int variable = variables.Length == 0 ? 0 : variables.MinBy(quotient.Variable, target);
        return !isFirstRun ? null
            : ++_products[variable] > ProductsBeforeMatrix ? Multiply(variable, _vectors[monomial / quotient.Variable(variable)], sum)
            : quotient.Vector(quotient.NormalForm(monomial, variable), residuesOf);
    }

    private uint[] Multiply(int variable, uint[] vector, DenseSum sum)
    {
        (int[] targets, int[] border, Terms[] normalForms) = quotient.Multiplication(variable);
        if (!_matrices.TryGetValue(variable, out uint[][]? images))
        {
            _matrices[variable] = images = Array.ConvertAll(normalForms, normalForm => quotient.Vector(normalForm, residuesOf));
        }

        uint[] product = new uint[_width];
        for (int k = 0; k < targets.Length; k++)
        {
            if (targets[k] >= 0)
            {
                product[targets[k]] = vector[k];
            }
        }

        sum.Add(1, product);
        for (int k = 0; k < border.Length; k++)
        {
            sum.Add(vector[border[k]], images[k]);
        }

        sum.MoveTo(product);
        return product;
    }
}
