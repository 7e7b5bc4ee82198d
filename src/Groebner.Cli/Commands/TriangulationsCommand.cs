namespace Groebner.Cli;

/// <summary>The options and the output of every command that lists regular triangulations.</summary>
internal sealed class TriangulationsCommand(ToolCommand command)
{
    private readonly Option<bool> _count = command.Flag("--count", "Only count the triangulations");
    private readonly Option<string> _checkpoint = command.Text("--checkpoint", "Save progress in this directory, and resume from it");

    public void Run(Invocation run, IDistributor? distributor = null)
    {
        var configuration = new Configuration(run.Matrix, run.Computation);
        var traversal = new Traversal<BigInteger[], BigInteger[]>(new TriangulationTree(configuration, run.Computation), run.Computation, run[_checkpoint]) { Distributor = distributor };
        bool isJson = run.Output.Format == OutputFormat.Json;
        if (run[_count])
        {
            run.Output.WriteSummary(afterList: false, [new("count", traversal.Count().Nodes)]);
            return;
        }

        // In JSON the GKZ vectors are a second list, so they wait, as text, until the first is complete.
        var vectors = new TextBuffer();
        run.Output.WriteStream("triangulations", traversal.Select(Describe).Select(item =>
        {
            vectors.Append(vectors.Length == 0 || !isJson ? "" : ",\n    ").Append(isJson ? item.Gkz.Span : []);
            return isJson ? item.Simplices : item.Simplices.Append(" # GKZ "u8).Append(item.Gkz.Span).Append('\n');
        }), "");
        if (isJson)
        {
            run.Output.WriteStream("gkzVectors", [vectors], "");
        }

        run.Output.WriteSummary(afterList: true, [new("count", traversal.Total.Nodes)]);

        (TextBuffer Simplices, TextBuffer Gkz) Describe(BigInteger[] simplices) => (
            isJson ? AnswerWriter.Append(new(), Sets.Publish(simplices)) : new TextBuffer().Append(new SimplicialComplex(configuration.Count, simplices).ToString()),
            AnswerWriter.Append(new(), configuration.GkzVector(simplices)));
    }
}
