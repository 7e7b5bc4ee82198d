namespace Groebner.Declarations;

/// <summary>What an attribute declares on a property.</summary>
/// <param name="Attribute">The attribute's metadata name.</param>
/// <param name="Type">The property's type, without its namespace and its type argument.</param>
internal sealed record MemberKind(string Attribute, string Type)
{
    public static readonly MemberKind Order = new(Shapes.OrderAttribute, "MonomialOrder");
    public static readonly MemberKind Ideal = new(Shapes.IdealAttribute, "Ideal");
    public static readonly MemberKind Toric = new(Shapes.ToricAttribute, "Ideal");
    public static readonly MemberKind Submodule = new(Shapes.SubmoduleAttribute, "Submodule");
    public static readonly MemberKind ModuleOrder = new(Shapes.ModuleOrderAttribute, "ModuleOrder");

    public static MemberKind[] All => [Order, Ideal, Toric, Submodule, ModuleOrder];

    /// <summary>The suffixes of the types that are generated beside the property.</summary>
    public string[] Companions => this == Order ? ["Comparer"] : this == ModuleOrder ? ["Monomial", "Comparer"] : [];
}

/// <summary>A property that declares something in a ring.</summary>
internal sealed class MemberSymbol(IPropertySymbol property, MemberKind kind, AttributeData attribute)
{
    public RingSymbol? Ring { get; } = RingSymbol.Of(property.ContainingType);

    public StringArgument[] Arguments { get; } = StringArgument.Of(attribute);

    /// <summary>The rank of a module order.</summary>
    public int Rank { get; } = attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: int rank }] ? rank : 0;

    public PropertyDeclarationSyntax? Syntax { get; } = property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as PropertyDeclarationSyntax;

    /// <summary>Whether the types that belong beside the property can have their names.</summary>
    public bool HasRoomForCompanions => Ring is not null && kind.Companions.Select(suffix => property.Name + suffix)
        .All(name => !Shapes.IsTaken(property.ContainingType, name) && !Ring.Names.Contains(name) && !RingSymbol.Members.Contains(name));

    /// <summary>What is wrong with the property itself, if anything.</summary>
    public Problem? Problem
    {
        get
        {
            (string name, Location location) = (property.Name, property.Locations[0]);
            string expected = $"{kind.Type}<{property.ContainingType.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}>";
            bool hasType = property.Type is INamedTypeSymbol { TypeArguments: [var argument] } type && type.Is("Groebner." + kind.Type) && SymbolEqualityComparer.Default.Equals(argument, property.ContainingType);
            return Ring is null ? new(FaultKind.Shape, $"'{name}' must be declared in a class that has [PolynomialRing]", location)
                : !hasType ? new(FaultKind.Shape, $"'{name}' must have the type {expected}", Syntax?.Type.GetLocation() ?? location)
                : Syntax is null || !property.IsStatic || property.SetMethod is not null || property.RefKind != RefKind.None || HasBody(Syntax) || HasOwnImplementation
                    ? new(FaultKind.Shape, $"write it as 'static partial {expected} {name} {{ get; }}', and leave its body to the generator", location)
                : !Syntax.Modifiers.Any(SyntaxKind.PartialKeyword) ? new(FaultKind.Shape, $"'{name}' must be partial, so that generated code can give its value", location) { NeedsPartial = Syntax.GetLocation() }
                : MemberKind.All.Count(other => property.Attribute(other.Attribute) is not null) > 1 ? new(FaultKind.Shape, $"'{name}' can declare only one thing", location)
                : (kind == MemberKind.ModuleOrder && Rank < 1) || (kind == MemberKind.Submodule && Arguments.Length == 0) ? new(FaultKind.Shape, $"'{name}' needs a rank of at least 1, or a vector that tells it", location)
                : !HasRoomForCompanions && !RingSymbol.Members.Contains(name)
                    ? new(FaultKind.BadVariable, $"the generated {string.Join(" or ", kind.Companions.Select(suffix => $"'{name}{suffix}'"))} clashes with another member; rename one of them", location)
                : null;
        }
    }

    /// <summary>Whether the compiler expects an implementation from the generator.</summary>
    public bool AwaitsImplementation => Syntax is not null && Syntax.Modifiers.Any(SyntaxKind.PartialKeyword) && !HasBody(Syntax) && !HasOwnImplementation;

    private bool HasOwnImplementation => property.PartialImplementationPart?.Locations.All(Shapes.IsGenerated) == false;

    private static bool HasBody(PropertyDeclarationSyntax syntax) =>
        syntax.ExpressionBody is not null || syntax.Initializer is not null || syntax.AccessorList?.Accessors.Any(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) == true;
}
