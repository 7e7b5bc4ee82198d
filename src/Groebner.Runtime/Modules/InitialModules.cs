namespace Groebner;

/// <summary>
/// Finds an order for every initial module. An order starts either with a weight that all positions share, and goes on with any order on the
/// initial forms; or by ranking some positions above the rest, and goes on with any order on each part. docs/submodules.md shows that the
/// rays of the fan suffice as those weights.
/// </summary>
internal sealed class InitialModules(Ring ring, Computation computation)
{
    private readonly Dictionary<string, Found[]> _known = [];

    /// <summary>One order for each initial module of a type: the product over its classes.</summary>
    public IEnumerable<Order> OfType(MarkedBasis basis, int[][] classes) => Product(basis, classes, OneClass).Select(found => found.Order);

    private static Found[] Distinct(IEnumerable<Found> all) => [.. all.DistinctBy(found => found.Key)];

    private IEnumerable<Found> AllTypes(MarkedBasis basis) => Distinct(OneClass(basis).Concat(Splits(basis)));

    private Found[] OneClass(MarkedBasis basis)
    {
        MarkedBasis root = Routes.Convert(basis, ring.Grevlex, ConversionMethod.Auto, computation);
        string key = PolynomialWriter.Format(ring, root.Elements);
        return _known.TryGetValue(key, out Found[]? known) ? known : _known[key] = Distinct(Refine(root));
    }

    private List<Found> Refine(MarkedBasis root)
    {
        MarkedCone[] cones = [.. new Traversal<Terms[], FanItem>(GroebnerTree.Of(root, null, computation), computation).Select(item => item.Cone)];
        Order[] orders = Array.ConvertAll(cones, cone => ring.Grevlex.After(cone.Weights.Interior));
        List<Found> all = [.. cones.Zip(orders, (cone, order) => new Found([.. cone.Elements.Select(element => element.Lead)], order))];
        if (Positions(root).Length < 2 || cones.Length == 1)
        {
            return all;
        }

        HashSet<BigInteger[]> seen = new(SequenceComparer<BigInteger>.Instance);
        bool isSplit = false;
        foreach ((MarkedCone cone, Order order) in cones.Zip(orders))
        {
            BigInteger[][] rays = WeightCone.Polyhedron(cone.Weights.Walls, ring.VariableCount, restricted: true, computation).RayVectors;
            foreach (BigInteger[] ray in rays.Where(ray => ray.AsSpan(0, ring.FirstPosition).ContainsAnyExcept(BigInteger.Zero) && seen.Add(ray)))
            {
                // A weight for which the module is homogeneous brings nothing new, but lets the positions part after it.
                MarkedBasis forms = Walk.InitialForms(new ExactEngine(ring, computation), new(cone.Elements, order), [ray]);
                bool isHomogeneous = Terms.Size(forms.Elements) == Terms.Size(cone.Elements);
                all.AddRange((!isHomogeneous ? OneClass(forms) : isSplit ? [] : Splits(root)).Select(found => found with { Order = found.Order.After(ray) }));
                isSplit |= isHomogeneous;
            }
        }

        return all;
    }

    private IEnumerable<Found> Splits(MarkedBasis basis)
    {
        int[] positions = Positions(basis);
        for (BigInteger subset = 1; subset < Sets.All(positions.Length); subset++)
        {
            int[] upper = Array.ConvertAll(Sets.Members(subset), k => positions[k]);
            foreach (Found found in Product(basis, [upper, [.. positions.Except(upper)]], AllTypes))
            {
                yield return found;
            }
        }
    }

    // With the classes ranked, the initial module is the direct sum of one for each class's part: the initial forms that lie in that class.
    private IEnumerable<Found> Product(MarkedBasis basis, int[][] classes, Func<MarkedBasis, IEnumerable<Found>> each)
    {
        BigInteger[] ranks = ModuleRows.RankRow(ring, classes);
        MarkedBasis forms = Walk.InitialForms(new ExactEngine(ring, computation), Routes.Convert(basis, ring.Grevlex.After(ranks), ConversionMethod.Auto, computation), [ranks]);
        IEnumerable<Found[]> choices = [[]];
        foreach (int[] members in classes)
        {
            Found[] factor = [.. each(forms with { Elements = Array.FindAll(forms.Elements, form => members.Contains(ring.PositionOf(form.Lead))) })];
            choices = choices.SelectMany(_ => factor, (chosen, next) => (Found[])[.. chosen, next]);
        }

        return choices.Select(chosen => new Found([.. chosen.SelectMany(found => found.Leads)], ModuleRows.ByClass(classes, Array.ConvertAll(chosen, found => found.Order))));
    }

    private int[] Positions(MarkedBasis basis) => [.. basis.Elements.SelectMany(element => element.Support).Select(monomial => ring.PositionOf(monomial)).Distinct()];

    /// <summary>The generators of an initial module, and an order that has it.</summary>
    private sealed record Found(ExponentVector[] Leads, Order Order)
    {
        public string Key { get; } = string.Concat(Leads.Select(lead => lead.ToString()).Order(StringComparer.Ordinal));
    }
}
