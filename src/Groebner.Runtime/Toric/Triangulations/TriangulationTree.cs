namespace Groebner;

/// <summary>
/// A spanning tree of the secondary fan. Each facet of a triangulation's cone is a circuit, and the flip on it leads to the regular
/// triangulation behind. A parent lies behind the first facet whose circuit starts with a negative entry.
/// </summary>
internal sealed class TriangulationTree(Configuration configuration, Computation computation) : ISearchTree<BigInteger[], BigInteger[]>
{
    public BigInteger[] Root
    {
        get
        {
            BigInteger[] triangulation = [];
            for (var random = new SplitMix(0); triangulation.Length == 0 || !Array.TrueForAll(triangulation, configuration.IsSimplex);)
            {
                triangulation = configuration.Subdivision([.. Enumerable.Range(0, configuration.Count).Select(_ => (BigInteger)random.Below(1 << 30))], computation);
            }

            while (Flips(triangulation, sign: -1).FirstOrDefault() is { } downward)
            {
                triangulation = Flip(triangulation, downward);
            }

            return triangulation;
        }
    }

    public string Problem => $"triangulations {configuration.Matrix}";

    public string[] Recipe => ["triangulations", configuration.Matrix.RowCount > 0 ? configuration.Matrix.ToString() : Vectors.Format(new BigInteger[configuration.Count], " ")];

    public (BigInteger[] Item, long Weight, IReadOnlyList<BigInteger[]> Children) Visit(BigInteger[] node) => (node, 1, [.. Flips(node, sign: 1)
        .Select(circuit => (Circuit: circuit, Neighbour: Flip(node, circuit)))
        .Where(edge => AreOpposite(Flips(edge.Neighbour, sign: -1, known: edge.Circuit).First(), edge.Circuit))
        .Select(edge => edge.Neighbour)]);

    public BigInteger[] Revisit(BigInteger[] node, long weight) => node;

    public string Format(BigInteger[] node) => new SimplicialComplex(configuration.Count, node).ToString();

    public BigInteger[] Parse(string line) => Array.ConvertAll(
        line[2..^2].Split("},{"),
        simplex => Sets.Of(simplex.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(vertex => int.Parse(vertex, System.Globalization.CultureInfo.InvariantCulture))));

    private static bool AreOpposite(Circuit first, Circuit second) => first.Positive == second.Negative && first.Negative == second.Positive;

    private static BigInteger[] Flip(BigInteger[] triangulation, Circuit circuit)
    {
        BigInteger support = circuit.Positive | circuit.Negative;
        List<BigInteger> flipped = new(triangulation.Length + 4);
        foreach (BigInteger simplex in triangulation)
        {
            // The simplices that lack one positive point give way, with each of their links once, to those that lack one negative point.
            BigInteger whole = simplex | support, missing = whole ^ simplex;
            if (!missing.IsPowerOfTwo || (missing & circuit.Positive).IsZero)
            {
                flipped.Add(simplex);
            }
            else if ((circuit.Positive ^ missing) < missing)
            {
                for (BigInteger rest = circuit.Negative; !rest.IsZero; rest &= rest - 1)
                {
                    flipped.Add(whole ^ (rest & -rest));
                }
            }
        }

        return [.. flipped];
    }

    /// <summary>The facets with a triangulation behind them whose circuits start with a sign, as they are asked for. The way back along a known flip needs no test.</summary>
    private IEnumerable<Circuit> Flips(BigInteger[] triangulation, int sign, Circuit? known = null)
    {
        Circuit[] folds = configuration.Folds(triangulation);
        var cone = new Inequalities<BigInteger>(Array.ConvertAll(folds, fold => fold.Reduced), configuration.Count - configuration.Rank, computation, Goal.Redundancy);
        return folds.Where((fold, k) => fold.Sign == sign && !fold.Negative.IsZero && ((known is not null && AreOpposite(fold, known)) || cone.Violator(k) is not null));
    }
}
