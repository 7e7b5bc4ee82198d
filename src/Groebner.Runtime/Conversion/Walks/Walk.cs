namespace Groebner;

/// <summary>A place where a walk may have to change its basis.</summary>
/// <param name="Weights">The weight there; for the generic walk, the rows of a symbolically perturbed one.</param>
/// <param name="Beyond">The order just past it.</param>
internal sealed record Wall(BigInteger[][] Weights, Order Beyond)
{
    /// <summary>
    /// Where the walk comes from, if this is the first row of a target such as lex. The initial forms there are nearly
    /// the whole basis, and completing them directly would be as hard as the problem itself.
    /// </summary>
    public BigInteger[]? Approach { get; init; }

    /// <summary>For a wall in one factor of a module's fan, that factor's positions. Elsewhere the order stays as it is.</summary>
    public int[]? Positions { get; init; }
}

/// <summary>A way through the fan. It is followed once.</summary>
internal interface IPath
{
    /// <summary>The next wall from the cone of the current basis, or null at the end.</summary>
    Wall? Next(MarkedBasis basis);
}

/// <summary>The Gröbner walk of Collart, Kalkbrener and Mall, along any path.</summary>
internal static class Walk
{
    private const int WallsPerLift = 16;

    /// <summary>Follows a path to its end, or to the first basis that is good enough.</summary>
    public static MarkedBasis Follow(Engine engine, MarkedBasis basis, IPath path, Func<MarkedBasis, bool>? isEnough = null)
    {
        while (isEnough?.Invoke(basis) != true && path.Next(basis) is { } wall)
        {
            basis = Cross(engine, basis, wall);
        }

        return basis;
    }

    /// <summary>Converts the initial forms, lifts their basis to the ideal, and reduces it.</summary>
    public static MarkedBasis Cross(Engine engine, MarkedBasis basis, Wall wall)
    {
        if (wall.Approach is { } position)
        {
            return Descend(engine, basis, position, wall.Beyond);
        }

        MarkedBasis forms = InitialForms(engine, basis, wall.Weights, wall.Positions);
        if (forms.IsMarkedBy(wall.Beyond))
        {
            return basis with { Order = wall.Beyond };
        }

        Strategy strategy = Array.TrueForAll(wall.Weights[0], weight => weight.Sign > 0) ? Strategy.Graded(wall.Weights[0]) : Strategy.For(wall.Beyond);
        var wallBasis = new MarkedBasis(engine.Basis(forms.Elements, wall.Beyond, strategy), wall.Beyond);
        engine.Computation.Report("walk, basis elements after a wall", wallBasis.Elements.Length);
        return Lift(engine, wallBasis, forms, basis);
    }

    public static MarkedBasis InitialForms(Engine engine, MarkedBasis basis, BigInteger[][] weights, int[]? positions = null)
    {
        WeightRow[] rows = Array.ConvertAll(weights, Order.Compile);
        return basis with
        {
            Elements = Array.ConvertAll(basis.Elements, element => positions?.Contains(basis.Ring.PositionOf(element.Lead)) == false ? engine.Select(element, [0]) : InitialForm(engine, element, rows)),
        };
    }

    /// <summary>
    /// Crosses the last wall by walking on inside it, to just before each further row of the target. The walk there converts only
    /// initial forms, which now and then are lifted straight to the ideal: lifting level by level, or only at the end, would reduce far more.
    /// </summary>
    private static MarkedBasis Descend(Engine engine, MarkedBasis basis, BigInteger[] position, Order target)
    {
        for (int depth = 1; !basis.IsMarkedBy(target); depth++)
        {
            var path = new StraightPath(position, target, depth);
            while (!path.HasEnded)
            {
                int walls = 0;
                MarkedBasis forms = InitialForms(engine, basis, target.Rows[..depth]), converted = Follow(engine, forms, path, _ => walls++ == WallsPerLift);
                basis = converted.Elements == forms.Elements ? basis with { Order = converted.Order } : Lift(engine, converted, forms, basis);
            }

            position = path.Position;
        }

        return basis with { Order = target };
    }

    /// <summary>The terms of a marked polynomial that weigh as much as the marked one.</summary>
    private static Terms InitialForm(Engine engine, Terms marked, WeightRow[] rows)
    {
        List<int> positions = [0];
        ExponentVector lead = marked.Lead;
        for (int term = 1; term < marked.Count; term++)
        {
            int ties = 0;
            while (ties < rows.Length && MatrixComparer<ExponentVector>.Compare(rows[ties], lead, marked[term]) == 0)
            {
                ties++;
            }

            if (ties == rows.Length)
            {
                positions.Add(term);
            }
        }

        return positions.Count == marked.Count ? marked : engine.Select(marked, [.. positions]);
    }

    // h − NF(h) lies in the ideal and has the initial form h. A form with the monomials of an old one is that form, and its lift is known.
    private static MarkedBasis Lift(Engine engine, MarkedBasis wallBasis, MarkedBasis oldForms, MarkedBasis old)
    {
        var oldIndex = oldForms.Leads.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        ILookup<bool, Terms> byKnown = wallBasis.Elements.ToLookup(form => oldIndex.TryGetValue(form.Lead, out int k)
            && oldForms.Elements[k].Count == form.Count && oldForms.Elements[k].Support.ToHashSet().SetEquals(form.Support));
        Terms[] fresh = [.. byKnown[false]];
        Terms[] lifted = [.. byKnown[true].Select(form => old.Elements[oldIndex[form.Lead]]), .. fresh.Zip(engine.Remainders(fresh, old.Elements, old.Order), engine.Subtract)];
        return new(engine.Interreduce(lifted, wallBasis.Order), wallBasis.Order);
    }
}
