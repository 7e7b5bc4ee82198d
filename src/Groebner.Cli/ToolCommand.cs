namespace Groebner.Cli;

/// <summary>A command that reads one file, with the options that all such commands share.</summary>
internal sealed class ToolCommand : Command
{
    private readonly Terminal _terminal;

    public ToolCommand(Terminal terminal, string name, string description, string example, params OutputFormat[] formats)
        : base(name, $"{description}\nExample: {example}")
    {
        _terminal = terminal;
        Format.AcceptOnlyFromAmong(Array.ConvertAll(formats, FormatName));
        Arguments.Add(File);
        foreach (Option option in (Option[])[Format, Ring, Certify, Threads, Timeout, Memory, Limits])
        {
            Options.Add(option);
        }
    }

    public static OutputFormat[] AllFormats => [OutputFormat.Text, OutputFormat.Json, OutputFormat.Gfan, OutputFormat.Msolve, OutputFormat.Singular, OutputFormat.Macaulay2, OutputFormat.Latex];

    /// <summary>Whether the file holds a matrix rather than polynomials.</summary>
    public bool ReadsMatrix { get; init; }

    /// <summary>Whether the file may hold vectors.</summary>
    public bool TakesSubmodules { get; init; }

    public Argument<string> File { get; } = new("FILE") { Description = "The input, or - for standard input" };

    public Option<string> Format { get; } = new("--format") { Description = "The format of the answer [default: text]" };

    public Option<string> Ring { get; } = new("--ring") { Description = "The ring, such as Q[x,y], for a file that does not name one" };

    public Option<bool> Certify { get; } = new("--certify") { Description = "Prove the answer" };

    public Option<string> Threads { get; } = new("--threads") { Description = "The most threads to use [default: all cores]", HelpName = "N" };

    public Option<string> Timeout { get; } = new("--timeout") { Description = "Stop after this time", HelpName = "SECONDS" };

    public Option<string> Memory { get; } = new("--memory") { Description = "Stop when the computation needs more memory than this", HelpName = "MIB" };

    public Option<string[]> Limits { get; } = new("--limit") { Description = "Change a limit on the input: FileSize, Variables, Nesting, Exponent, NumberBits or Expansion", HelpName = "NAME=VALUE" };

    public static string FormatName(OutputFormat format) => format switch
    {
        OutputFormat.Text => "text",
        OutputFormat.Json => "json",
        OutputFormat.Gfan => "gfan",
        OutputFormat.Msolve => "msolve",
        OutputFormat.Singular => "singular",
        OutputFormat.Macaulay2 => "macaulay2",
        _ => "latex",
    };

    public Option<string> Text(string name, string description, bool required = false) => With(new Option<string>(name) { Description = description, Required = required });

    public Option<bool> Flag(string name, string description) => With(new Option<bool>(name) { Description = description });

    /// <summary>Sets what the command does.</summary>
    public ToolCommand Does(Action<Invocation> action, Option<bool>? trace = null)
    {
        SetAction(parsed =>
        {
            using var progress = new ProgressDisplay(_terminal, traces: trace is not null && parsed.GetValue(trace));
            action(new(this, parsed, _terminal, progress));
        });
        return this;
    }

    private Option<T> With<T>(Option<T> option)
    {
        Options.Insert(Options.IndexOf(Format), option);
        return option;
    }
}
