namespace Groebner.Cli;

/// <summary>The commands that traverse a Gröbner fan.</summary>
internal static class FanCommands
{
    public static IEnumerable<Command> All(Terminal terminal) => [Fan(terminal), Universal(terminal), StatePolytope(terminal)];

    private static ToolCommand Fan(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "fan", "All reduced marked bases, with their cones.", "groebner fan curve.txt --faces --svg fan.svg", FanCommand.Formats) { TakesSubmodules = true };
        var fan = new FanCommand(command);
        return command.Does(run => fan.Run(run, run.Ideal));
    }

    private static ToolCommand Universal(Terminal terminal) =>
        new ToolCommand(terminal, "universal", "The union of all reduced bases.", "groebner universal curve.txt", ToolCommand.AllFormats).Does(run => run.Output.WritePolynomials(
            "polynomials",
            [.. run.Ideal.UniversalBasis(run.Options).Select(polynomial => polynomial.Core)],
            run.File.Ring.Grevlex,
            new Fact("proven", run.Ideal.Grevlex(run.Computation).IsProven)));

    private static ToolCommand StatePolytope(Terminal terminal) =>
        new ToolCommand(terminal, "state-polytope", "The vertices of the state polytope of a homogeneous ideal.", "groebner state-polytope cubic.txt", OutputFormat.Text, OutputFormat.Json) { TakesSubmodules = true }.Does(run =>
        {
            Polytope polytope = run.Ideal.StatePolytope(run.Options);
            run.Output.WriteRing(run.File.Ring).WriteVectors("vertices", polytope.Vertices, polytope.AmbientDimension);
        });
}
