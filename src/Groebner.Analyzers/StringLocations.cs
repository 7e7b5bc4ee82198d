using Microsoft.CodeAnalysis.Text;

namespace Groebner.Analyzers;

/// <summary>Finds the source characters behind a part of a string's value, through escapes and the indentation of raw strings.</summary>
internal static class StringLocations
{
    public static Location? Content(ExpressionSyntax expression) => expression is LiteralExpressionSyntax { Token.Value: string { Length: > 0 } value } ? Inside(expression, new(0, value.Length)) : null;

    public static Location? Inside(ExpressionSyntax expression, Place place)
    {
        if (expression is not LiteralExpressionSyntax { Token: { Value: string value } token } || Offsets(token) is not { } offsets || offsets.Count <= value.Length || place.End > value.Length)
        {
            return null;
        }

        return Location.Create(expression.SyntaxTree, TextSpan.FromBounds(token.SpanStart + offsets[place.Start], token.SpanStart + offsets[place.End]));
    }

    /// <summary>For each character of the value, and for its end, the offset in the token.</summary>
    private static List<int>? Offsets(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.StringLiteralToken => Quoted(token.Text),
        SyntaxKind.SingleLineRawStringLiteralToken => [.. Enumerable.Range(token.Text.TakeWhile(c => c == '"').Count(), token.ValueText.Length + 1)],
        SyntaxKind.MultiLineRawStringLiteralToken => Indented(SourceText.From(token.Text).Lines),
        _ => null,
    };

    private static List<int> Quoted(string text)
    {
        bool isVerbatim = text[0] == '@';
        List<int> offsets = [];
        for (int i = isVerbatim ? 2 : 1; i < text.Length;)
        {
            // An escape beyond the basic plane is two characters of the value.
            bool isPair = !isVerbatim && i + 9 < text.Length && text[i] == '\\' && text[i + 1] == 'U' && text.Substring(i + 2, 4) != "0000";
            offsets.AddRange(isPair ? [i, i] : [i]);
            i += isVerbatim ? (text[i] == '"' ? 2 : 1)
                : text[i] != '\\' || i + 1 == text.Length ? 1
                : text[i + 1] switch
                {
                    'u' => 6,
                    'U' => 10,
                    'x' => 2 + text.Skip(i + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
                    _ => 2,
                };
        }

        return offsets;
    }

    private static List<int> Indented(TextLineCollection lines)
    {
        int indentation = lines[lines.Count - 1].ToString().TakeWhile(char.IsWhiteSpace).Count();
        return [.. lines.Skip(1).Take(lines.Count - 2).SelectMany(line =>
        {
            int start = Math.Min(line.Start + indentation, line.End);
            return Enumerable.Range(start, line.EndIncludingLineBreak - start);
        })];
    }
}
