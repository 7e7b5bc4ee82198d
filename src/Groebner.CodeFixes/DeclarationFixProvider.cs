using System.Composition;
using Groebner.Analyzers;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Groebner.CodeFixes;

/// <summary>Applies the edit that a diagnostic carries: a new name, a valid first row, a tie-break, or the modifier <c>partial</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DeclarationFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["GB0001", "GB0003", "GB0005", "GB0006", "GB0009"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.GetValueOrDefault(FixData.Title) is { } title && diagnostic.AdditionalLocations is [var target])
            {
                string? replacement = diagnostic.Properties.GetValueOrDefault(FixData.Replacement);
                context.RegisterCodeFix(CodeAction.Create(title, cancellation => EditAsync(context.Document, target.SourceSpan, replacement, cancellation), diagnostic.Id), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Document> EditAsync(Document document, TextSpan span, string? replacement, CancellationToken cancellation)
    {
        if (replacement is null)
        {
            // The modifier must come last, just before the keyword or the property's type.
            SyntaxNode? root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
            int? position = root?.FindNode(span) switch
            {
                TypeDeclarationSyntax type => type.Keyword.SpanStart,
                PropertyDeclarationSyntax property => property.Type.SpanStart,
                _ => null,
            };
            (span, replacement) = (new(position ?? span.Start, 0), position is null ? "" : "partial ");
        }

        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.Replace(span, replacement));
    }
}
