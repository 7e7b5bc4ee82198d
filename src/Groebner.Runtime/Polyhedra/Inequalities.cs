namespace Groebner;

/// <summary>A system of inequalities a·w ≥ 0. Its linear programs run in 64 bits, and start over in integers of any size if those overflow.</summary>
internal sealed class Inequalities<TEntry>(IReadOnlyList<TEntry[]> normals, int dimension, Computation computation, Goal goal = Goal.Violators)
    where TEntry : IBinaryInteger<TEntry>
{
    private readonly Dictionary<int, BigInteger[]?> _violators = [];
    private ITableau? _tableau;

    /// <summary>The normals that the others do not imply. For distinct primitive normals of a full-dimensional cone, those are its facets.</summary>
    public IEnumerable<TEntry[]> Irredundant => normals.Where((_, index) => Violator(index) is not null);

    /// <summary>A point that breaks only this inequality, or null if the others imply it.</summary>
    public BigInteger[]? Violator(int index)
    {
        if (_violators.TryGetValue(index, out BigInteger[]? known))
        {
            return known;
        }

        try
        {
            return _violators[index] = (_tableau ??= Tableau<long>.Of(normals, dimension, goal, computation)).Violator(index);
        }
        catch (OverflowException) when (_tableau is not Tableau<BigInteger>)
        {
            _tableau = Tableau<BigInteger>.Of(normals, dimension, goal, computation);
            _violators.Where(entry => entry.Value is null).ToList().ForEach(entry => _tableau.Violator(entry.Key));
            return Violator(index);
        }
    }

    /// <summary>A primitive point that keeps all inequalities strictly, or null if there is none.</summary>
    public BigInteger[]? InteriorPoint()
    {
        try
        {
            return Tableau<long>.Of(normals, dimension, Goal.InteriorPoint, computation).InteriorPoint();
        }
        catch (OverflowException)
        {
            return Tableau<BigInteger>.Of(normals, dimension, Goal.InteriorPoint, computation).InteriorPoint();
        }
    }
}
