using Microsoft.CodeAnalysis.Diagnostics;

namespace Groebner.Analyzers;

/// <summary>Reports faults in declared rings and in what is declared on their properties.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InvalidDeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // The generated half of a partial declaration would otherwise hide the user's half.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(
            symbol =>
            {
                foreach (Diagnostic diagnostic in Check(symbol.Symbol))
                {
                    symbol.ReportDiagnostic(diagnostic);
                }
            },
            SymbolKind.NamedType,
            SymbolKind.Property);
    }

    private static IEnumerable<Diagnostic> Check(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => RingSymbol.Of(type)?.Problems.Select(Rules.Create) ?? [],
        IPropertySymbol { PartialDefinitionPart: null } property => MemberKind.All.Where(kind => property.Attribute(kind.Attribute) is not null).Take(1).SelectMany(kind => Check(property, kind)),
        _ => [],
    };

    private static IEnumerable<Diagnostic> Check(IPropertySymbol property, MemberKind kind)
    {
        var member = new MemberSymbol(property, kind, property.Attribute(kind.Attribute)!);
        IEnumerable<Diagnostic> inText = member.Ring is null ? [] : TextChecks.Check(kind, member.Arguments, member.Ring, member.Rank);
        return member.Problem is { } problem ? inText.Prepend(Rules.Create(problem)) : inText;
    }
}
