namespace Groebner;

/// <summary>The relations among some vectors, by elimination: each gets a position of its own, and a member that has only those is a relation.</summary>
internal static class Syzygies
{
    /// <summary>A basis of the relations. Polynomials of a plain ring count as vectors of length one.</summary>
    public static MarkedBasis Of(Ring module, Terms[] generators, Computation computation)
    {
        (Ring scalars, int rank) = (module.Scalars ?? module, Math.Max(module.Rank, 1));
        Ring relations = generators.Length > 0 ? scalars.Module(generators.Length) : throw new ArgumentException("There are no generators to have syzygies.");
        Ring both = scalars.Module(rank + generators.Length);
        Terms[] tagged = [.. generators.Select((generator, k) => both.Vector([.. module.Rank == 0 ? [generator] : module.Components(generator), .. Enumerable.Repeat(scalars.Zero, k), scalars.One]))];
        MarkedBasis basis = DirectBasis.Compute(tagged, both.Grevlex.After(ModuleRows.RankRow(both, [Terms.Sequence(rank), []])), computation);
        int[] kept = [.. Enumerable.Range(0, both.VariableCount).Except(Enumerable.Range(both.FirstPosition, rank))];
        return Elimination.Project(basis with { Elements = Array.FindAll(basis.Elements, element => both.PositionOf(element.Lead) >= rank) }, kept, relations);
    }
}
