namespace Groebner;

/// <summary>The new pivots of a matrix, which several threads add to. Each is monic and reduced by all that were found before it.</summary>
internal sealed class Echelon(Matrix matrix, PrimeField field)
{
    private readonly Lock _lock = new();
    private int _published;

    /// <summary>The pivots in the sequence in which they were found, each with the row that it came from.</summary>
    public List<(Row Row, int Source)> Found { get; } = [];

    public bool IsComplete => Found.Count == Math.Min(matrix.Rows.Length, matrix.FreeCount);

    /// <summary>How many random combinations of all rows have reduced to zero since the last batch that brought a pivot, that batch included.</summary>
    public int ZeroSamples { get; private set; }

    /// <summary>One lane of what an elimination left, after a leading one if a column is given for it.</summary>
    public static Row Extract(Accumulator accumulator, int lane, int? lead)
    {
        int count = lead is null ? 0 : 1, place = count;
        foreach (int column in accumulator.Survivors)
        {
            count += accumulator[column][lane] != 0 ? 1 : 0;
        }

        int[] columns = GC.AllocateUninitializedArray<int>(count);
        uint[] coefficients = GC.AllocateUninitializedArray<uint>(count);
        if (lead is not null)
        {
            (columns[0], coefficients[0]) = (lead.Value, 1);
        }

        ReadOnlySpan<int> survivors = accumulator.Survivors;
        for (int k = 0; place < count; k++)
        {
            uint value = (uint)accumulator[survivors[k]][lane];
            (columns[place], coefficients[place]) = (survivors[k], value);
            place += value != 0 ? 1 : 0;
        }

        return new(columns, coefficients);
    }

    /// <summary>Reduces the lanes until they are zero, making pivots of what remains on the way. Returns how many it made.</summary>
    public int Absorb(Accumulator accumulator, int firstSource, bool isSample)
    {
        // Nearly all of the work is this first pass, which needs no lock. Pivots that arrive meanwhile get a second one.
        int known = Volatile.Read(ref _published);
        accumulator.Eliminate(matrix.Pivots, matrix.ColumnCount);
        lock (_lock)
        {
            int before = Found.Count;
            if (before != known && accumulator.Survivors is [var top, ..])
            {
                accumulator.Eliminate(matrix.Pivots, top + 1);
            }

            while (accumulator.Survivors is [var lead, ..])
            {
                int lane = accumulator[lead].IndexOfAnyExcept(0ul);
                Row row = Extract(accumulator, lane, null);
                field.Scale(row.Coefficients, field.Inverse(row.Coefficients[0]));
                Volatile.Write(ref matrix.Pivots[lead], row);
                Found.Add((row, firstSource + lane));
                accumulator.Eliminate(matrix.Pivots, lead + 1);
            }

            Volatile.Write(ref _published, Found.Count);
            int made = Found.Count - before;
            ZeroSamples = (made > 0 ? 0 : ZeroSamples) + (isSample ? Accumulator.Lanes - made : 0);
            return made;
        }
    }
}
