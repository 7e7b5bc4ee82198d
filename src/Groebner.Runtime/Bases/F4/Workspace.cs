using System.Runtime.InteropServices;

namespace Groebner;

/// <summary>
/// The aligned memory of one thread's accumulators. Each leaves it zero, so the next needs neither fresh pages nor a pass to clear them.
/// After an exception it may only be disposed.
/// </summary>
internal sealed unsafe class Workspace : IDisposable
{
    private const int ColumnBytes = Accumulator.Lanes * sizeof(ulong);

    private ulong* _entries;

    /// <summary>Room for one number for each column.</summary>
    public int[] Columns { get; private set; } = [];

    public ulong* Entries(int columnCount, Computation computation)
    {
        if (columnCount > Columns.Length)
        {
            int capacity = (int)Math.Clamp(3L * Columns.Length / 2, columnCount, Array.MaxLength);
            Dispose();
            computation.Reserve((long)capacity * ColumnBytes);
            _entries = (ulong*)NativeMemory.AlignedAlloc((nuint)capacity * ColumnBytes, ColumnBytes);
            NativeMemory.Clear(_entries, (nuint)capacity * ColumnBytes);
            Columns = GC.AllocateUninitializedArray<int>(capacity);
        }

        return _entries;
    }

    public void Dispose()
    {
        NativeMemory.AlignedFree(_entries);
        _entries = null;
        Columns = [];
    }
}
