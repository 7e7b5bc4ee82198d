namespace Groebner.Declarations;

/// <summary>A fault in a declaration. The analyzers report it; the generator only works around it.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Message">The cause and the way out.</param>
/// <param name="Location">The attribute argument or the name that is at fault.</param>
internal sealed record Problem(FaultKind Kind, string Message, Location Location)
{
    /// <summary>The declaration that only lacks the modifier <c>partial</c>, if that is the fault.</summary>
    public Location? NeedsPartial { get; init; }

    /// <summary>The string expression that is at fault as a whole.</summary>
    public ExpressionSyntax? Text { get; init; }
}

/// <summary>A constant string and the expression that gives it.</summary>
internal sealed record StringArgument(string Value, ExpressionSyntax Syntax)
{
    /// <summary>The strings among some arguments, looking inside arrays and collection expressions.</summary>
    public static IEnumerable<ExpressionSyntax> Flatten(IEnumerable<ExpressionSyntax> arguments) => arguments.SelectMany(argument => argument switch
    {
        CollectionExpressionSyntax collection => collection.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression),
        ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        _ => [argument],
    });

    /// <summary>The strings of an attribute's first parameter. A null, or what the compiler has refused, reads as empty.</summary>
    public static StringArgument[] Of(AttributeData attribute)
    {
        if (attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax)
        {
            return [];
        }

        ExpressionSyntax[] expressions = [.. Flatten(syntax.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null)
            .OrderBy(argument => argument.NameColon?.Name.Identifier.ValueText == "rank").Select(argument => argument.Expression) ?? [])];
        return [.. attribute.ConstructorArguments.Take(1)
            .SelectMany(argument => argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : [argument])
            .Select((value, i) => new StringArgument(value.Kind == TypedConstantKind.Array ? "" : value.Value as string ?? "", i < expressions.Length ? expressions[i] : syntax.Name))];
    }
}
