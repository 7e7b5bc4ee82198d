namespace Groebner;

/// <summary>How each element of a completion arose from a generator and from earlier elements.</summary>
internal sealed class Derivations(Ring ring, Computation computation)
{
    private readonly List<Derivation> _elements = [];
    private Derivation _current = new(null);

    public void Begin() => _current = new(null);

    public void BeginWithGenerator(int generator) => _current = new(generator);

    /// <summary>All so far was multiplied by a constant. The steps are kept relative to the running product, so none is revisited.</summary>
    public void Scale(Rational factor) => _current.Scale *= factor;

    public void Add(Rational factor, ExponentVector multiplier, int element) => _current.Steps.Add((factor / _current.Scale, multiplier, element));

    /// <summary>The sum, divided by a constant, is the next element.</summary>
    public void Keep(Rational divisor)
    {
        _current.Scale /= divisor;
        _elements.Add(_current);
    }

    /// <summary>For each of some elements, its cofactor of each generator.</summary>
    public Terms[][] Cofactors(int[] wanted, int generatorCount)
    {
        HashSet<int> needed = [.. wanted];
        for (int element = _elements.Count - 1; element >= 0; element--)
        {
            needed.UnionWith(needed.Contains(element) ? _elements[element].Steps.Select(step => step.Element) : []);
        }

        Dictionary<int, Expansion[]> rows = [];
        foreach (int element in needed.Order())
        {
            Derivation derivation = _elements[element];
            Expansion[] row = rows[element] = [.. Enumerable.Range(0, generatorCount).Select(_ => ring.NewSum(computation))];
            if (derivation.Generator is int generator)
            {
                row[generator].Add(new int[ring.VariableCount], derivation.Scale);
            }

            foreach ((Rational factor, ExponentVector multiplier, int source) in derivation.Steps)
            {
                for (int k = 0; k < generatorCount; k++)
                {
                    row[k].AddMultiple([.. multiplier], factor * derivation.Scale, rows[source][k]);
                }
            }
        }

        return Array.ConvertAll(wanted, element => Array.ConvertAll(rows[element], ring.Create));
    }

    private sealed record Derivation(int? Generator)
    {
        public Rational Scale { get; set; } = 1;

        public List<(Rational Factor, ExponentVector Multiplier, int Element)> Steps { get; } = [];
    }
}
