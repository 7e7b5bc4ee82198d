namespace Groebner.Generators;

/// <summary>Emits one file for each declared ring and one for each property in it. Diagnostics are left to the analyzers, so that models hold no locations.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class DeclarationGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<RingModel?> rings = context.SyntaxProvider
            .ForAttributeWithMetadataName(Shapes.RingAttribute, static (node, _) => node is TypeDeclarationSyntax, static (target, _) => ReadRing(target))
            .WithTrackingName("Rings");
        context.RegisterSourceOutput(rings, static (output, ring) =>
        {
            if (ring is not null)
            {
                output.AddSource(ring.Type.FileName(), RingEmitter.Emit(ring));
            }
        });

        foreach (MemberKind kind in MemberKind.All)
        {
            IncrementalValuesProvider<MemberModel?> members = context.SyntaxProvider
                .ForAttributeWithMetadataName(kind.Attribute, static (node, _) => node is PropertyDeclarationSyntax, (target, _) => IsFirst(target, kind.Attribute) ? MemberModel.Of(kind, target) : null)
                .WithTrackingName("Members");
            context.RegisterSourceOutput(members, static (output, member) =>
            {
                if (member is not null)
                {
                    output.AddSource(member.Owner.FileName(member.Name), MemberEmitter.Emit(member));
                }
            });
        }
    }

    private static RingModel? ReadRing(GeneratorAttributeSyntaxContext target) =>
        IsFirst(target, Shapes.RingAttribute) && target.TargetSymbol is ITypeSymbol { TypeKind: TypeKind.Class } type ? RingModel.Of(RingSymbol.Of(type)) : null;

    // While someone copies a declaration it exists twice, and two files of one name would stop the whole generator.
    private static bool IsFirst(GeneratorAttributeSyntaxContext target, string attribute)
    {
        ISymbol symbol = target.TargetSymbol;
        IEnumerable<ISymbol> namesakes = symbol is IPropertySymbol ? symbol.ContainingType.GetMembers(symbol.Name) : [symbol];
        SyntaxReference? first = namesakes.Select(namesake => namesake.Attribute(attribute)?.ApplicationSyntaxReference).FirstOrDefault(reference => reference is not null);
        return first?.SyntaxTree == target.TargetNode.SyntaxTree && target.TargetNode.Span.Contains(first.Span);
    }
}
