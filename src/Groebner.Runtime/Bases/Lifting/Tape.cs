namespace Groebner;

/// <summary>One operation on coefficient arrays. The arrays of the learning run serve as the names of their values in a replay.</summary>
internal interface ITapeStep
{
    IEnumerable<uint[]> Inputs { get; }

    IEnumerable<uint[]> Outputs { get; }

    /// <summary>About how many operations a replay takes.</summary>
    double Work { get; }

    void Run(Replay replay, Workspace workspace);
}

/// <summary>
/// The trace of a computation modulo one prime: only the rows that mattered, with their columns worked out.
/// A replay repeats it modulo eight other primes at once, with no symbolic work and no reductions to zero.
/// </summary>
internal sealed class Tape
{
    private readonly List<ITapeStep> _steps = [];
    private (ITapeStep Step, uint[][] LastUses)[] _program = [];

    public double Work { get; private set; }

    public void Record(ITapeStep step) => _steps.Add(step);

    public void Record(Row?[] pivots, int freeCount, Reduction[] reductions)
    {
        if (reductions.Length > 0)
        {
            Record(new EliminationStep(pivots, freeCount, reductions));
        }
    }

    /// <summary>Drops the steps that the results do not depend on, and notes where each value is last needed.</summary>
    public void Close(IEnumerable<uint[]> results)
    {
        HashSet<uint[]> live = [.. results];
        List<(ITapeStep, uint[][])> program = [];
        foreach (ITapeStep step in Enumerable.Reverse(_steps).Where(step => step.Outputs.Any(live.Contains)))
        {
            program.Add((step, [.. step.Inputs.Concat(step.Outputs).Where(live.Add)]));
            Work += step.Work;
        }

        _program = [.. Enumerable.Reverse(program)];
        _steps.Clear();
    }

    public void Run(Replay replay)
    {
        using var workspace = new Workspace();
        foreach ((ITapeStep step, uint[][] lastUses) in _program)
        {
            replay.Computation.Check();
            step.Run(replay, workspace);
            Array.ForEach(lastUses, replay.Forget);
        }
    }
}

/// <summary>The values of a tape modulo eight primes, interleaved by term, and which of the primes have failed to follow it.</summary>
internal sealed class Replay(PrimeField[] fields, Computation computation)
{
    private readonly Dictionary<uint[], uint[]> _values = [];

    public PrimeField[] Fields { get; } = fields;

    public Computation Computation { get; } = computation;

    public bool[] Failed { get; } = new bool[Accumulator.Lanes];

    public uint[] this[uint[] name]
    {
        get => name.Length == 0 ? name : _values[name];
        set => _values[name] = value;
    }

    public void Forget(uint[] name) => _values.Remove(name);
}
