namespace Groebner.Cli;

/// <summary>The commands that give a basis.</summary>
internal static class BasisCommands
{
    public static IEnumerable<Command> All(Terminal terminal) => [Basis(terminal), Convert(terminal), Reduce(terminal), Syzygies(terminal)];

    private static ToolCommand Basis(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "basis", "The reduced Gröbner basis, by the fastest route.", "groebner basis curve.txt --order lex", ToolCommand.AllFormats) { TakesSubmodules = true };
        Option<string> order = command.Text("--order", "The monomial order [default: grevlex]");
        Option<string> degree = command.Text("--degree", "For homogeneous generators, stop after this degree");
        Option<bool> cofactors = command.Flag("--cofactors", "With --format json, also write each element in the generators");
        return command.Does(Run, command.Flag("--trace", "Show the route on standard error"));

        void Run(Invocation run)
        {
            MonomialOrder<RuntimeRing> target = run.Order(order);
            if ((run[cofactors] && run.Output.Format != OutputFormat.Json) || (target.Core.Ring.Rank > 0 && run[degree] is not null))
            {
                throw new ArgumentException(run[cofactors] ? "--cofactors needs --format json." : "--degree is only for ideals.");
            }

            (IReadOnlyList<Polynomial<RuntimeRing>> elements, bool isProven) = run.Count(degree) is int bound
                ? run.Ideal.BasisUpToDegree(target, bound, run.Options)
                : run.Ideal.Basis(target, run.Options) is var basis ? new(basis, basis.IsProven) : default;
            Fact[] matrix = run[cofactors] ? [new("cofactors", run.Ideal.Cofactors(elements, run.Options).Select(row => row.Select(entry => entry.ToString(target))))] : [];
            run.Output.WritePolynomials("basis", [.. elements.Select(element => element.Core)], target.Core, [new("proven", isProven), .. matrix]);
        }
    }

    private static ToolCommand Convert(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "convert", "Converts the basis in one order to the basis in another.", "groebner convert curve.txt --from grevlex --to lex --method standard --trace", ToolCommand.AllFormats) { TakesSubmodules = true };
        Option<string> from = command.Text("--from", "The start order; or 'marked' if the file is a basis with each marked term first", required: true);
        Option<string> to = command.Text("--to", "The target order", required: true);
        Option<string> method = command.Text("--method", "The method [default: auto]").AcceptOnlyFromAmong(Array.ConvertAll(ConversionMethod.All, known => known.ToString()));
        Option<string> perturbation = command.Text("--perturbation", "For --method perturbed, the degrees for start and target, such as 2,3");
        Option<bool> trace = command.Flag("--trace", "Show the route and each step on standard error");
        return command.Does(Run, trace);

        void Run(Invocation run)
        {
            MonomialOrder<RuntimeRing> target = run.Order(to);
            ConversionMethod how = Array.Find(ConversionMethod.All, known => known.ToString() == run[method]) ?? ConversionMethod.Auto;
            how = run.Rows(perturbation) switch
            {
                null => how,
                [[var start, var end]] when how == ConversionMethod.Perturbed && IsDegree(start) && IsDegree(end) => ConversionMethod.PerturbedTo((int)start.Numerator, (int)end.Numerator),
                _ => throw new ArgumentException("--perturbation needs --method perturbed and two positive whole numbers, such as 2,3."),
            };
            GroebnerBasis<RuntimeRing> basis = run[from] == "marked"
                ? new(run.Ring, Markings.Check(run.File.Ring, Array.FindAll(run.File.Generators, generator => generator.Count > 0), run.Computation))
                : run.Ideal.Basis(run.Order(from), run.Options);
            foreach (WalkStep<RuntimeRing> step in run[trace] && how.IsWalk ? basis.Walk(target, how, run.Options with { Progress = null }) : [])
            {
                run.Progress.Trace($"wall at ({Vectors.Format(step.Weight, ", ")})\n  initial forms {{{string.Join(", ", step.InitialForms.Select(form => form.ToString(basis.Order)))}}}\n  new basis {step.Basis}");
                basis = step.Basis;
            }

            run.Write(basis.ConvertTo(target, how, run.Options));
        }

        static bool IsDegree(Rational value) => value.Denominator.IsOne && value >= 1 && value <= int.MaxValue;
    }

    private static ToolCommand Syzygies(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "syzygies", "The reduced basis of the relations among the generators.", "groebner syzygies curve.txt", OutputFormat.Text, OutputFormat.Json) { TakesSubmodules = true };
        Option<string> order = command.Text("--order", "The order on the relations [default: top(grevlex)]");
        return command.Does(run =>
        {
            var relations = new PolynomialRing<RuntimeRing>((run.File.Ring.Scalars ?? run.File.Ring).Module(Math.Max(1, run.File.Generators.Length)), run.Limits);
            MonomialOrder<RuntimeRing> target = run.Order(order, relations);
            run.Write(new GroebnerBasis<RuntimeRing>(relations, Groebner.Syzygies.Of(run.File.Ring, run.File.Generators, run.Computation)).ConvertTo(target, run.Options));
        });
    }

    private static ToolCommand Reduce(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "reduce", "The normal form of a polynomial, which is 0 for a member of the ideal.", "groebner reduce curve.txt --polynomial \"x^4 - y^2\"", ToolCommand.AllFormats) { TakesSubmodules = true };
        Option<string> polynomial = command.Text("--polynomial", "The polynomial, or for a submodule a vector such as [x, y]", required: true), order = command.Text("--order", "The monomial order [default: grevlex]");
        return command.Does(run =>
        {
            MonomialOrder<RuntimeRing> target = run.Order(order);
            Polynomial<RuntimeRing> given = run.Read(polynomial, run.Ring.ReadPolynomial)!;
            GroebnerBasis<RuntimeRing> basis = run.Ideal.Basis(target, run.Options);
            Polynomial<RuntimeRing> remainder = basis.Reduce(given, run.Options);
            if (run.Output.Format == OutputFormat.Json)
            {
                run.Output.WriteRing(run.File.Ring).WriteFacts(new("proven", basis.IsProven), new("remainder", remainder.ToString(target))).End();
            }
            else
            {
                run.Output.WritePolynomials("remainder", [target.Core.Sort(remainder.Core)], target.Core);
            }
        });
    }
}
