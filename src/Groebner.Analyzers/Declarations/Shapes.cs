namespace Groebner.Declarations;

/// <summary>What the generator needs of the types and properties that it adds to.</summary>
internal static class Shapes
{
    public const string RingAttribute = "Groebner.PolynomialRingAttribute";
    public const string OrderAttribute = "Groebner.MonomialOrderAttribute";
    public const string IdealAttribute = "Groebner.IdealAttribute";
    public const string ToricAttribute = "Groebner.ToricIdealAttribute";
    public const string SubmoduleAttribute = "Groebner.SubmoduleAttribute";
    public const string ModuleOrderAttribute = "Groebner.ModuleOrderAttribute";

    /// <summary>Far below the run-time limits: all of it becomes source code, while someone types.</summary>
    public static ParseLimits Limits { get; } = new() { Nesting = 200, NumberBits = 1 << 16, Expansion = 100_000 };

    public static AttributeData? Attribute(this ISymbol symbol, string name) => symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(name));

    public static bool Is(this ITypeSymbol? type, string name) => type is { ContainingType: null, ContainingNamespace: { Name: "Groebner", ContainingNamespace.IsGlobalNamespace: true } } && $"Groebner.{type.Name}" == name;

    /// <summary>Why no other file can add to a type, if that is so.</summary>
    public static Problem? WhyClosed(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            if (current.IsFileLocal)
            {
                return new(FaultKind.Shape, $"'{current.Name}' is local to its file, so generated code cannot add to it", current.Locations[0]);
            }

            if (current.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>().FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
            {
                return new(FaultKind.Shape, $"'{current.Name}' must be partial, so that generated code can add to it", closed.Identifier.GetLocation()) { NeedsPartial = closed.GetLocation() };
            }
        }

        return null;
    }

    /// <summary>Whether a name is in use in a type, by anything but generated code.</summary>
    public static bool IsTaken(INamedTypeSymbol type, string name)
    {
        bool taken = type.Name == name || type.TypeParameters.Any(parameter => parameter.Name == name) || (type.IsRecord && name == "Clone")
            || type.GetMembers(name).Any(member => !member.Locations.All(IsGenerated));
        for (INamedTypeSymbol? ancestor = type.BaseType; ancestor is not null && !taken; ancestor = ancestor.BaseType)
        {
            taken = ancestor.GetMembers(name).Any(member => member.DeclaredAccessibility != Accessibility.Private && !member.Locations.All(IsGenerated));
        }

        return taken;
    }

    public static bool IsGenerated(Location location) => location.SourceTree?.FilePath.Contains("Groebner.Generators.DeclarationGenerator") == true;
}
