namespace Groebner;

/// <summary>How an integer program ends.</summary>
public enum ProgramStatus
{
    /// <summary>There is a cheapest solution.</summary>
    Optimal,

    /// <summary>There is no solution.</summary>
    Infeasible,

    /// <summary>There are solutions of arbitrarily low cost.</summary>
    Unbounded,
}

/// <summary>The answer to an integer program for one right-hand side.</summary>
/// <param name="Status">How it ends.</param>
/// <param name="Solution">A cheapest solution; some solution if the program is unbounded; null if it is infeasible.</param>
/// <param name="Value">The least cost, if there is one.</param>
public readonly record struct ProgramResult(ProgramStatus Status, ImmutableArray<BigInteger>? Solution, Rational? Value);

/// <summary>The problem of minimising c·x over the integers x ≥ 0 with A·x = b, prepared once for all right-hand sides b. It is thread-safe.</summary>
public sealed class IntegerProgram
{
    private readonly IntegerMatrix _matrix;
    private readonly Rational[] _cost;
    private readonly HermiteForm _columns;
    private readonly Func<BigInteger[], Computation, BigInteger[]?> _makeFeasible;

    // Null if some direction lowers the cost forever.
    private readonly Moves<BigInteger>? _improvements;

    /// <summary>Does the hard part: the Gröbner basis for the cost, whose moves improve every solution that is not the cheapest.</summary>
    /// <exception cref="ArgumentException">There is not one cost for each column.</exception>
    public IntegerProgram(IntegerMatrix matrix, IEnumerable<Rational> cost, ComputationOptions? options = null)
    {
        (_matrix, _cost) = (matrix ?? throw new ArgumentNullException(nameof(matrix)), [.. cost]);
        BigInteger[] weights = _cost.Length == matrix.ColumnCount
            ? Vectors.ClearDenominators(_cost, out _)
            : throw new ArgumentException($"There are {_cost.Length} costs, but the matrix has {matrix.ColumnCount} columns.", nameof(cost));
        var computation = new Computation(options);
        var kernel = Lattice.Kernel(matrix, options);
        Fibers fibers = kernel.Fibers(computation);
        (_columns, _makeFeasible) = (HermiteForm.OfColumns(matrix, computation), kernel.Lifting(computation).FeasiblePoint());
        _improvements = fibers.Ray(Vectors.Negate(weights)) is null
            ? Moves<BigInteger>.Of(fibers.Constrained, kernel.GroebnerBasis(BinomialCompletion.Cheapest(fibers, [weights]), computation))
            : null;
    }

    /// <summary>Solves the program for a right-hand side.</summary>
    /// <exception cref="ArgumentException">There is not one entry for each row.</exception>
    public ProgramResult Solve(IEnumerable<BigInteger> rightHandSide, ComputationOptions? options = null)
    {
        (BigInteger[] target, int rows, Computation computation) = ([.. rightHandSide], _matrix.RowCount, new(options));
        BigInteger[]? factors = target.Length == rows
            ? _columns.Coordinates(target)
            : throw new ArgumentException($"The right-hand side has {target.Length} entries, but the matrix has {rows} rows.", nameof(rightHandSide));
        if (factors is null || _makeFeasible(IntegerMatrix.Combination(factors, _columns.Rows, rows + _matrix.ColumnCount)[rows..], computation) is not { } point)
        {
            return new(ProgramStatus.Infeasible, null, null);
        }

        return _improvements?.Descend(point, computation) is { } best
            ? new(ProgramStatus.Optimal, [.. best], _cost.Zip(best).Aggregate(Rational.Zero, (sum, term) => sum + (term.First * term.Second)))
            : new(ProgramStatus.Unbounded, [.. point], null);
    }
}
