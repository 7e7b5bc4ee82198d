namespace Groebner.Syntax;

/// <summary>What is wrong with a text. The value is the number of the diagnostic: 5 is GB0005.</summary>
internal enum FaultKind
{
    FirstRow = 1,
    NotWellOrder = 2,
    NotTotal = 3,
    RowLength = 4,
    Syntax = 5,
    UnknownVariable = 6,
    BadVariable = 7,
    Characteristic = 8,
    Shape = 9,
    Limit = 10,
    NotModuleOrder = 11,
}

/// <summary>A stretch of the text being read.</summary>
internal readonly record struct Place(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>A fault in a text. The analyzers turn it into a diagnostic, and the runtime into a public exception.</summary>
internal sealed class FaultException(FaultKind kind, Place place, string message, string? replacement = null) : Exception(message)
{
    public FaultKind Kind { get; } = kind;

    public Place Place { get; } = place;

    /// <summary>Text that probably belongs at <see cref="Place"/> instead.</summary>
    public string? Replacement { get; } = replacement;

    public static string CodeOf(FaultKind kind) => FormattableString.Invariant($"GB{(int)kind:D4}");
}
