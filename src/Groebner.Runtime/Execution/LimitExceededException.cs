namespace Groebner;

/// <summary>A resource that <see cref="ComputationOptions"/> can limit.</summary>
public enum Limit
{
    /// <summary><see cref="ComputationOptions.TimeLimit"/>.</summary>
    Time,

    /// <summary><see cref="ComputationOptions.MemoryLimit"/>.</summary>
    Memory,
}

/// <summary>A computation reached a limit of its options. Everything that it was given is still usable.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(Limit limit, string message)
        : base(message) => Limit = limit;

    /// <summary>Which limit was reached.</summary>
    public Limit Limit { get; }
}
