namespace Groebner.Cli;

/// <summary>The options and the output of every command that lists a fan.</summary>
internal sealed class FanCommand(ToolCommand command)
{
    private readonly Option<bool> _count = command.Flag("--count", "Only count the cones");
    private readonly Option<bool> _faces = command.Flag("--faces", "Also give the rays and the f-vector; with --format gfan, write a fan file");
    private readonly Option<bool> _restrict = command.Flag("--restrict", "Cut the cones to the non-negative orthant");
    private readonly Option<bool> _symmetry = command.Flag("--symmetry", "Give one cone of each orbit under the permutations at the end of the file");
    private readonly Option<string> _permutations = command.Text("--permutations", "For --symmetry, other permutations, such as \"1,0,2; 0,2,1\"");
    private readonly Option<string> _svg = command.Text("--svg", "Draw the fan in this file");
    private readonly Option<string> _slice = command.Text("--slice", "The corners of the picture, such as \"1,0,0,1; 0,1,0,1; 0,0,1,1\"");
    private readonly Option<string> _path = command.Text("--path", "Weights to join in the picture, such as \"5,4,1; 6,1,3\"");
    private readonly Option<string> _checkpoint = command.Text("--checkpoint", "Save progress in this directory, and resume from it");
    private readonly Option<string>? _type = command.TakesSubmodules ? command.Text("--type", "For a submodule, the classes of positions, the greatest first, such as \"1,3; 2\"") : null;

    public static OutputFormat[] Formats => [OutputFormat.Text, OutputFormat.Json, OutputFormat.Gfan];

    public void Run(Invocation run, Ideal<RuntimeRing> ideal, IDistributor? distributor = null)
    {
        (AnswerWriter output, bool restricted) = (run.Output, run[_restrict]);
        int[][]? type = _type is null ? null : run.Indices(_type);
        if (ideal.Ring.Core.Rank == 0 ? type is not null : run[_faces] || run[_symmetry] || run[_checkpoint] is not null || output.Format == OutputFormat.Gfan || (type?.Length > 1 && run[_svg] is not null))
        {
            throw new ArgumentException(ideal.Ring.Core.Rank == 0 ? "--type is only for submodules." : "--faces, --symmetry, --checkpoint and gfan's format are only for ideals, and --svg needs a type with one class.");
        }

        if (run[_svg] is { } file)
        {
            File.WriteAllText(file, ideal.DrawFan(new() { Slice = Weights(_slice), Path = Weights(_path), Restricted = restricted }, run.Options));
        }
        else if ((run[_slice] ?? run[_path]) is not null)
        {
            throw new ArgumentException("--slice and --path need --svg.");
        }

        if (ideal.Ring.Core.Rank > 0)
        {
            ModuleFanCommand.Run(run, type?.Select(members => members.Select(position => position - 1)), run[_count]);
            return;
        }

        Traversal<Terms[], FanItem> traversal = ideal.Traverse(run.Computation, new() { CheckpointDirectory = run[_checkpoint], Symmetry = Symmetry(run) });
        traversal.Distributor = distributor;
        PolyhedralFan? faces = run[_faces] ? ideal.PolyhedralFan(restricted, run.Options) : null;
        if (faces is not null && output.Format == OutputFormat.Gfan)
        {
            FanWriter.WriteGfan(faces, output);
            return;
        }

        output.WriteRing(ideal.Ring.Core);
        (long orbits, long count) = run[_count] ? traversal.Count() : WriteCones(run, ideal.Ring.Core, traversal);
        output.WriteSummary(afterList: !run[_count], [
            new("count", count),
            .. run[_symmetry] ? [new Fact("orbits", orbits)] : Array.Empty<Fact>(),
            .. faces is null ? Array.Empty<Fact>() : [new("fVector", faces.FVector), new("linealitySpace", faces.LinealitySpace), new("rays", faces.Rays)],
            new("proven", ideal.Grevlex(run.Computation).IsProven)]);

        IEnumerable<BigInteger[]>? Weights(Option<string> option) => run.Rows(option)?.Select(row => Vectors.ClearDenominators(row, out _));
    }

    private int[][]? Symmetry(Invocation run) => !run[_symmetry] ? null
        : run.Indices(_permutations) ?? (command.ReadsMatrix ? null : run.File.Permutations) ?? throw new ArgumentException("--symmetry needs --permutations, or permutations after the polynomials such as {(1,0,2)}.");

    private (long, long) WriteCones(Invocation run, Ring ring, Traversal<Terms[], FanItem> traversal)
    {
        (AnswerWriter output, OutputFormat format) = (run.Output, run.Output.Format);
        string style = FanWriter.Style(format, run[_restrict], run[_symmetry]);
        output.Text.Append(format == OutputFormat.Json ? "" : $"{FanWriter.Names(ring, format)}\n{{\n");
        output.WriteStream("cones", traversal.Write(FanWriter.ConeWriter(ring, style), style), ",\n");
        output.Text.Append(format == OutputFormat.Json ? "" : "\n}\n");
        return traversal.Total;
    }
}
