using System.Collections.Immutable;

namespace Groebner.Cli;

/// <summary>The commands on integer matrices.</summary>
internal static class ToricCommands
{
    public static Command Root(Terminal terminal) => new("toric", "Toric ideals, integer programs and triangulations. FILE is a matrix in 4ti2's format or TOPCOM's points.\nExample: groebner toric markov table.mat")
    {
        Basis(terminal),
        Vectors(terminal, "markov", "A minimal Markov basis.", (kernel, options) => kernel.MarkovBasis(options)),
        Vectors(terminal, "graver", "The Graver basis.", (kernel, options) => kernel.GraverBasis(options)),
        Vectors(terminal, "circuits", "The circuits.", (kernel, options) => kernel.Circuits(options)),
        Vectors(terminal, "universal", "The union of all reduced bases.", (kernel, options) => kernel.UniversalBasis(options)),
        Hilbert(terminal),
        Fan(terminal),
        Triangulations(terminal),
        Minimize(terminal),
    };

    private static ToolCommand Create(Terminal terminal, string name, string description, string options = "") =>
        new(terminal, name, description, $"groebner toric {name} table.mat{options}", OutputFormat.Text, OutputFormat.Json) { ReadsMatrix = true };

    private static void Write(Invocation run, ImmutableArray<ImmutableArray<BigInteger>> vectors) => run.Output.WriteRing(run.Ring.Core).WriteVectors("vectors", vectors, run.Matrix.ColumnCount);

    private static ToolCommand Vectors(Terminal terminal, string name, string description, Func<Lattice, ComputationOptions, ImmutableArray<ImmutableArray<BigInteger>>> compute) =>
        Create(terminal, name, description).Does(run => Write(run, compute(Lattice.Kernel(run.Matrix, run.Options), run.Options)));

    private static ToolCommand Basis(Terminal terminal)
    {
        ToolCommand command = Create(terminal, "basis", "The reduced Gröbner basis of the toric ideal. The positive part of each vector leads.", " --order lex");
        Option<string> order = command.Text("--order", "The monomial order [default: grevlex]");
        return command.Does(run => Write(run, Lattice.Kernel(run.Matrix, run.Options).GroebnerBasis(run.Order(order), run.Options)));
    }

    private static ToolCommand Hilbert(Terminal terminal)
    {
        ToolCommand command = Create(terminal, "hilbert", "The Hilbert basis of the solutions of Ax = 0 with x ≥ 0.");
        Option<bool> columns = command.Flag("--columns", "That of the cone which the columns span instead");
        return command.Does(run =>
        {
            if (run[columns])
            {
                run.Output.WriteVectors("vectors", run.Matrix.HilbertBasisOfColumns(run.Options), run.Matrix.RowCount);
            }
            else
            {
                Write(run, Lattice.Kernel(run.Matrix, run.Options).HilbertBasis(run.Options));
            }
        });
    }

    private static ToolCommand Fan(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "fan", "The Gröbner fan of the toric ideal.", "groebner toric fan table.mat --count", FanCommand.Formats) { ReadsMatrix = true };
        var fan = new FanCommand(command);
        return command.Does(run => fan.Run(run, run.Ring.ToricIdeal(run.Matrix, run.Options)));
    }

    private static ToolCommand Triangulations(Terminal terminal)
    {
        ToolCommand command = Create(terminal, "triangulations", "The regular triangulations of the columns, with their GKZ vectors.", " --count");
        var triangulations = new TriangulationsCommand(command);
        return command.Does(run => triangulations.Run(run));
    }

    private static ToolCommand Minimize(Terminal terminal)
    {
        ToolCommand command = Create(terminal, "minimize", "Minimises c·x over the integers x ≥ 0 with Ax = b.", " --cost 1,1,1,1 --rhs 4,5");
        Option<string> cost = command.Text("--cost", "The vector c", required: true), rightHandSide = command.Text("--rhs", "The vector b", required: true);
        return command.Does(run =>
        {
            BigInteger[] target = run.Read(rightHandSide, _ => MatrixParser.Integers(Vector(rightHandSide), default))!;
            ProgramResult result = new IntegerProgram(run.Matrix, Vector(cost), run.Options).Solve(target, run.Options);
            run.Output.WriteFacts(
                new("status", result.Status switch { ProgramStatus.Optimal => "optimal", ProgramStatus.Infeasible => "infeasible", _ => "unbounded" }),
                new("value", result.Value is { Denominator.IsOne: true } whole ? whole.Numerator : (object?)result.Value),
                new("solution", result.Solution)).End();

            Rational[] Vector(Option<string> option) => run.Rows(option) is [var row] ? row : throw new ArgumentException($"{option.Name} needs one list of numbers, such as 1,2,3.");
        });
    }
}
