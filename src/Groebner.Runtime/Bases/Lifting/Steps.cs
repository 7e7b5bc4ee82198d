namespace Groebner;

internal sealed record SelectStep(uint[] Source, int[] Positions, uint[] Result) : ITapeStep
{
    private const int Lanes = Accumulator.Lanes;

    public IEnumerable<uint[]> Inputs => [Source];

    public IEnumerable<uint[]> Outputs => [Result];

    public double Work => Result.Length;

    public void Run(Replay replay, Workspace workspace)
    {
        uint[] source = replay[Source], result = replay[Result] = new uint[Positions.Length * Lanes];
        for (int k = 0; k < Positions.Length; k++)
        {
            source.AsSpan(Positions[k] * Lanes, Lanes).CopyTo(result.AsSpan(k * Lanes));
        }
    }
}

internal sealed record SubtractStep(uint[] Left, uint[] Right, uint[] Result) : ITapeStep
{
    public IEnumerable<uint[]> Inputs => [Left, Right];

    public IEnumerable<uint[]> Outputs => [Result];

    public double Work => Result.Length;

    public void Run(Replay replay, Workspace workspace)
    {
        uint[] result = replay[Result] = [.. replay[Left], .. replay[Right]];
        for (int k = Left.Length * Accumulator.Lanes; k < result.Length; k++)
        {
            result[k] = replay.Fields[k % Accumulator.Lanes].Negate(result[k]);
        }
    }
}

internal sealed record OnesStep(uint[] Result) : ITapeStep
{
    public IEnumerable<uint[]> Inputs => [];

    public IEnumerable<uint[]> Outputs => [Result];

    public double Work => Result.Length;

    public void Run(Replay replay, Workspace workspace) => Array.Fill(replay[Result] = new uint[Result.Length * Accumulator.Lanes], 1u);
}

/// <summary>Computes dense coefficient arrays modulo a prime, or gives null if the prime does not behave as the first one did.</summary>
/// <param name="field">The field.</param>
/// <param name="residuesOf">Gives an input's coefficients in this field.</param>
internal delegate uint[][]? PerPrimeWork(PrimeField field, Func<Terms, uint[]> residuesOf);

/// <summary>Work that vectorises along its own rows, and so takes the lanes one by one.</summary>
internal sealed record PerPrimeStep(uint[][] Sources, uint[][] Results, int[][] Kept, PerPrimeWork Repeat) : ITapeStep
{
    private const int Lanes = Accumulator.Lanes;

    public IEnumerable<uint[]> Inputs => Sources;

    public IEnumerable<uint[]> Outputs => Results;

    public double Work => Math.Pow(Results.Sum(result => (double)result.Length), 2);

    public void Run(Replay replay, Workspace workspace)
    {
        Array.ForEach(Results, result => replay[result] = new uint[result.Length * Lanes]);
        for (int lane = 0; lane < Lanes; lane++)
        {
            uint[][]? dense = replay.Failed[lane] ? null : Repeat(replay.Fields[lane], terms => OneLane(replay[((ModularTerms)terms).Residues], lane));
            replay.Failed[lane] = dense?.Length != Results.Length || !Enumerable.Range(0, Results.Length).All(i => TryKeep(dense[i], Kept[i], replay[Results[i]], lane));
        }
    }

    private static uint[] OneLane(uint[] values, int lane)
    {
        uint[] single = new uint[values.Length / Lanes];
        for (int k = 0; k < single.Length; k++)
        {
            single[k] = values[(k * Lanes) + lane];
        }

        return single;
    }

    private static bool TryKeep(uint[] dense, int[] kept, uint[] values, int lane)
    {
        int nonZero = dense.Length - dense.AsSpan().Count(0u);
        for (int k = 0; k < kept.Length && kept[k] < dense.Length; k++)
        {
            values[(k * Lanes) + lane] = dense[kept[k]];
            nonZero -= dense[kept[k]] != 0 ? 1 : 0;
        }

        return nonZero == 0 && (kept.Length == 0 || kept[^1] < dense.Length);
    }
}
