namespace Groebner.Cli;

internal static class AllCommands
{
    public static Command Root(Terminal terminal) => Tool.Root(
        "groebner",
        "Gröbner bases, walks, fans and solutions. FILE is in gfan's or msolve's format; - is standard input.",
        [.. BasisCommands.All(terminal), .. SolvingCommands.All(terminal), .. FanCommands.All(terminal), ToricCommands.Root(terminal)]);
}
