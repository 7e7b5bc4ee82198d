using System.Runtime.Intrinsics;

namespace Groebner;

internal enum ReductionKind
{
    /// <summary>All of the row is reduced.</summary>
    Remainder,

    /// <summary>The row is monic, and its tail is reduced.</summary>
    Tail,

    /// <summary>All of the row is reduced; it is made monic and becomes a pivot.</summary>
    NewPivot,

    /// <summary>The row is a new pivot; its tail is reduced, and the result replaces it.</summary>
    Pivot,
}

internal readonly record struct Reduction(Row Source, Row Result, ReductionKind Kind);

/// <summary>The reductions of one matrix that gave something, and the pivots that they can reach.</summary>
internal sealed class EliminationStep : ITapeStep
{
    private const int Lanes = Accumulator.Lanes;

    private readonly int _columnCount;
    private readonly List<Row> _pivots = [];
    private readonly Reduction[] _reductions;

    public EliminationStep(Row?[] pivots, int freeCount, Reduction[] reductions)
    {
        // Columns that no row reaches are left out; the free ones keep their numbers, which the results use.
        int[] renumbered = new int[pivots.Length];
        Array.ForEach(reductions, reduction => Mark(reduction.Source));
        for (int column = pivots.Length - 1; column >= freeCount; column--)
        {
            if (renumbered[column] != 0)
            {
                Mark(pivots[column]!);
            }
        }

        List<Row> reached = [];
        for (int column = 0; column < pivots.Length; column++)
        {
            if (column >= freeCount && renumbered[column] != 0)
            {
                reached.Add(pivots[column]!);
            }

            renumbered[column] = column < freeCount || renumbered[column] != 0 ? _columnCount++ : -1;
        }

        _pivots.AddRange(reached.Select(Copy));
        _reductions = Array.ConvertAll(reductions, reduction => reduction.Kind == ReductionKind.Pivot ? reduction : reduction with { Source = Copy(reduction.Source) });
        Work = reductions.Length * (_columnCount + _pivots.Sum(pivot => (double)pivot.Length));

        void Mark(Row row)
        {
            foreach (int column in row.Columns)
            {
                renumbered[column] = 1;
            }
        }

        Row Copy(Row row)
        {
            int[] columns = row.Columns.ToArray();
            foreach (ref int column in columns.AsSpan())
            {
                column = renumbered[column];
            }

            return new(columns, row.Coefficients);
        }
    }

    public IEnumerable<uint[]> Inputs => _pivots.Concat(_reductions.Select(reduction => reduction.Source)).Select(row => row.Coefficients);

    public IEnumerable<uint[]> Outputs => _reductions.Select(reduction => reduction.Result.Coefficients);

    public double Work { get; }

    public void Run(Replay replay, Workspace workspace)
    {
        var pivots = new Row?[_columnCount];
        _pivots.ForEach(pivot => pivots[pivot.Lead] = Live(pivot));
        var accumulator = Accumulator.Create(_columnCount, replay.Fields, workspace, replay.Computation);
        uint[] minusOne = Array.ConvertAll(replay.Fields, field => field.Prime - 1);
        foreach ((Row source, Row result, ReductionKind kind) in _reductions)
        {
            replay.Computation.Check();
            int kept = kind is ReductionKind.Tail or ReductionKind.Pivot ? 1 : 0;
            accumulator.Subtract(Live(source), kept, minusOne);
            accumulator.Eliminate(pivots, kind == ReductionKind.Pivot ? source.Lead : _columnCount);
            if (kind == ReductionKind.NewPivot)
            {
                MakeMonic(accumulator, result.Lead, replay);
            }

            replay[result.Coefficients] = Extract(accumulator, result.Columns, kept, replay);
            if (kind is ReductionKind.NewPivot or ReductionKind.Pivot)
            {
                pivots[result.Lead] = Live(result);
            }
        }

        Row Live(Row row) => row with { Coefficients = replay[row.Coefficients] };
    }

    private static void MakeMonic(Accumulator accumulator, int lead, Replay replay)
    {
        Span<uint> inverses = stackalloc uint[Lanes];
        for (int lane = 0; lane < Lanes; lane++)
        {
            uint value = (uint)accumulator[lead][lane];
            replay.Failed[lane] |= value == 0;
            inverses[lane] = value == 0 ? 0 : replay.Fields[lane].Inverse(value);
        }

        accumulator.Scale(inverses);
    }

    // An entry outside the learned columns means that one of the two primes is unlucky.
    private static uint[] Extract(Accumulator accumulator, ReadOnlySpan<int> columns, int kept, Replay replay)
    {
        uint[] values = new uint[columns.Length * Lanes];
        values.AsSpan(0, kept * Lanes).Fill(1);
        int place = kept;
        foreach (int column in accumulator.Survivors)
        {
            while (place < columns.Length && columns[place] > column)
            {
                place++;
            }

            Span<ulong> entry = accumulator[column];
            if (place < columns.Length && columns[place] == column)
            {
                Narrow(entry, values.AsSpan(place * Lanes, Lanes));
            }
            else
            {
                for (int lane = 0; lane < Lanes; lane++)
                {
                    replay.Failed[lane] |= entry[lane] != 0;
                }
            }

            entry.Clear();
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(ReadOnlySpan<ulong> source, Span<uint> target) => Vector256.Narrow(Vector256.Create(source), Vector256.Create(source[4..])).CopyTo(target);
}
