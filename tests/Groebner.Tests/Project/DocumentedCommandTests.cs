using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Groebner.Tests;

/// <summary>In a <c>console</c> block, each command runs on the files in docs/examples and must print the lines below it.</summary>
public partial class DocumentedCommandTests
{
    private static string[] Pages => [.. Repository.Files("docs", "*.md"), Path.Combine(Repository.Root, "README.md")];

    [Fact]
    public void Each_command_in_the_docs_prints_what_the_docs_show()
    {
        Match[] commands = [.. Pages.SelectMany(page => Command().Matches(File.ReadAllText(page)))];
        Assert.NotEmpty(commands);
        Assert.All(commands, command =>
        {
            using var scratch = new Scratch();
            string examples = Path.Combine(Repository.Root, "docs", "examples") + Path.DirectorySeparatorChar;
            string[] words = [.. CommandLineParser.SplitCommandLine(command.Groups[1].Value)];
            var run = ToolRun.Of("", [.. words.Select((word, k) => File.Exists(examples + word) ? examples + word : k > 0 && words[k - 1] is "--svg" or "--checkpoint" ? scratch[word] : word)]);
            Assert.Equal(command.Groups[2].Value, run.Messages.Replace(examples, "", StringComparison.Ordinal) + run.Output);
        });
    }

    [Fact]
    public void Each_link_and_each_file_in_the_docs_exists() => Assert.All(Pages, page => Assert.All(
        Link().Matches(File.ReadAllText(page)),
        link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)), $"{page}: {link}")));

    [GeneratedRegex(@"^\$ groebner (.*)\n((?:(?!\$ |```).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\(([\w./-]+)(?:#[\w-]+)?\)")]
    private static partial Regex Link();
}
