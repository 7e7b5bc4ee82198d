namespace Groebner.Declarations;

/// <summary>A class with the ring attribute. It keeps whatever is sound in a faulty one, so that code which uses that part still compiles.</summary>
internal sealed class RingSymbol
{
    /// <summary>What the generator adds to the class besides the variables.</summary>
    public static readonly string[] Members = ["Ring", "Monomial", "Lex", "Grlex", "Grevlex", "LexComparer", "GrlexComparer", "GrevlexComparer"];

    private static readonly string[] MonomialMembers = ["Degree", "Divides", "Lcm", "Gcd"];

    private RingSymbol(INamedTypeSymbol type, AttributeData attribute)
    {
        Type = type;
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;
        Location whole = syntax?.GetLocation() ?? Location.None;
        if ((Shapes.WhyClosed(type) ?? WhyUnfit(type)) is { } problem)
        {
            Problems.Add(problem);
        }

        Problems.AddRange(Members.Where(name => Shapes.IsTaken(type, name)).Select(name => new Problem(
            FaultKind.BadVariable, $"the name '{name}' clashes with the member that is generated for every ring; rename it", type.GetMembers(name).FirstOrDefault()?.Locations[0] ?? whole)));
        CanBeExtended = Problems.Count == 0;

        string?[] names = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } given] ? [.. given.Values.Select(value => value.Value as string)] : [];
        StringArgument[] arguments = StringArgument.Of(attribute);
        for (int i = 0; i < Math.Min(names.Length, Shapes.Limits.Variables); i++)
        {
            ReadVariable(names[i] ?? "", i < arguments.Length ? arguments[i].Syntax : null);
        }

        if (names.Length == 0 || names.Length > Shapes.Limits.Variables)
        {
            Problems.Add(new(names.Length == 0 ? FaultKind.BadVariable : FaultKind.Limit, $"a ring needs at least one variable, and at most {Shapes.Limits.Variables}", whole));
        }

        HasAllVariables = Names.Count == names.Length && names.Length > 0;
        Characteristic = Setting("Characteristic", 0, FaultKind.Characteristic, value => Primes.CheckCharacteristic(value, default));
        ExponentBits = Setting("ExponentBits", 16, FaultKind.Shape, value => value is 8 or 16 or 32 ? value : throw new FaultException(FaultKind.Shape, default, "ExponentBits must be 8, 16 or 32"));

        int Setting(string name, int usual, FaultKind kind, Func<int, int> check)
        {
            try
            {
                return attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive, Value: int value } ? check(value) : usual;
            }
            catch (FaultException fault)
            {
                Problems.Add(new(kind, fault.Message, syntax?.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression.GetLocation() ?? whole));
                return usual;
            }
        }
    }

    public INamedTypeSymbol Type { get; }

    public List<Problem> Problems { get; } = [];

    /// <summary>The variables that are sound.</summary>
    public List<string> Names { get; } = [];

    public int Characteristic { get; }

    public int ExponentBits { get; }

    /// <summary>Whether the generated members can be added at all.</summary>
    public bool CanBeExtended { get; }

    /// <summary>Whether orders and polynomials can be checked without follow-on errors.</summary>
    public bool HasAllVariables { get; }

    public Variables Variables => field ??= new(Names, _ => default, Shapes.Limits);

    public static RingSymbol? Of(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.OriginalDefinition.Attribute(Shapes.RingAttribute) is { } attribute ? new(named.OriginalDefinition, attribute) : null;

    private static Problem? WhyUnfit(INamedTypeSymbol type) =>
        type.IsStatic ? new(FaultKind.Shape, $"'{type.Name}' cannot be static, because a ring is a type argument; make it sealed instead", type.Locations[0])
        : RingAbove(type) is { } ancestor ? new(FaultKind.Shape, $"a ring cannot derive from the ring '{ancestor.Name}'", type.Locations[0])
        : null;

    private static INamedTypeSymbol? RingAbove(INamedTypeSymbol type) => type.BaseType is not { } parent ? null : parent.Attribute(Shapes.RingAttribute) is null ? RingAbove(parent) : parent;

    private void ReadVariable(string name, ExpressionSyntax? syntax)
    {
        // The generated code's own names start with two underscores, and C# keeps get_ and set_ for accessors.
        bool isReserved = name.StartsWith("__", StringComparison.Ordinal) || name.StartsWith("get_", StringComparison.Ordinal) || name.StartsWith("set_", StringComparison.Ordinal)
            || name.StartsWith("op_", StringComparison.Ordinal) || Members.Contains(name) || MonomialMembers.Contains(name);
        string? fault =
            !SyntaxFacts.IsValidIdentifier(name) || !Variables.IsName(name) ? Variables.NotAName(name)
            : Names.Contains(name) ? Variables.Repeated(name)
            : isReserved || (Type.Locations[0].IsInSource && Shapes.IsTaken(Type, name)) ? $"the variable '{name}' clashes with a member of '{Type.Name}' or of its Monomial; rename it"
            : null;
        if (fault is null)
        {
            Names.Add(name);
        }
        else
        {
            Problems.Add(new(FaultKind.BadVariable, fault, syntax?.GetLocation() ?? Location.None) { Text = syntax });
        }
    }
}
