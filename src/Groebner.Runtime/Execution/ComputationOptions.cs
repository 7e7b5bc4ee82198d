namespace Groebner;

/// <summary>How a computation runs: every operation that can take long accepts these options as its last argument.</summary>
public sealed record ComputationOptions
{
    /// <summary>Stops the computation with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>How long the computation may take. For a lazy sequence the time runs from the start of each enumeration.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value < TimeSpan.Zero ? throw new ArgumentOutOfRangeException(nameof(value), "A time limit cannot be negative.") : value;
    }

    /// <summary>By how many bytes the process's managed heap may grow while the computation runs.</summary>
    public long? MemoryLimit
    {
        get;
        init => field = value <= 0 ? throw new ArgumentOutOfRangeException(nameof(value), "A memory limit must be positive.") : value;
    }

    /// <summary>The most threads to use. The default is one for each core. Only the sequence of a fan's cones depends on it.</summary>
    public int Threads
    {
        get;
        init => field = value < 1 ? throw new ArgumentOutOfRangeException(nameof(value), "A computation needs at least one thread.") : value;
    } = Environment.ProcessorCount;

    /// <summary>Whether to prove the result. Otherwise large problems use methods with a negligible chance of error.</summary>
    public bool Certify { get; init; }

    /// <summary>Hears of each stage, possibly on a worker thread.</summary>
    public IProgress<ComputationProgress>? Progress { get; init; }

    /// <summary>A run that this one is part of, whose clock and memory it shares.</summary>
    internal Computation? Within { get; init; }

    internal Tuning Tuning { get; init; } = Tuning.Default;
}

/// <summary>How far a computation has come.</summary>
/// <param name="Stage">What is being counted, in words for people. The wording may change between versions.</param>
/// <param name="Completed">The count so far.</param>
/// <param name="Elapsed">The time since the computation began.</param>
public readonly record struct ComputationProgress(string Stage, long Completed, TimeSpan Elapsed);
