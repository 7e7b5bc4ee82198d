using System.Runtime.ExceptionServices;

namespace Groebner;

/// <summary>One run under a set of options: its clock, its limits and its threads.</summary>
internal sealed class Computation(ComputationOptions? options)
{
    private const int MillisecondsBetweenMemoryChecks = 10;

    private static readonly ComputationOptions Defaults = new();

    private readonly long _start = options?.Within?._start ?? Stopwatch.GetTimestamp();
    private readonly long _heapAtStart = options?.MemoryLimit is null ? 0 : options.Within?._heapAtStart ?? GC.GetTotalMemory(forceFullCollection: false);
    private long _nextMemoryCheck;

    public ComputationOptions Options { get; } = options ?? Defaults;

    public Tuning Tuning => Options.Tuning;

    /// <summary>Throws if the run must stop. Loops call it at least every few milliseconds.</summary>
    public void Check()
    {
        Options.CancellationToken.ThrowIfCancellationRequested();
        if (Options.TimeLimit is { } time && Stopwatch.GetElapsedTime(_start) > time)
        {
            throw new LimitExceededException(Limit.Time, FormattableString.Invariant($"The time limit of {time.TotalSeconds:0.###} s was reached."));
        }

        if (Options.MemoryLimit is not null && Environment.TickCount64 >= _nextMemoryCheck)
        {
            Reserve(0);
            _nextMemoryCheck = Environment.TickCount64 + MillisecondsBetweenMemoryChecks;
        }
    }

    /// <summary>Throws if an allocation of this size would pass the memory limit.</summary>
    public void Reserve(long bytes)
    {
        // Garbage does not count, but it is collected only when it would matter.
        if (Options.MemoryLimit is { } limit && Exceeds(limit, collect: false) && Exceeds(limit, collect: true))
        {
            throw new LimitExceededException(Limit.Memory, FormattableString.Invariant($"The memory limit of {limit / 1048576.0:0.#} MiB was reached."));
        }

        bool Exceeds(long limit, bool collect) => GC.GetTotalMemory(collect) - _heapAtStart + bytes > limit;
    }

    public void Report(string stage, long completed) => Options.Progress?.Report(new(stage, completed, Stopwatch.GetElapsedTime(_start)));

    /// <summary>How many threads to give to independent jobs that cost so many operations on small terms in all.</summary>
    public int ThreadsFor(int jobs, double work) => work < Tuning.ParallelWork ? 1 : Math.Clamp(jobs, 1, Options.Threads);

    /// <summary>Runs the body for each index, in rising order of starts.</summary>
    public void For(int count, double work, Action<int> body) => Share(count, ThreadsFor(count, work), jobs =>
    {
        while (jobs.TryTake(out int index))
        {
            body(index);
        }
    });

    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, double work, Func<T, TResult> map)
    {
        var results = new TResult[items.Count];
        For(results.Length, work, i => results[i] = map(items[i]));
        return results;
    }

    /// <summary>Runs workers that draw on one queue of jobs. All have ended when this returns or throws.</summary>
    public void Share(int jobCount, int threads, Action<JobQueue> worker)
    {
        var jobs = new JobQueue(jobCount, this);
        if (threads == 1)
        {
            worker(jobs);
            return;
        }

        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, threads, new ParallelOptions { MaxDegreeOfParallelism = threads }, _ =>
        {
            try
            {
                worker(jobs);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                jobs.Close();
            }
        });
        failure?.Throw();
    }
}

/// <summary>Hands out the indices of jobs to workers, and checks the limits before each.</summary>
internal sealed class JobQueue(int count, Computation computation)
{
    private long _taken;
    private volatile bool _closed;

    public bool TryTake(out int index)
    {
        computation.Check();
        long next = Interlocked.Increment(ref _taken) - 1;
        index = (int)next;
        return next < count && !_closed;
    }

    public void Close() => _closed = true;
}
