namespace Groebner;

/// <summary>
/// A dense row of eight lanes, interleaved by column, so that one pass over a sparse pivot serves all eight.
/// The lanes are eight rows modulo one prime, or one row modulo eight. This is the engine's only inner loop on coefficients.
/// </summary>
internal abstract unsafe class Accumulator
{
    public const int Lanes = 8;

    private readonly int[] _survivors;
    private int _survivorCount;

    protected Accumulator(int columnCount, ReadOnlySpan<PrimeField> fields, Workspace workspace, Computation computation)
    {
        (ColumnCount, Computation, HasPrimePerLane) = (columnCount, computation, fields.Length > 1);
        Constants = workspace.Entries(checked(columnCount + ConstantCount), computation);
        Entries = Constants + (ConstantCount * Lanes);
        _survivors = workspace.Columns;
        for (int lane = 0; lane < Lanes; lane++)
        {
            ulong prime = fields[HasPrimePerLane ? lane : 0].Prime, radix = (1ul << 32) % prime;
            ReadOnlySpan<ulong> constants = [prime, prime * prime, radix, (radix << 32) / prime, (1ul << 32) / prime, 1];
            for (int k = 0; k < ConstantCount; k++)
            {
                Constants[(k * Lanes) + lane] = constants[k];
            }
        }
    }

    /// <summary>The columns, falling, that the last elimination left non-zero in some lane.</summary>
    public ReadOnlySpan<int> Survivors => _survivors.AsSpan(0, _survivorCount);

    private static int ConstantCount => 6;

    protected int ColumnCount { get; }

    protected Computation Computation { get; }

    protected bool HasPrimePerLane { get; }

    /// <summary>For each lane: p, p², 2^32 mod p, Shoup's quotients for multiplying by that and by one, and one.</summary>
    protected ulong* Constants { get; }

    /// <summary>Entries stay in [0, p²), so one conditional add replaces a division.</summary>
    protected ulong* Entries { get; }

    public Span<ulong> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)ColumnCount);
            return new(Entries + ((nint)column * Lanes), Lanes);
        }
    }

    /// <summary>Makes an accumulator for one field, or for one field in each lane. It lasts until the workspace is used again or disposed.</summary>
    public static Accumulator Create(int columnCount, ReadOnlySpan<PrimeField> fields, Workspace workspace, Computation computation) => computation.Tuning.Width switch
    {
        VectorWidth.Avx512 => new Accumulator<Avx512Lanes>(columnCount, fields, workspace, computation),
        VectorWidth.Avx2 => new Accumulator<Avx2Lanes>(columnCount, fields, workspace, computation),
        _ => new Accumulator<PortableLanes>(columnCount, fields, workspace, computation),
    };

    /// <summary>Writes a row's entries, from a position onward, into one cleared lane.</summary>
    public void Load(Row row, int start, int lane)
    {
        ReadOnlySpan<int> columns = row.Columns;
        for (int k = start; k < columns.Length; k++)
        {
            this[columns[k]][lane] = row.Coefficients[k];
        }
    }

    /// <summary>Subtracts from each lane a multiple of a row's entries from a position onward.</summary>
    public abstract void Subtract(Row row, int start, ReadOnlySpan<uint> multipliers);

    /// <summary>Treats all entries as one long vector, and subtracts a multiple of another from a position onward. Its length is a multiple of the lanes.</summary>
    public abstract void Subtract(ReadOnlySpan<uint> vector, int position, uint multiplier);

    /// <summary>Clears each column that has a pivot, and reduces the others to [0, p). All columns from the count upward must be zero.</summary>
    public void Eliminate(Row?[] pivots, int columnCount) => _survivorCount = Eliminate(pivots, Math.Min(columnCount, ColumnCount), _survivors);

    /// <summary>Multiplies each lane of the survivors by a factor.</summary>
    public abstract void Scale(ReadOnlySpan<uint> factors);

    /// <summary>Clears what the last elimination left.</summary>
    public void Clear()
    {
        foreach (int column in Survivors)
        {
            this[column].Clear();
        }
    }

    protected abstract int Eliminate(Row?[] pivots, int columnCount, int[] survivors);
}

internal sealed unsafe class Accumulator<TLanes>(int columnCount, ReadOnlySpan<PrimeField> fields, Workspace workspace, Computation computation)
    : Accumulator(columnCount, fields, workspace, computation)
    where TLanes : struct, ILanes<TLanes>
{
    private const int WorkBetweenChecks = 1 << 22;

    public override void Subtract(Row row, int start, ReadOnlySpan<uint> multipliers)
    {
        fixed (uint* factors = multipliers[..Lanes])
        {
            Subtract(row, start, TLanes.Load(factors));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Subtract(ReadOnlySpan<uint> vector, int position, uint multiplier)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)(uint)position + vector.Length, (long)ColumnCount * Lanes);
        TLanes square = TLanes.Load(Constants + Lanes), factor = TLanes.Broadcast(&multiplier);
        ulong* entries = Entries + position;
        fixed (uint* source = vector)
        {
            for (nint k = 0; k + Lanes <= vector.Length; k += Lanes)
            {
                TLanes.Wrap(TLanes.Load(entries + k) - (factor * TLanes.Load(source + k)), square).Store(entries + k);
            }
        }
    }

    public override void Scale(ReadOnlySpan<uint> factors)
    {
        fixed (uint* source = factors[..Lanes])
        {
            foreach (int column in Survivors)
            {
                ulong* entry = Entries + ((nint)column * Lanes);
                Reduce(TLanes.Load(entry) * TLanes.Load(source)).Store(entry);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int Eliminate(Row?[] pivots, int columnCount, int[] survivors)
    {
        int count = 0, work = 0;
        for (int column = columnCount - 1; column >= 0; column--)
        {
            ulong* entry = Entries + ((nint)column * Lanes);
            if (TLanes.Load(entry).IsZero)
            {
                continue;
            }

            TLanes value = Reduce(TLanes.Load(entry));
            Row? pivot = value.IsZero ? null : Volatile.Read(ref pivots[column]);
            if (pivot is null)
            {
                value.Store(entry);
                survivors[count] = column;
                count += value.IsZero ? 0 : 1;
                continue;
            }

            default(TLanes).Store(entry);
            Subtract(pivot, start: 1, value);
            if ((work += pivot.Length) > WorkBetweenChecks)
            {
                Computation.Check();
                work = 0;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(Row row, int start, TLanes multipliers)
    {
        TLanes square = TLanes.Load(Constants + Lanes);
        ulong* entries = Entries;
        nint length = row.Length;
        fixed (int* columns = row.Columns)
        fixed (uint* coefficients = row.Coefficients)
        {
            if (HasPrimePerLane)
            {
                for (nint k = start; k < length; k++)
                {
                    ulong* entry = entries + ((nint)columns[k] * Lanes);
                    TLanes.Wrap(TLanes.Load(entry) - (multipliers * TLanes.Load(coefficients + (k * Lanes))), square).Store(entry);
                }
            }
            else
            {
                for (nint k = start; k < length; k++)
                {
                    ulong* entry = entries + ((nint)columns[k] * Lanes);
                    TLanes.Wrap(TLanes.Load(entry) - (multipliers * TLanes.Broadcast(coefficients + k)), square).Store(entry);
                }
            }
        }
    }

    // Shoup's multiplication takes each half of the value to [0, 2p). It needs only products of 32 bits, and works for p = 2.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Reduce(TLanes value)
    {
        TLanes prime = TLanes.Load(Constants), twice = prime + prime, high = TLanes.High(value), one = TLanes.Load(Constants + (5 * Lanes));
        TLanes quotients = TLanes.High(high * TLanes.Load(Constants + (3 * Lanes))) * prime;
        TLanes sum = (high * TLanes.Load(Constants + (2 * Lanes))) - quotients + (value * one) - (TLanes.High(value * TLanes.Load(Constants + (4 * Lanes))) * prime);
        return TLanes.Wrap(TLanes.Wrap(sum - twice, twice) - prime, prime);
    }
}
