namespace Groebner;

/// <summary>
/// Hemmecke and Malkin's project-and-lift: moves that connect all fibers when few coordinates are constrained, and then one more at a time.
/// Its stages also take any integer point to a non-negative one of the same fiber, or show that there is none.
/// </summary>
internal sealed class MarkovLifting
{
    private readonly HermiteForm _form;

    // For each further coordinate, a ray along which it grows, or else the Gröbner basis that maximises it.
    private readonly List<(int Coordinate, int[] Constrained, BigInteger[]? Ray, BigInteger[][] Basis)> _stages = [];

    public MarkovLifting(IEnumerable<BigInteger[]> basis, int length, Computation computation)
    {
        // On its pivots the form is triangular with no positive entry above the diagonal, so there it is a Gröbner basis.
        _form = new(basis, length, prefersSmallPivots: true, computation);
        var fibers = new Fibers(_form.Rows, length, [.. _form.Pivots], computation);
        Moves = [.. _form.Rows];
        for (List<int> remaining = [.. Enumerable.Range(0, length).Except(_form.Pivots)]; remaining.Count > 0;)
        {
            (int column, BigInteger[]? ray) = remaining.Select(j => (j, Ray: fibers.Ray(Vectors.Unit(length, j)))).FirstOrDefault(entry => entry.Ray is not null);
            column = ray is null ? remaining.MinBy(j => Moves.Count(move => !move[j].IsZero)) : column;
            Moves = ray is null ? BinomialCompletion.Basis(Moves, fibers, BinomialCompletion.Cheapest(fibers, [Vectors.Unit(length, column, -1)]), computation) : [.. Moves, ray];
            _stages.Add((column, fibers.Constrained, ray, ray is null ? Moves : []));
            remaining.Remove(column);
            fibers = fibers.With(column);
        }
    }

    /// <summary>A Markov basis, which need not be minimal.</summary>
    public BigInteger[][] Moves { get; }

    /// <summary>Prepares the map from an integer point to a non-negative one that differs from it by a lattice vector, or to null.</summary>
    public Func<BigInteger[], Computation, BigInteger[]?> FeasiblePoint()
    {
        Moves<BigInteger>[] bases = [.. _stages.Select(stage => Moves<BigInteger>.Of(stage.Constrained, stage.Basis))];
        return (point, computation) =>
        {
            foreach ((BigInteger[] row, int pivot) in _form.Rows.Zip(_form.Pivots))
            {
                point = Raise(point, pivot, row);
            }

            foreach (((int coordinate, _, BigInteger[]? ray, _), Moves<BigInteger> basis) in _stages.Zip(bases))
            {
                point = point[coordinate].Sign >= 0 ? point : ray is null ? basis.Descend([.. point], computation) : Raise(point, coordinate, ray);
                if (point[coordinate].Sign < 0)
                {
                    return null;
                }
            }

            return point;
        };
    }

    private static BigInteger[] Raise(BigInteger[] point, int coordinate, BigInteger[] direction) =>
        Vectors.Combine(1, point, -new Rational(point[coordinate], direction[coordinate]).Floor(), direction);
}
