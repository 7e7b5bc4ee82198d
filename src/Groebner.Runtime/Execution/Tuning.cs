using System.Runtime.Intrinsics.X86;

namespace Groebner;

internal enum VectorWidth
{
    Portable,
    Avx2,
    Avx512,
}

/// <summary>Choices that never change a result. Tests vary them to send one case down every path.</summary>
internal sealed record Tuning
{
    public static Tuning Default { get; } = new();

    public static VectorWidth Widest => Avx512F.IsSupported ? VectorWidth.Avx512 : Avx2.IsSupported ? VectorWidth.Avx2 : VectorWidth.Portable;

    public VectorWidth Width { get; init; } = Widest;

    /// <summary>The operations on small terms that exact arithmetic may spend on a problem before F4 takes it over.</summary>
    public long ExactBudget { get; init; } = 12_000;

    /// <summary>The operations on small terms below which a loop is not worth sharing among threads.</summary>
    public long ParallelWork { get; init; } = 100_000;

    public int MillisecondsBetweenSaves { get; init; } = 1000;

    /// <summary>Primes to use before the pseudo-random ones.</summary>
    public uint[] FirstPrimes { get; init; } = [];
}
