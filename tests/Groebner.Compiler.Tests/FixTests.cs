using Groebner.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Groebner.Tests;

public class FixTests
{
    private const string Sound = """
        [PolynomialRing("x", "speed")] public sealed partial class R
        {
            [MonomialOrder("weight(4, 1), lex")] public static partial MonomialOrder<R> P { get; }
            [Ideal("x - speed^2")] public static partial Ideal<R> I { get; }
        }
        """;

    [Theory]
    [InlineData("weight(4, 1)", "weight(1,-2)")]
    [InlineData(", lex", "")]
    [InlineData("weight", "wieght")]
    [InlineData("speed^", "sped^")]
    [InlineData("static partial Ideal", "static Ideal")]
    [InlineData("sealed partial", "sealed")]
    public async Task A_fix_mends_what_was_broken(string right, string wrong)
    {
        string broken = Sound.Replace(right, wrong, StringComparison.Ordinal);
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("App", LanguageNames.CSharp).AddDocument("File0.cs", broken);
        var provider = new DeclarationFixProvider();
        List<CodeAction> actions = [];
        Diagnostic diagnostic = Assert.Single(new Build(broken).Diagnostics, diagnostic => provider.FixableDiagnosticIds.Contains(diagnostic.Id));
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        Solution changed = (await Assert.Single(actions).GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        Assert.Equal(Sound, (await changed.GetDocument(document.Id)!.GetTextAsync()).ToString());
    }
}
