namespace Groebner.Analyzers;

/// <summary>The diagnostics. Their messages come from the grammar, so that they are the same at compile time and at run time.</summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor IdleRow = Rule("GB0012", "A row of an order never decides", DiagnosticSeverity.Warning);

    private static readonly DiagnosticDescriptor[] Faults =
    [
        Rule("GB0001", "The first row of an order has a negative entry, or no positive one", DiagnosticSeverity.Error),
        Rule("GB0002", "An order is not a well-order", DiagnosticSeverity.Error),
        Rule("GB0003", "An order is not total", DiagnosticSeverity.Error),
        Rule("GB0004", "A row or a vector has the wrong length", DiagnosticSeverity.Error),
        Rule("GB0005", "Syntax error in an order or a polynomial", DiagnosticSeverity.Error),
        Rule("GB0006", "Unknown variable", DiagnosticSeverity.Error),
        Rule("GB0007", "A variable is repeated, is not an identifier, or clashes with a member", DiagnosticSeverity.Error),
        Rule("GB0008", "The characteristic is not valid, or divides a denominator", DiagnosticSeverity.Error),
        Rule("GB0009", "A declaration has the wrong shape", DiagnosticSeverity.Error),
        Rule("GB0010", "A declaration is too large to compile", DiagnosticSeverity.Error),
        Rule("GB0011", "An order on a module breaks Rust and Reid's conditions", DiagnosticSeverity.Error),
    ];

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = [.. Faults, IdleRow];

    public static Diagnostic Create(Problem problem) => Diagnostic.Create(
        Faults[(int)problem.Kind - 1],
        problem.Text is { } text && StringLocations.Content(text) is { } content ? content : problem.Location,
        problem.NeedsPartial is { } declaration ? [declaration] : null,
        problem.NeedsPartial is null ? null : ImmutableDictionary<string, string?>.Empty.Add(FixData.Title, "Add 'partial'"),
        problem.Message);

    public static Diagnostic Create(FaultException fault, StringArgument argument)
    {
        (string title, Place place, string? replacement) = fault.Kind switch
        {
            FaultKind.NotTotal => ("Break ties by lex", new(fault.Place.End, 0), ", lex"),
            FaultKind.FirstRow => ($"Use the weights {fault.Replacement}", fault.Place, fault.Replacement),
            _ => ($"Change to '{fault.Replacement}'", fault.Place, fault.Replacement),
        };
        Location? edit = replacement is null ? null : StringLocations.Inside(argument.Syntax, place);
        return Diagnostic.Create(
            Faults[(int)fault.Kind - 1],
            Locate(argument, fault.Place),
            edit is null ? null : [edit],
            edit is null ? null : ImmutableDictionary<string, string?>.Empty.Add(FixData.Title, title).Add(FixData.Replacement, replacement),
            fault.Message);
    }

    /// <summary>The characters themselves if the argument is a literal, and otherwise the whole expression.</summary>
    public static Location Locate(StringArgument argument, Place place) => StringLocations.Inside(argument.Syntax, place) ?? argument.Syntax.GetLocation();

    private static DiagnosticDescriptor Rule(string id, string title, DiagnosticSeverity severity) =>
        new(id, title, "{0}", "Groebner", severity, isEnabledByDefault: true, helpLinkUri: "docs/diagnostics.md#gb" + id.Substring(2));
}
