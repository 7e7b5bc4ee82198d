namespace Groebner;

/// <summary>The columns of a matrix's rows, in chunks that every matrix of a computation uses again.</summary>
internal sealed class ColumnStore
{
    private const int LargestChunk = 1 << 18;

    private readonly List<(int[] Storage, int Used)> _chunks = [];
    private int _current;

    /// <summary>A row for some coefficients, whose columns are not yet set.</summary>
    public Row Allocate(uint[] coefficients)
    {
        int length = coefficients.Length;
        while (_current < _chunks.Count && _chunks[_current].Storage.Length - _chunks[_current].Used < length)
        {
            _current++;
        }

        if (_current == _chunks.Count)
        {
            _chunks.Add((GC.AllocateUninitializedArray<int>(Math.Max(length, Math.Min(LargestChunk, 256 << Math.Min(2 * _current, 20)))), 0));
        }

        (int[] storage, int used) = _chunks[_current];
        _chunks[_current] = (storage, used + length);
        return new(storage, used, length, coefficients);
    }

    /// <summary>Maps the columns of all rows. Later rows overwrite these.</summary>
    public void Renumber(int[] columnOf, Computation computation)
    {
        computation.For(_chunks.Count, _chunks.Sum(chunk => (double)chunk.Used) / 4, k =>
        {
            int[] map = columnOf;
            foreach (ref int column in _chunks[k].Storage.AsSpan(0, _chunks[k].Used))
            {
                column = map[column];
            }
        });
        for (_current = _chunks.Count; _current > 0; _current--)
        {
            _chunks[_current - 1] = (_chunks[_current - 1].Storage, 0);
        }
    }
}
