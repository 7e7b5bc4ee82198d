namespace Groebner.Cli;

/// <summary>Shows a line of progress on a terminal once a run has taken half a second, or under --trace prints every stage.</summary>
internal sealed class ProgressDisplay(Terminal terminal, bool traces) : IProgress<ComputationProgress>, IDisposable
{
    private readonly Lock _lock = new();
    private TimeSpan _next = TimeSpan.FromSeconds(0.5);
    private int _shown;

    public void Report(ComputationProgress value)
    {
        lock (_lock)
        {
            if (traces)
            {
                Trace($"{value.Stage}: {value.Completed}");
            }
            else if (value.Elapsed >= _next)
            {
                _next = terminal.ShowsProgress() ? value.Elapsed + TimeSpan.FromSeconds(0.2) : TimeSpan.MaxValue;
                string rate = value.Stage == "cones" ? FormattableString.Invariant($", {value.Completed / value.Elapsed.TotalSeconds:N0} a second") : "";
                Show(_next == TimeSpan.MaxValue ? "" : FormattableString.Invariant($"{value.Elapsed.TotalSeconds:0.0} s  {value.Stage[..Math.Min(value.Stage.Length, 45)]}: {value.Completed:N0}{rate}"));
            }
        }
    }

    public void Trace(string line) => terminal.Messages().WriteLine(line);

    /// <summary>Takes the line away, as must happen before anything else is written to the terminal.</summary>
    public void Clear()
    {
        lock (_lock)
        {
            Show("");
        }
    }

    public void Dispose() => Clear();

    private void Show(string line)
    {
        if (_shown + line.Length > 0)
        {
            terminal.Messages().Write($"\r{line.PadRight(_shown)}\r");
            _shown = line.Length;
        }
    }
}
