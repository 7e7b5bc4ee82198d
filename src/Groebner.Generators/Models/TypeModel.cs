namespace Groebner.Generators;

/// <summary>A partial type, as another file must spell it.</summary>
/// <param name="Namespace">Its namespace, or null for the global one.</param>
/// <param name="Declarations">The headers of the types around it and then its own, such as <c>partial class Space</c>.</param>
/// <param name="FullName">Its name from <c>global::</c>.</param>
/// <param name="Name">Its simple name.</param>
internal sealed record TypeModel(string? Namespace, EquatableArray<string> Declarations, string FullName, string Name)
{
    public static TypeModel Of(INamedTypeSymbol type) => new(
        type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
        new(Headers(type)),
        type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        type.Name);

    /// <summary>A name for a generated file. The hash keeps apart names that differ only in case, arity or unusual letters.</summary>
    public string FileName(string? member = null)
    {
        string name = member is null ? Name : $"{Name}.{member}";
        uint hash = (FullName + "." + member).Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        return FormattableString.Invariant($"{string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'))}.{hash:x8}.g.cs");
    }

    private static IEnumerable<string> Headers(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, var isRecord) => isRecord ? "record struct" : "struct",
            (_, var isRecord) => isRecord ? "record" : "class",
        };
        IEnumerable<string> parameters = type.TypeParameters.Select(parameter =>
            (parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" }) + SourceWriter.Identifier(parameter.Name));
        string header = $"partial {keyword} {SourceWriter.Identifier(type.Name)}{(type.Arity == 0 ? "" : $"<{string.Join(", ", parameters)}>")}";
        return type.ContainingType is { } outer ? [.. Headers(outer), header] : [header];
    }
}
