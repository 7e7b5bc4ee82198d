namespace Groebner;

/// <summary>A linear combination of dense vectors modulo a prime, on the accumulator's lanes. Vectors are padded with zeros to whole lanes.</summary>
internal sealed class DenseSum : IDisposable
{
    private const int Lanes = Accumulator.Lanes;

    private readonly Workspace _workspace = new();
    private readonly Accumulator _accumulator;
    private readonly PrimeField _field;
    private readonly Computation _computation;

    public DenseSum(int length, PrimeField field, Computation computation) =>
        (_accumulator, _field, _computation) = (Accumulator.Create((length / Lanes) + 2, [field], _workspace, computation), field, computation);

    public uint this[int position] => _field.Reduce(_accumulator[position / Lanes][position % Lanes]);

    public static int Padded(int length) => (length + Lanes - 1) / Lanes * Lanes;

    public static uint[] Pad(ReadOnlySpan<uint> vector)
    {
        uint[] padded = new uint[Padded(vector.Length)];
        vector.CopyTo(padded);
        return padded;
    }

    public void Add(uint factor, ReadOnlySpan<uint> padded, int position = 0)
    {
        if (factor != 0)
        {
            _accumulator.Subtract(padded, position, _field.Prime - factor);
        }
    }

    public void AddAll(uint[] factors, uint[][] padded)
    {
        for (int k = 0; k < padded.Length; k++)
        {
            Add(factors[k], padded[k]);
        }
    }

    /// <summary>Moves the first entries to a target and clears them, together with the rest of their last group of lanes.</summary>
    public void MoveTo(Span<uint> target)
    {
        _computation.Check();
        for (int column = 0; column * Lanes < target.Length; column++)
        {
            Span<ulong> entries = _accumulator[column];
            for (int lane = 0; lane < Math.Min(Lanes, target.Length - (column * Lanes)); lane++)
            {
                target[(column * Lanes) + lane] = _field.Reduce(entries[lane]);
            }

            entries.Clear();
        }
    }

    public void Dispose() => _workspace.Dispose();
}
