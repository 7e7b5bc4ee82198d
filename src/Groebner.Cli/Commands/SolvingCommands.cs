namespace Groebner.Cli;

/// <summary>The commands about an ideal's solutions.</summary>
internal static class SolvingCommands
{
    public static IEnumerable<Command> All(Terminal terminal) => [Eliminate(terminal), Info(terminal), Solve(terminal)];

    private static ToolCommand Eliminate(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "eliminate", "The grevlex basis of the members in which some variables do not occur.", "groebner eliminate patch.txt --variables u,v", ToolCommand.AllFormats);
        Option<string> variables = command.Text("--variables", "The variables that are to go, separated by commas", required: true);
        return command.Does(Run, command.Flag("--trace", "Show the route on standard error"));

        void Run(Invocation run)
        {
            string[] names = run.Read(variables, text => RingParser.ParseNames(text, run.File.Ring))!;
            GroebnerBasis<RuntimeRing> basis = run.Ideal.Eliminate(names, run.Options);
            run.Write(new(run.Ring, Elimination.InRemainingVariables(basis.Core, names)));
        }
    }

    private static ToolCommand Info(Terminal terminal) =>
        new ToolCommand(terminal, "info", "The dimension, the degree and the Hilbert series.", "groebner info curve.txt", OutputFormat.Text, OutputFormat.Json).Does(run =>
        {
            HilbertSeries series = run.Ideal.HilbertSeries(run.Options);
            run.Output.WriteRing(run.File.Ring).WriteFacts(
                new("dimension", series.Dimension),
                new("degree", series.Multiplicity),
                new("hilbertSeries", series.ToString()),
                new("hilbertNumerator", series.Numerator.Select(term => new[] { term.Key, term.Value })),
                new("proven", run.Ideal.Grevlex(run.Computation).IsProven)).End();
        });

    private static ToolCommand Solve(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "solve", "The number of complex solutions, and the real ones in exact boxes.", "groebner solve system.txt --width 1e-30 --format json", OutputFormat.Text, OutputFormat.Json);
        Option<string> width = command.Text("--width", "Refine the boxes until no side is longer than this");
        return command.Does(run =>
        {
            Rational? side = run.Rows(width) switch
            {
                null => null,
                [[{ Sign: > 0 } value]] => value,
                _ => throw new ArgumentException("--width needs a positive number."),
            };
            Solutions solutions = run.Ideal.Solve(run.Options);
            RealSolution[] real = [.. solutions.Real.Select(solution => side is { } value ? solution.Refine(value, run.Options) : solution)];
            run.Output.WriteRing(run.File.Ring).WriteFacts(new("complexCount", solutions.ComplexCount), new("degree", solutions.Degree), new("realCount", real.Length), new("proven", solutions.IsProven));
            if (run.Output.Format == OutputFormat.Json)
            {
                run.Output.WriteStream("real", real.Select(solution => AnswerWriter.Append(new(), solution.Point)), "");
                run.Output.WriteStream("boxes", real.Select(solution => AnswerWriter.Append(new(), solution.Box.Select(range => new[] { range.Lower, range.Upper }))), "");
            }
            else
            {
                string names = string.Join(", ", run.Ring.Variables);
                run.Output.WriteStream("real", real.Select(solution => new TextBuffer().Append($"({names}) = {solution}{(side is null ? "" : " in " + string.Join(" x ", solution.Box))}\n")), "");
            }

            run.Output.End();
        });
    }
}
