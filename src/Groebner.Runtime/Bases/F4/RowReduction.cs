using System.Collections.Concurrent;

namespace Groebner;

/// <summary>Linear algebra on a matrix modulo one prime, eight rows at a time and on all cores.</summary>
internal sealed class RowReduction(PrimeField field, ulong seed, Tape? tape, Computation computation) : IDisposable
{
    private const int Lanes = Accumulator.Lanes;

    // Random combinations must reduce to zero often enough that missing a row has a chance of about 2^-70.
    private readonly int _zerosNeeded = (int)Math.Ceiling(70 / Math.Log2(field.Prime));
    private readonly ConcurrentStack<Workspace> _idle = [];
    private SplitMix _seeds = new(seed);

    // Combinations fill rows in. Where the last matrix gave many sparse rows, that costs more than reducing the other rows to zero.
    private bool _wasSparse;

    public bool MayUseChance { get; init; } = true;

    /// <summary>Whether some rank was settled by random combinations.</summary>
    public bool UsedChance { get; private set; }

    /// <summary>The reduced echelon form of the rows' remainders, greatest leading column first. It adds them to the matrix's pivots.</summary>
    public Row[] Echelon(Matrix matrix)
    {
        var echelon = new Echelon(matrix, field);
        Row?[]? givenPivots = tape is null ? null : [.. matrix.Pivots];
        if (tape is not null || !MayUseChance || _wasSparse || matrix.Rows.Length <= 2 * (Lanes + _zerosNeeded))
        {
            ReduceEachRow(matrix, echelon);
        }
        else
        {
            ReduceCombinations(matrix, echelon);
        }

        // From the least upward, so that most rows meet pivots that are reduced already.
        Row[] found = [.. echelon.Found.Select(entry => entry.Row).OrderBy(row => row.Lead)];
        Row[] reduced = Reduce(matrix.Pivots, matrix.FreeCount, found, ReductionKind.Pivot, found.Sum(row => (long)row.Length));
        _wasSparse = 12 * reduced.Length > matrix.Rows.Length && 12 * reduced.Sum(row => (long)row.Length) < (long)reduced.Length * matrix.FreeCount;
        tape?.Record(givenPivots!, matrix.FreeCount, [
            .. echelon.Found.Select(entry => new Reduction(matrix.Rows[entry.Source], entry.Row, ReductionKind.NewPivot)),
            .. found.Zip(reduced, (row, result) => new Reduction(row, result, ReductionKind.Pivot))]);
        return [.. reduced.Reverse()];
    }

    /// <summary>Reduces each row by the pivots: all of it, or only its tail.</summary>
    public Row[] Remainders(Matrix matrix, ReductionKind kind)
    {
        Row[] results = Reduce(matrix.Pivots, matrix.ColumnCount, matrix.Rows, kind, matrix.PassWork);
        tape?.Record(matrix.Pivots, matrix.FreeCount, [.. matrix.Rows.Zip(results, (row, result) => new Reduction(row, result, kind))]);
        return results;
    }

    public void Dispose()
    {
        while (_idle.TryPop(out Workspace? workspace))
        {
            workspace.Dispose();
        }
    }

    private static int Batches(int rows) => (rows + Lanes - 1) / Lanes;

    private void ReduceEachRow(Matrix matrix, Echelon echelon) =>
        ForEachBatch(Batches(matrix.Rows.Length), matrix.ColumnCount, matrix.PassWork, (accumulator, batch) =>
        {
            for (int i = batch * Lanes; i < Math.Min((batch + 1) * Lanes, matrix.Rows.Length); i++)
            {
                accumulator.Load(matrix.Rows[i], start: 0, i % Lanes);
            }

            echelon.Absorb(accumulator, batch * Lanes, isSample: false);
            return !echelon.IsComplete;
        });

    /// <summary>
    /// Most rows reduce to zero, so random combinations find the rank with far fewer passes. They first draw on a share of the rows,
    /// which is cheaper; once that brings nothing new they draw on all, and only those count as evidence that nothing is left.
    /// </summary>
    private void ReduceCombinations(Matrix matrix, Echelon echelon)
    {
        Row[] rows = matrix.Rows;
        ulong matrixSeed = _seeds.Next();
        int shares = Math.Max(1, rows.Length / (8 * Lanes));
        bool useAll = shares == 1;
        ForEachBatch(int.MaxValue, matrix.ColumnCount, matrix.PassWork, (accumulator, batch) =>
        {
            bool all = Volatile.Read(ref useAll);
            var random = new SplitMix(new SplitMix(matrixSeed + (ulong)batch).Next());
            Span<uint> multipliers = stackalloc uint[Lanes];
            for (int i = all ? 0 : batch % shares; i < rows.Length; i += all ? 1 : shares)
            {
                foreach (ref uint multiplier in multipliers)
                {
                    multiplier = random.Below(field.Prime);
                }

                accumulator.Subtract(rows[i], start: 0, multipliers);
            }

            if (echelon.Absorb(accumulator, 0, isSample: all) < Lanes)
            {
                Volatile.Write(ref useAll, true);
            }

            return !echelon.IsComplete && echelon.ZeroSamples < _zerosNeeded;
        });
        UsedChance |= !echelon.IsComplete;
    }

    private Row[] Reduce(Row?[] pivots, int columnCount, Row[] rows, ReductionKind kind, long passWork)
    {
        var results = new Row[rows.Length];
        int start = kind == ReductionKind.Remainder ? 0 : 1;
        ForEachBatch(Batches(rows.Length), columnCount, passWork, (accumulator, batch) =>
        {
            (int first, int end) = (batch * Lanes, Math.Min((batch + 1) * Lanes, rows.Length));
            for (int i = first; i < end; i++)
            {
                accumulator.Load(rows[i], start, i - first);
            }

            accumulator.Eliminate(pivots, kind == ReductionKind.Pivot ? rows[end - 1].Lead : columnCount);
            for (int i = first; i < end; i++)
            {
                results[i] = Groebner.Echelon.Extract(accumulator, i - first, start == 0 ? null : rows[i].Lead);
                if (kind == ReductionKind.Pivot)
                {
                    Volatile.Write(ref pivots[rows[i].Lead], results[i]);
                }
            }

            accumulator.Clear();
            return true;
        });
        return results;
    }

    private void ForEachBatch(int count, int columnCount, long passWork, Func<Accumulator, int, bool> body) =>
        computation.Share(count, computation.ThreadsFor(count, (double)Math.Min(count, 4) * passWork / 4), jobs =>
        {
            Workspace workspace = _idle.TryPop(out Workspace? used) ? used : new();
            try
            {
                for (Accumulator? accumulator = null; jobs.TryTake(out int batch);)
                {
                    if (!body(accumulator ??= Accumulator.Create(columnCount, [field], workspace, computation), batch))
                    {
                        jobs.Close();
                    }
                }
            }
            finally
            {
                _idle.Push(workspace);
            }
        });
}
