namespace Groebner.Analyzers;

/// <summary>
/// How a diagnostic tells its fix what to do, so that fixes need no knowledge of the grammar. The diagnostic's one additional
/// location is the text to replace, or, if there is no replacement, the declaration to make partial.
/// </summary>
internal static class FixData
{
    public const string Title = nameof(Title);
    public const string Replacement = nameof(Replacement);
}
