using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Groebner.Analyzers;
using Groebner.Generators;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Groebner.Tests;

/// <summary>A user's project as the compiler sees it, under its strictest settings and with the generator's output.</summary>
internal sealed class Build
{
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Numerics; global using Groebner;";

    public Build(params string[] sources)
        : this("App", [], sources)
    {
    }

    public Build(string name, MetadataReference[] references, params string[] sources)
    {
        SyntaxTree[] trees = [.. sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, Language, $"File{i}.cs"))];
        bool isProgram = trees[0].GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement);
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable);
        Input = CSharpCompilation.Create(name, trees, [.. References, .. references], options);
        Driver = CSharpGeneratorDriver.Create([new DeclarationGenerator().AsSourceGenerator()], parseOptions: Language, driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(Input, out Compilation output, out ImmutableArray<Diagnostic> crashes);
        Output = output;
        Assert.Empty(crashes);
    }

    public static CSharpParseOptions Language { get; } = new(LanguageVersion.CSharp13, DocumentationMode.Diagnose);

    public static MetadataReference[] References { get; } = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Rational).Assembly.Location)];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [new InvalidDeclarationAnalyzer(), new InvalidParseArgumentAnalyzer()];

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>All warnings and errors, but for missing comments in the user's own files.</summary>
    public Diagnostic[] Diagnostics => field ??= [.. Output.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync().Result
        .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && !(diagnostic.Id == "CS1591" && Input.ContainsSyntaxTree(diagnostic.Location.SourceTree!)))
        .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];

    /// <summary>Each diagnostic as its id and the text under its squiggle.</summary>
    public IEnumerable<string> Squiggles => Diagnostics.Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan)}".Trim());

    /// <summary>Runs the program, which must compile cleanly, and gives what it writes.</summary>
    public string Run()
    {
        Assert.Empty(Diagnostics.Select(diagnostic => diagnostic.ToString()));
        using var image = new MemoryStream();
        Assert.True(Output.Emit(image).Success);
        image.Position = 0;
        MethodInfo main = new AssemblyLoadContext(null).LoadFromStream(image).EntryPoint!;
        lock (References)
        {
            using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
            TextWriter console = Console.Out;
            Console.SetOut(output);
            try
            {
                main.Invoke(null, [Array.Empty<string>()]);
                return output.ToString();
            }
            finally
            {
                Console.SetOut(console);
            }
        }
    }
}
