using System.Text;
using System.Text.Json;
using Groebner.Cli;

namespace Groebner.Tests;

/// <summary>One run of the tool inside the test process.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Messages)
{
    public JsonElement Json => ExitCode == 0 ? JsonDocument.Parse(Output).RootElement : throw new InvalidOperationException(Messages);

    public static ToolRun Of(string input, params string[] arguments) => Of(Encoding.UTF8.GetBytes(input), arguments);

    public static ToolRun Of(byte[] input, string[] arguments, bool isTerminal = false, CancellationToken interruption = default)
    {
        using var output = new MemoryStream();
        using var messages = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(input), output, () => messages, () => isTerminal, interruption);
        return new(Tool.Run(AllCommands.Root(terminal), arguments, terminal), Encoding.UTF8.GetString(output.ToArray()), messages.ToString());
    }
}
