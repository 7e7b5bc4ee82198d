namespace Groebner;

/// <summary>Bounds on the text that the library reads, far above what real problems need. Text past one is refused at once.</summary>
public sealed partial record ParseLimits;

/// <summary>A ring, an order, a polynomial or a file cannot be read. The message is the one that the compiler gives for the same text.</summary>
public sealed class ParseException : FormatException
{
    private const int Context = 60;

    internal ParseException(FaultException fault, string text, string? fileName = null)
    {
        int start = Math.Min(fault.Place.Start, text.Length), lineStart = 0, lineEnd = start;
        Line = 1;
        for (int i = 0; i < start; i++)
        {
            if (Scanner.IsLineBreak(text[i]))
            {
                Line += text[i] == '\n' && i > 0 && text[i - 1] == '\r' ? 0 : 1;
                lineStart = i + 1;
            }
        }

        while (lineEnd < text.Length && lineEnd < start + Context && !Scanner.IsLineBreak(text[lineEnd]))
        {
            lineEnd++;
        }

        (Code, Reason, Suggestion, FileName, Column) = (FaultException.CodeOf(fault.Kind), fault.Message, fault.Replacement, fileName, start - lineStart + 1);
        IsLimit = fault.Kind == FaultKind.Limit;
        int shownStart = Math.Max(lineStart, start - Context);
        string shown = string.Concat(text[shownStart..lineEnd].Select(c => char.IsControl(c) ? ' ' : c));
        Excerpt = $"{shown}\n{new string(' ', start - shownStart)}{new string('^', Math.Max(1, Math.Min(fault.Place.Length, lineEnd - start)))}";
    }

    /// <summary>The place and the cause, as in <c>curve.txt:3:4: unknown variable 'w'; the ring has x, y, z</c>.</summary>
    public override string Message => FormattableString.Invariant($"{(FileName is null ? "" : FileName + ":")}{Line}:{Column}: {Reason}");

    /// <summary>The id of the matching compiler diagnostic, such as <c>GB0006</c>.</summary>
    public string Code { get; }

    /// <summary>The cause, without the place.</summary>
    public string Reason { get; }

    /// <summary>The name of the file, if the text came from one.</summary>
    public string? FileName { get; }

    /// <summary>The line, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1.</summary>
    public int Column { get; }

    /// <summary>Two lines: the text around the fault, and carets under it.</summary>
    public string Excerpt { get; }

    /// <summary>What probably belongs in place of the faulty text, such as the nearest variable's name.</summary>
    public string? Suggestion { get; }

    /// <summary>Whether the text is refused only because it passes one of the <see cref="ParseLimits"/>.</summary>
    public bool IsLimit { get; }

    internal static T Reading<T>(string text, Func<T> read, string? fileName = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return read();
        }
        catch (FaultException fault)
        {
            throw new ParseException(fault, text, fileName);
        }
    }
}
