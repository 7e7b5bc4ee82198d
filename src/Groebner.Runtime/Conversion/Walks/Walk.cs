namespace Groebner;

/// <summary>A place where a walk may have to change its basis.</summary>
/// <param name="Weights">The weight there; for the generic walk, the rows of a symbolically perturbed one.</param>
/// <param name="Beyond">The order just past it.</param>
internal sealed record Wall(BigInteger[][] Weights, Order Beyond)
{
    /// <summary>A path on which to convert the initial forms, where completing them directly would be as hard as the whole problem.</summary>
    public Func<IPath>? Inner { get; init; }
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
        var forms = new MarkedBasis(Array.ConvertAll(basis.Elements, element => InitialForm(engine, element, wall.Weights)), basis.Order);
        if (forms.IsMarkedBy(wall.Beyond))
        {
            return basis with { Order = wall.Beyond };
        }

        Terms[] wallBasis = wall.Inner is { } inner
            ? Follow(engine, forms, inner()).Elements
            : engine.Basis(forms.Elements, wall.Beyond, Array.TrueForAll(wall.Weights[0], weight => weight.Sign > 0) ? Strategy.Graded(wall.Weights[0]) : Strategy.For(wall.Beyond));
        engine.Computation.Report("walk, basis elements after a wall", wallBasis.Length);
        return new(engine.Interreduce(Lift(engine, wallBasis, forms, basis), wall.Beyond), wall.Beyond);
    }

    /// <summary>The terms of a marked polynomial that weigh as much as the marked one.</summary>
    public static Terms InitialForm(Engine engine, Terms marked, BigInteger[][] weights)
    {
        WeightRow[] rows = Array.ConvertAll(weights, Order.Compile);
        int[] positions = [.. Enumerable.Range(0, marked.Count).Where(k => Array.TrueForAll(rows, row => MatrixComparer<ExponentVector>.Compare(row, marked.Lead, marked[k]) == 0))];
        return positions.Length == marked.Count ? marked : engine.Select(marked, positions);
    }

    // h − NF(h) lies in the ideal and has the initial form h. A form with the monomials of an old one is that form, and its lift is known.
    private static Terms[] Lift(Engine engine, Terms[] wallBasis, MarkedBasis oldForms, MarkedBasis old)
    {
        var oldIndex = oldForms.Leads.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        ILookup<bool, Terms> byKnown = wallBasis.ToLookup(form => oldIndex.TryGetValue(form.Lead, out int k)
            && oldForms.Elements[k].Count == form.Count && oldForms.Elements[k].Support.ToHashSet().SetEquals(form.Support));
        Terms[] fresh = [.. byKnown[false]];
        return [.. byKnown[true].Select(form => old.Elements[oldIndex[form.Lead]]), .. fresh.Zip(engine.Remainders(fresh, old.Elements, old.Order), engine.Subtract)];
    }
}
