namespace Groebner.Cli;

/// <summary>The output of <c>fan</c> for a submodule.</summary>
internal static class ModuleFanCommand
{
    public static void Run(Invocation run, IEnumerable<IEnumerable<int>>? type, bool onlyCounts)
    {
        (AnswerWriter output, Ring module) = (run.Output, run.Ring.Core);
        var submodule = new Submodule<RuntimeRing>(new(module.Scalars!), run.Ideal);
        ModuleCone<RuntimeRing>[] cones = [.. submodule.Fan(type, run.Options)];
        output.WriteRing(module);
        if (!onlyCounts)
        {
            bool isJson = output.Format == OutputFormat.Json;
            output.Text.Append(isJson ? "" : $"{module.Scalars}\n{{\n");
            output.WriteStream("cones", cones.Select(cone => isJson ? Json(cone) : Text(cone)), ",\n");
            output.Text.Append(isJson ? "" : "\n}\n");
        }

        output.WriteSummary(afterList: !onlyCounts, [new("count", cones.Length), new("fullDimensional", cones.Count(cone => cone.IsFullDimensional)), new("proven", cones.All(cone => cone.Basis.IsProven))]);
    }

    // The shifts can all be raised alike, which makes them positive.
    private static BigInteger[] Interior(ModuleCone<RuntimeRing> cone)
    {
        BigInteger[] point = [.. cone.Cone.RelativeInteriorPoint], shifts = point[^cone.Basis.Submodule.Rank..];
        return [.. point[..^shifts.Length], .. shifts.Select(shift => shift - shifts.Min() + 1)];
    }

    private static TextBuffer Text(ModuleCone<RuntimeRing> cone) => new TextBuffer().Append(
        $"# weight ({Vectors.Format(Interior(cone), ", ")}){(cone.IsFullDimensional ? "" : " on a wall")}, marked {cone.Basis}\n{{{string.Join(",\n ", cone.Basis.DefaultIfEmpty(cone.Basis.Submodule.Wrap(cone.Basis.Submodule.Free.Zero)))}}}");

    private static TextBuffer Json(ModuleCone<RuntimeRing> cone) => AnswerWriter.Append(new(), new Fact[]
    {
        new("basis", cone.Basis.Core.Core.Elements.Select(element => PolynomialWriter.Format(cone.Basis.Submodule.Free, element))),
        new("facets", cone.Cone.Facets),
        new("equations", cone.Cone.Equations),
        new("interior", Interior(cone)),
        new("order", cone.Basis.Order.ToString()),
    });
}
