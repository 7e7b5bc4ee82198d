using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Groebner.Tests;

public class LayerTests
{
    private static readonly string[][] Layers = [["Syntax"], ["Execution"], ["Numbers"], ["Polynomials", "Polyhedra"], ["Bases"], ["Conversion"], ["Fans", "Solving"], ["Toric", "Modules"], ["Formats"]];

    [Fact]
    public void Folders_of_the_runtime_depend_only_downward()
    {
        string[] usings = ["System", "System.Collections.Generic", "System.Collections.Immutable", "System.IO", "System.Linq", "System.Numerics", "System.Threading", "System.Threading.Tasks", "Groebner.Syntax"];
        var language = new CSharpParseOptions(LanguageVersion.Preview);
        SyntaxTree[] trees = [.. Repository.Files("src/Groebner.Runtime", "*.cs").Concat(Repository.Files("src/Groebner.Syntax", "*.cs")).Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), language, file))];
        var compilation = CSharpCompilation.Create("Layers", [.. trees, CSharpSyntaxTree.ParseText(string.Concat(usings.Select(name => $"global using {name};")), language)], Net100.References.All);
        (string From, string[] To, string Use)[] uses = [..
            from tree in trees.AsParallel()
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.Locations is [{ IsInSource: true }, ..]
            select (Folder(tree), symbol.Locations.Select(location => Folder(location.SourceTree!)).ToArray(), $"{Path.GetFileName(tree.FilePath)} uses {symbol.Name}")];

        Assert.Contains(uses, use => use is { From: "Fans", To: ["Bases"] });
        Assert.Empty(uses.Where(use => !use.To.Any(folder => folder == use.From || Level(folder) < Level(use.From))).Select(use => use.Use).Distinct());
    }

    private static string Folder(SyntaxTree tree) => Path.GetRelativePath(Path.Combine(Repository.Root, "src/Groebner.Runtime"), tree.FilePath).Split(Path.DirectorySeparatorChar)[0] is not ".." and var folder ? folder : "Syntax";

    private static int Level(string folder) => Layers.Index().Single(layer => layer.Item.Contains(folder)).Index;
}
