namespace Groebner.Generators;

/// <summary>All that the generator needs of a property in a ring. Its strings are parsed only when this changes.</summary>
/// <param name="Kind">What it declares.</param>
/// <param name="Owner">The type that it is in.</param>
/// <param name="Ring">That type as a ring, if it is a usable one.</param>
/// <param name="Name">Its name.</param>
/// <param name="Accessibility">Its access modifiers, which the types beside it get too.</param>
/// <param name="Header">Its modifiers, type and name; or null if it takes no generated implementation.</param>
/// <param name="Accessors">Its accessors, such as <c>get</c>.</param>
/// <param name="Arguments">The attribute's strings.</param>
/// <param name="Rank">The rank of a module order.</param>
/// <param name="HasCompanions">Whether the types beside it can be generated.</param>
/// <param name="Fault">What is wrong with it or with its ring.</param>
internal sealed record MemberModel(
    MemberKind Kind,
    TypeModel Owner,
    RingModel? Ring,
    string Name,
    string Accessibility,
    string? Header,
    EquatableArray<string> Accessors,
    EquatableArray<string> Arguments,
    int Rank,
    bool HasCompanions,
    string? Fault)
{
    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static MemberModel? Of(MemberKind kind, GeneratorAttributeSyntaxContext context)
    {
        // Of several attributes on one property, which is a fault, only the first kind gets to implement it.
        if (context.TargetSymbol is not IPropertySymbol property || Shapes.WhyClosed(property.ContainingType) is not null
            || MemberKind.All.First(other => other == kind || property.Attribute(other.Attribute) is not null) != kind)
        {
            return null;
        }

        var member = new MemberSymbol(property.PartialDefinitionPart ?? property, kind, context.Attributes[0]);
        return member.Syntax is not { } syntax ? null : new(
            kind,
            TypeModel.Of(property.ContainingType),
            RingModel.Of(member.Ring),
            property.Name,
            SyntaxFacts.GetText(property.DeclaredAccessibility),
            member.AwaitsImplementation ? $"{Words(syntax.Modifiers)} {(property.RefKind == RefKind.None ? "" : "ref ")}{property.Type.ToDisplayString(TypeFormat)} {SourceWriter.Identifier(property.Name)}" : null,
            new(syntax.AccessorList?.Accessors.Select(accessor => Words([.. accessor.Modifiers, accessor.Keyword])) ?? []),
            new(member.Arguments.Select(argument => argument.Value)),
            member.Rank,
            member.HasRoomForCompanions && member.Ring?.CanBeExtended == true,
            (member.Problem ?? member.Ring?.Problems.FirstOrDefault())?.Message);
    }

    private static string Words(IEnumerable<SyntaxToken> tokens) => string.Join(" ", tokens.Select(token => token.Text));
}
