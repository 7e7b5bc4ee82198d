using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Groebner.Analyzers;

/// <summary>Reports constant strings that a declared ring's parse methods would refuse.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InvalidParseArgumentAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        (MemberKind? kind, ITypeSymbol? tag) = call.TargetMethod switch
        {
            { Name: "Parse" or "ParseOrder", ContainingType: { TypeArguments: [var argument] } type } method when type.Is("Groebner.PolynomialRing") =>
                (method.Name == "Parse" ? MemberKind.Ideal : MemberKind.Order, argument),
            { Name: "ParseIdeal", TypeArguments: [var argument] } method when method.ContainingType.Is("Groebner.BasisExtensions") => (MemberKind.Ideal, argument),
            { Name: "ParseVector" or "ParseSubmodule" or "ParseModuleOrder", TypeArguments: [var argument] } method when method.ContainingType.Is("Groebner.ModuleExtensions") =>
                (method.Name == "ParseModuleOrder" ? MemberKind.ModuleOrder : MemberKind.Submodule, argument),
            _ => (null, null),
        };
        if (kind is null || RingSymbol.Of(tag) is not { } ring || call.Syntax is not InvocationExpressionSyntax syntax || call.SemanticModel is not { } model)
        {
            return;
        }

        StringArgument[] constants = [.. StringArgument.Flatten(syntax.ArgumentList.Arguments.Select(argument => argument.Expression))
            .Select(expression => model.GetConstantValue(expression, context.CancellationToken).Value is string value ? new StringArgument(value, expression) : null)
            .OfType<StringArgument>()];
        int rank = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "rank")?.Value.ConstantValue.Value as int? ?? 0;

        // What is too large for the compiler may be fine at run time.
        foreach (Diagnostic diagnostic in TextChecks.Check(kind, constants, ring, rank).Where(diagnostic => diagnostic.Id != FaultException.CodeOf(FaultKind.Limit)))
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
