using System.Globalization;

namespace Groebner.Syntax;

/// <summary>A position in a text. It passes over blanks and comments, and sees typographic signs as their plain twins.</summary>
internal sealed class Scanner(string text)
{
    /// <summary>What <see cref="Peek"/> gives at the end of the text.</summary>
    public const char End = '\uFFFF';

    private int _skippedTo = -1;
    private bool _lineBreak;

    public string Text { get; } = text;

    public int Position { get; private set; }

    /// <summary>Where the last thing that was read ends.</summary>
    public int LastEnd { get; private set; }

    public bool AtEnd => Next() == Text.Length;

    /// <summary>Whether a line ends between the last thing read and the next.</summary>
    public bool AtLineStart => Next() >= 0 && _lineBreak;

    public static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    public static bool StartsWord(char c) => char.IsLetter(c) || c == '_';

    public static bool ContinuesWord(char c) => StartsWord(c) || IsDigit(c)
        || (c > 127 && (c is >= '₀' and <= '₉' || CharUnicodeInfo.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark));

    public char At(int index) => index < Text.Length ? Plain(Text[index]) : End;

    public char Peek() => At(Next());

    /// <summary>Moves to the next thing to read and gives its position.</summary>
    public int Next()
    {
        if (_skippedTo != Position)
        {
            SkipBlanks();
        }

        return Position;
    }

    public void MoveTo(int position)
    {
        LastEnd = Position = position;
        _skippedTo = -1;
    }

    public bool Take(char expected)
    {
        if (Peek() != expected)
        {
            return false;
        }

        MoveTo(Position + 1);
        return true;
    }

    public void Expect(char expected)
    {
        if (!Take(expected))
        {
            throw Unexpected($"'{expected}'");
        }
    }

    public Place Since(int start) => new(start, Math.Max(LastEnd - start, 0));

    public string Slice(Place place) => Text.Substring(place.Start, place.Length);

    /// <summary>Reads a word with its indices, such as <c>xy</c>, <c>x[1]</c> or <c>x_{12}</c>.</summary>
    public string ReadWord(string expected)
    {
        if (!StartsWord(Peek()))
        {
            throw Unexpected(expected);
        }

        int start = Position;
        MoveTo(WordEnd(start));
        return WordAt(Since(start));
    }

    /// <summary>A word's spelling without the braces and blanks in its indices.</summary>
    public string WordAt(Place place) => Slice(place).Replace("{", "").Replace("}", "").Replace(" ", "");

    public int WordEnd(int position)
    {
        for (int before = -1; before != position;)
        {
            while (ContinuesWord(At(position)))
            {
                position++;
            }

            before = position;
            position = At(position) switch
            {
                '[' => IndexEnd(position, ']'),
                '(' => IndexEnd(position, ')'),
                '{' when At(position - 1) == '_' => IndexEnd(position, '}'),
                _ => position,
            };
        }

        return position;
    }

    /// <summary>Reads letters only, as in a keyword.</summary>
    public string ReadLetters()
    {
        int start = Next();
        int end = start;
        while (char.IsLetter(At(end)))
        {
            end++;
        }

        MoveTo(end);
        return Slice(Since(start));
    }

    /// <summary>Reads one of some keywords, in any case.</summary>
    public string ReadKeyword(string[] keywords, string meaning)
    {
        int start = Next();
        string word = char.IsLetter(Peek()) ? ReadLetters() : throw Unexpected($"one of {Spelling.List(keywords)}");
        string? nearest = Spelling.Nearest(word, keywords);
        return word.Equals(nearest, StringComparison.OrdinalIgnoreCase)
            ? nearest!
            : throw new FaultException(FaultKind.Syntax, Since(start), $"unknown {meaning} {Spelling.Quote(word)}; expected one of {Spelling.List(keywords)}{Spelling.Hint(nearest)}", nearest);
    }

    public int DigitsEnd(int position)
    {
        while (IsDigit(At(position)))
        {
            position++;
        }

        return position;
    }

    public FaultException Unexpected(string expected)
    {
        if (AtEnd)
        {
            return new(FaultKind.Syntax, new(LastEnd, 0), $"expected {expected}, but the text ends");
        }

        char found = Text[Position];
        string shown = char.IsControl(found) || char.IsSurrogate(found) || found >= '\uFFFD' ? FormattableString.Invariant($"U+{(int)found:X4}") : $"'{found}'";
        return new(FaultKind.Syntax, new(Position, 1), $"expected {expected}, but found {shown}");
    }

    private static char Plain(char c) => c < 128 ? c : c switch
    {
        '−' or '–' or '—' or '‐' or '‑' or '‒' => '-',
        '·' or '×' or '⋅' or '∗' or '∙' or '•' or '\u2062' => '*',
        '÷' or '⁄' or '∕' => '/',
        'ˆ' => '^',
        '⟨' or '〈' => '<',
        '⟩' or '〉' => '>',
        (>= '！' and <= '／') or '；' or '＝' or '＾' => (char)(c - '！' + '!'),
        End => '\uFFFD',
        _ => c,
    };

    private int IndexEnd(int open, char close)
    {
        int position = open;
        do
        {
            int digits = position + (position > open && At(position + 1) == ' ' ? 2 : 1);
            position = DigitsEnd(digits);
            if (position == digits)
            {
                return open;
            }
        }
        while (At(position) == ',' && close != '}');
        return At(position) == close ? position + 1 : open;
    }

    private void SkipBlanks()
    {
        _lineBreak = false;
        while (Position < Text.Length)
        {
            char c = Text[Position];
            if (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or '\u2060' or '\u200E' || (c == '\u001A' && Position == Text.Length - 1))
            {
                _lineBreak |= IsLineBreak(c);
                Position++;
            }
            else if (c == '#' || (c == '/' && At(Position + 1) == '/' && !IsFloorDivision()))
            {
                while (Position < Text.Length && !IsLineBreak(Text[Position]))
                {
                    Position++;
                }
            }
            else if (c == '/' && At(Position + 1) == '*')
            {
                SkipBlockComment();
            }
            else
            {
                break;
            }
        }

        _skippedTo = Position;
    }

    // "3//2*x" is a fraction in Julia and a quotient in Python. Read as a comment it would silently change the problem.
    private bool IsFloorDivision() => Position > 0 && Position == LastEnd && IsDigit(At(Position + 2));

    private void SkipBlockComment()
    {
        int close = Text.IndexOf("*/", Position + 2, StringComparison.Ordinal);
        if (close < 0)
        {
            throw new FaultException(FaultKind.Syntax, new(Position, 2), "this comment has no closing '*/'");
        }

        for (; Position < close + 2; Position++)
        {
            _lineBreak |= IsLineBreak(Text[Position]);
        }
    }
}
