using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Groebner.Tests;

/// <summary>A page's C# blocks are one program. A comment after <c>Console.WriteLine</c> is its output, and a block with <c>// GB…</c> must get those diagnostics.</summary>
public partial class DocumentedCodeTests
{
    public static TheoryData<string> Pages => [.. Repository.Files("docs", "*.md").Select(file => "docs/" + Path.GetFileName(file)).Append("README.md").Where(page => Blocks(page).Length > 0)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_on_a_page_does_what_it_says(string page)
    {
        ILookup<bool, string> blocks = Blocks(page).ToLookup(block => Marker().IsMatch(block));
        MemberDeclarationSyntax[] members = [.. blocks[false].SelectMany(block => SyntaxFactory.ParseCompilationUnit(block).Members).OrderBy(member => member is not GlobalStatementSyntax)];
        string program = "Console.Write(\"\");\n" + string.Concat(members.Select(member => member.ToFullString()));
        string[] output = new Build(program).Run().Split('\n');
        Assert.All(Printed().Matches(program), expected => Assert.Contains(expected.Groups[1].Value, output));
        Assert.All(blocks[true], block => Assert.Equal(
            Marker().Matches(block).Select(marker => marker.Groups[1].Value),
            new Build(program, block).Diagnostics.Select(diagnostic => diagnostic.Id)));
    }

    private static string[] Blocks(string page) => [.. Block().Matches(File.ReadAllText(Path.Combine(Repository.Root, page))).Select(match => match.Groups[1].Value)];

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"// (?:error |warning )?(GB\d{4})")]
    private static partial Regex Marker();

    [GeneratedRegex(@"Console\.WriteLine\(.*\);\s+// (.*)")]
    private static partial Regex Printed();
}
