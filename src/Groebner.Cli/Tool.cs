using System.CommandLine.Parsing;

namespace Groebner.Cli;

/// <summary>Runs a command line, and gives the exit code and the message for each way in which it can fail.</summary>
internal static class Tool
{
    public const int BadInput = 2;
    public const int LimitReached = 3;
    public const int Interrupted = 130;

    private const int Defect = 1;
    private const int BrokenPipe = 32;

    public static Command Root(string name, string description, IEnumerable<Command> commands)
    {
        var root = new Command(name, description) { new System.CommandLine.Help.HelpOption(), new VersionOption() };
        foreach (Command command in commands)
        {
            root.Add(command);
        }

        return root;
    }

    public static int Run(Command root, string[] arguments, Terminal terminal)
    {
        ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            return Fail(BadInput, string.Join("\n", parsed.Errors.Select(error => error.Message)) + Advice(parsed));
        }

        try
        {
            using var help = new StringWriter { NewLine = "\n" };
            int code = parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = help, Error = help });
            terminal.Output.Write(System.Text.Encoding.UTF8.GetBytes(help.ToString()));
            return code;
        }
        catch (Exception exception)
        {
            return exception switch
            {
                IOException { HResult: BrokenPipe } => 0,
                OperationCanceledException => Fail(Interrupted, "interrupted"),
                ParseException fault => Fail(fault.IsLimit ? LimitReached : BadInput, $"{fault.Message}{(fault.Excerpt.Trim() == "^" ? "" : "\n" + fault.Excerpt)}"),
                OutOfMemoryException or InsufficientExecutionStackException => Fail(LimitReached, "The computation ran out of memory."),
                LimitExceededException or OverflowException => Fail(LimitReached, exception.Message),
                ArgumentException { ParamName: { } name } => Fail(BadInput, exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)),
                ArgumentException or InvalidOperationException or IOException or UnauthorizedAccessException => Fail(BadInput, exception.Message),
                _ => Fail(Defect, $"This is a defect in groebner; please report it with the input. {exception.GetType().Name}: {exception.Message}"),
            };
        }

        int Fail(int code, string message)
        {
            terminal.Messages().WriteLine(message);
            return code;
        }
    }

    private static string Advice(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> known = command.Subcommands.Select(subcommand => subcommand.Name).Concat(command.Options.Select(option => option.Name));
        string? nearest = parsed.UnmatchedTokens.Select(token => Spelling.Nearest(token, known)).FirstOrDefault(name => name is not null);
        return $"\n{(nearest is null ? "" : $"Did you mean '{nearest}'? ")}See '{Path(parsed.CommandResult)} --help'.";

        static string Path(CommandResult result) => (result.Parent is CommandResult parent ? Path(parent) + " " : "") + result.Command.Name;
    }
}
