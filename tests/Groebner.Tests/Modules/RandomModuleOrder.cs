namespace Groebner.Tests;

/// <summary>A random order in Rust and Reid's terms, with a comparison that follows their definition word for word.</summary>
internal sealed class RandomModuleOrder
{
    private readonly List<int[]>[] _matrices;
    private readonly List<int>[] _shifts;
    private readonly int[,] _depths;
    private readonly List<int> _ranking = [];

    public RandomModuleOrder(Random random, int variables, int rank)
    {
        (_matrices, _shifts, _depths) = ([.. Enumerable.Range(0, rank).Select(_ => new List<int[]>())], [.. Enumerable.Range(0, rank).Select(_ => new List<int>())], new int[rank, rank]);
        int[] positions = [.. Enumerable.Range(0, rank)];
        random.Shuffle(positions);
        Grow(positions, 0);

        // A group of positions either shares one more row or splits in two; a single one ends with a permuted lex.
        void Grow(int[] group, int depth)
        {
            if (group.Length == 1)
            {
                _ranking.Add(group[0]);
                _matrices[group[0]].AddRange(Enumerable.Range(0, variables).OrderBy(_ => random.Next()).Select(i => Enumerable.Range(0, variables).Select(k => k == i ? 1 : 0).ToArray()));
            }
            else if (depth < 3 && random.Next(3) > 0)
            {
                int[] row = [.. Enumerable.Range(0, variables).Select(_ => random.Next(3))];
                row[random.Next(variables)] = 1;
                Array.ForEach(group, i => _matrices[i].Add(row));
                Array.ForEach(group, i => _shifts[i].Add(random.Pick(0, 0, 1, -1, 2)));
                group.SelectMany(_ => group, (i, j) => (i, j)).ToList().ForEach(pair => _depths[pair.i, pair.j] = depth + 1);
                Grow(group, depth + 1);
            }
            else
            {
                int split = random.Next(1, group.Length);
                Grow(group[..split], depth);
                Grow(group[split..], depth);
            }
        }
    }

    /// <summary>Compares exponents that end with a unit vector for the position.</summary>
    public int Compare(int[] a, int[] b)
    {
        (int i, int j) = (Position(a), Position(b));
        int sign = Enumerable.Range(0, i == j ? _matrices[i].Count : _depths[i, j]).Select(d => Value(a, i, d).CompareTo(Value(b, j, d))).FirstOrDefault(sign => sign != 0);
        return sign != 0 ? sign : _ranking.IndexOf(j).CompareTo(_ranking.IndexOf(i));

        int Position(int[] monomial) => Array.IndexOf(monomial[^_ranking.Count..], 1);
        int Value(int[] monomial, int position, int row) => _matrices[position][row].Zip(monomial, (weight, exponent) => weight * exponent).Sum() + _shifts[position].ElementAtOrDefault(row);
    }

    public override string ToString()
    {
        IEnumerable<int> all = Enumerable.Range(0, _ranking.Count);
        IEnumerable<string> positions = all.Select(i => $"gen(matrix({string.Join("; ", _matrices[i].Select(row => string.Join(" ", row)))}); shifts({string.Join(",", _shifts[i].Append(0).Select(Text))}))");
        return $"rustreid({string.Join(", ", positions)}; depths({string.Join("; ", all.Select(i => string.Join(" ", all.Select(j => _depths[i, j]))))}); ranking({string.Join(",", _ranking.Select(i => i + 1))}))";
    }
}
