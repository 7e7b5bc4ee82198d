namespace Groebner.Generators;

/// <summary>All that the generator needs of a ring, without symbols or locations.</summary>
/// <param name="Type">The class.</param>
/// <param name="Names">The variables that are sound.</param>
/// <param name="Characteristic">The characteristic.</param>
/// <param name="ExponentBits">The width of an exponent.</param>
/// <param name="Fault">The first fault, which the ring throws if it is used although the analyzers were off.</param>
internal sealed record RingModel(TypeModel Type, EquatableArray<string> Names, int Characteristic, int ExponentBits, string? Fault)
{
    public IEnumerable<string> Identifiers => Names.Select(SourceWriter.Identifier);

    public static RingModel? Of(RingSymbol? ring) => ring is { CanBeExtended: true }
        ? new(TypeModel.Of(ring.Type), new(ring.Names), ring.Characteristic, ring.ExponentBits, ring.Problems.FirstOrDefault()?.Message)
        : null;

    public Variables ToVariables() => new(Names, _ => default, Shapes.Limits);
}
