using static Groebner.Generators.SourceWriter;

namespace Groebner.Generators;

/// <summary>The generated side of a sound property.</summary>
/// <param name="Documentation">Its comment.</param>
/// <param name="Value">The expression for its value.</param>
internal sealed record Implementation(string Documentation, string Value)
{
    /// <summary>The matrix of an order, or on a module one for each position.</summary>
    public BigInteger[][][] Matrices { get; init; } = [];
}

/// <summary>Emits a declared property. A faulty one throws, so that the analyzers' error is the only one.</summary>
internal static class MemberEmitter
{
    public static string Emit(MemberModel member)
    {
        var writer = new SourceWriter(member.Owner);
        (Implementation? implementation, string? fault) = Implement(member);
        if (member.Header is not null && implementation is not null)
        {
            writer.Paragraph(implementation.Documentation).Lines($"{member.Header} => __Of{member.Name}.Value;").Paragraph($$"""
                private static class __Of{{member.Name}}
                {
                    internal static readonly global::Groebner.{{member.Kind.Type}}<{{member.Owner.FullName}}> Value =
                        {{implementation.Value.Replace("\n", "\n        ")}};
                }
                """);
        }
        else if (member.Header is not null)
        {
            writer.Paragraph("/// <summary>A faulty declaration.</summary>").Open(member.Header).Lines(string.Join("\n", member.Accessors.Select(accessor => $"{accessor} => {Throw(fault ?? "")};"))).Close();
        }

        if (member is { HasCompanions: true, Ring: { } ring } && member.Kind == MemberKind.Order)
        {
            ComparerEmitter.Emit(writer, member.Accessibility, member.Name, implementation?.Matrices[0] ?? [], ring, fault);
        }
        else if (member is { HasCompanions: true, Ring: { } scalars } && member.Kind == MemberKind.ModuleOrder)
        {
            ComparerEmitter.EmitForModule(writer, member, implementation?.Matrices ?? [], scalars, fault);
        }

        return writer.Finish();
    }

    private static (Implementation?, string? Fault) Implement(MemberModel member)
    {
        try
        {
            return member is not { Fault: null, Ring: { } ring } ? (null, member.Fault)
                : member.Kind == MemberKind.Order ? (Order(member, ring), null)
                : member.Kind == MemberKind.ModuleOrder ? (ModuleOrder(member, ring), null)
                : member.Kind == MemberKind.Toric ? (IdealEmitter.Toric(string.Concat(member.Arguments), ring), null)
                : member.Kind == MemberKind.Submodule ? (IdealEmitter.Submodule(member.Arguments, ring), null)
                : (IdealEmitter.Ideal(member.Arguments, ring), null);
        }
        catch (FaultException fault)
        {
            return (null, fault.Message);
        }
    }

    private static Implementation Order(MemberModel member, RingModel ring)
    {
        string text = string.Concat(member.Arguments);
        BigInteger[][] rows = [.. OrderParser.Parse(text, ring.ToVariables(), Shapes.Limits).Select(row => row.Weights)];
        return new(ComparerEmitter.Documentation(text, rows, ring), $"__Declared.Value.Order<{member.Name}Comparer>({Literal(text)})") { Matrices = [rows] };
    }

    private static Implementation ModuleOrder(MemberModel member, RingModel ring)
    {
        string text = string.Concat(member.Arguments);
        return new(
            $"/// <summary>The order <c>{Xml(text)}</c> on the free module of rank {Number(member.Rank)}.</summary>",
            $"global::Groebner.ModuleExtensions.ParseModuleOrder(Ring, {Literal(text)}, {Number(member.Rank)})")
        {
            Matrices = ModuleOrderParser.Parse(text, ring.ToVariables(), member.Rank, Shapes.Limits),
        };
    }
}
