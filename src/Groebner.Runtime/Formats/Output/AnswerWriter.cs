using System.Collections;
using System.Globalization;

namespace Groebner;

/// <summary>A named value in an answer: a number, a string, a truth value, null, a list of such, or an array of facts.</summary>
internal readonly record struct Fact(string Key, object? Value);

/// <summary>Writes answers to a stream in one format. Nothing reaches the stream before there is plenty of it or the answer is complete.</summary>
internal sealed class AnswerWriter(Stream stream, OutputFormat format, Action beforeWrite, Computation computation)
{
    private const int TermsPerPiece = 8192;
    private const int BytesBeforeWrite = 1 << 16;

    private bool _hasKeys;

    public OutputFormat Format => format;

    public TextBuffer Text { get; } = new();

    /// <summary>Writes a value as JSON does.</summary>
    public static TextBuffer Append(TextBuffer text, object? value) => value switch
    {
        null => text.Append("null"u8),
        bool truth => text.Append(truth ? "true"u8 : "false"u8),
        int number => text.Append(number),
        long number => text.Append(number),
        BigInteger number => text.Append(number),
        double number => text.Append(double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : number > 0 ? "1e999" : "-1e999"),
        string or Rational => text.Append('"').Append(Escape($"{value}")).Append('"'),
        Fact[] facts => text.Append('{').AppendJoined(facts, ", ", fact => Append(Append(text, fact.Key).Append(": "u8), fact.Value)).Append('}'),
        IEnumerable list => text.Append('[').AppendJoined(list.Cast<object?>(), ", ", item => Append(text, item)).Append(']'),
        _ => throw new UnreachableException(),
    };

    /// <summary>Writes an answer that is a list of polynomials, each with its terms as they stand. Only JSON has room for further facts.</summary>
    public void WritePolynomials(string key, Terms[] polynomials, Order order, params ReadOnlySpan<Fact> facts)
    {
        Dialect dialect = format == OutputFormat.Json ? new("[\n    \"", "\",\n    \"", "\"\n  ]", text => new(order.Ring, text)) : Dialect.Of(format, order);
        if (format == OutputFormat.Json)
        {
            WriteRing(order.Ring).WriteFacts(facts).WriteKey(key);
            dialect = polynomials.Length > 0 ? dialect : dialect with { Open = "[", Close = "]" };
        }

        Text.Append(dialect.Open).Append(polynomials.Length == 0 ? dialect.Nothing : "");
        WriteInPieces(polynomials, dialect);
        Text.Append(dialect.Close);
        End();
    }

    /// <summary>In JSON, writes the keys that every answer about a ring has.</summary>
    public AnswerWriter WriteRing(Ring ring) => format != OutputFormat.Json ? this
        : ring.Scalars is { } scalars ? WriteRing(scalars).WriteFacts(new Fact("rank", ring.Rank))
        : WriteFacts(new("variables", ring.Variables.Names), new("characteristic", ring.Characteristic));

    /// <summary>Writes keys of the JSON object, or lines of <c>key: value</c>.</summary>
    public AnswerWriter WriteFacts(params ReadOnlySpan<Fact> facts)
    {
        foreach ((string key, object? value) in facts)
        {
            _ = format == OutputFormat.Json ? Append(WriteKey(key), value)
                : value is string text ? Text.Append($"{key}: {text}\n")
                : Append(Text.Append($"{key}: "), value).Append('\n');
        }

        return this;
    }

    /// <summary>Ends an answer with facts. After a list in text they are comments, so that the text can be read back; gfan takes none.</summary>
    public void WriteSummary(bool afterList, ReadOnlySpan<Fact> facts)
    {
        foreach (Fact fact in afterList && format == OutputFormat.Gfan ? [] : facts)
        {
            Text.Append(afterList && format == OutputFormat.Text ? "# " : "");
            WriteFacts(fact);
        }

        End();
    }

    /// <summary>Ends an answer with integer vectors, which in text are a matrix in 4ti2's format.</summary>
    public void WriteVectors(string key, IReadOnlyCollection<ImmutableArray<BigInteger>> vectors, int length)
    {
        bool isJson = format == OutputFormat.Json;
        var line = new TextBuffer();
        _ = isJson ? Text : Text.Append(vectors.Count).Append(' ').Append(length).Append('\n');
        WriteStream(key, vectors.Select(Line), "");
        End();

        TextBuffer Line(ImmutableArray<BigInteger> vector)
        {
            line.Clear();
            line.Append(isJson ? "["u8 : []);
            for (int i = 0; i < vector.Length; i++)
            {
                line.Append(i == 0 ? [] : isJson ? ", "u8 : " "u8).Append(vector[i]);
            }

            return line.Append(isJson ? ']' : '\n');
        }
    }

    /// <summary>Writes a list whose items arrive one by one: under a key in JSON, and otherwise as they are.</summary>
    public void WriteStream(string key, IEnumerable<TextBuffer> items, string separator)
    {
        bool isJson = format == OutputFormat.Json, any = false;
        _ = isJson ? WriteKey(key).Append('[') : Text;
        foreach (TextBuffer item in items)
        {
            Text.Append(isJson ? (any ? ",\n    " : "\n    ") : (any ? separator : "")).Append(item.Span);
            any = true;
            Flush(BytesBeforeWrite);
        }

        Text.Append(isJson ? "\n  ]" : "");
    }

    public TextBuffer WriteKey(string key)
    {
        Text.Append(_hasKeys ? ",\n  \"" : "{\n  \"").Append(key).Append("\": "u8);
        _hasKeys = true;
        return Text;
    }

    public void End()
    {
        Text.Append(_hasKeys ? "\n}\n" : "");
        Flush(0);
    }

    public void Flush(int threshold = BytesBeforeWrite)
    {
        if (Text.Length >= threshold)
        {
            beforeWrite();
            stream.Write(Text.Span);
            Text.Clear();
        }
    }

    private static string Escape(string text) => string.Concat(text.Select(c => c is '"' or '\\' or < ' ' ? FormattableString.Invariant($"\\u{(int)c:x4}") : c.ToString()));

    // Printing a large basis can take as long as finding it, so all threads format, each into buffers that it uses again.
    private void WriteInPieces(Terms[] polynomials, Dialect dialect)
    {
        List<Range> pieces = [];
        long work = 0;
        for ((int start, int end, long size) = (0, 1, 0L); end <= polynomials.Length; end++)
        {
            size += polynomials[end - 1].Count * (1 + ((polynomials[end - 1] as RationalTerms)?.Denominator.GetBitLength() / 64 ?? 0));
            if (size >= TermsPerPiece || end == polynomials.Length)
            {
                pieces.Add(start..end);
                (start, size, work) = (end, 0, work + size);
            }
        }

        PolynomialWriter[] writers = [.. Enumerable.Range(0, Math.Min(pieces.Count, 8 * computation.Options.Threads)).Select(_ => dialect.Writer(new()))];
        foreach (Range[] round in pieces.Chunk(Math.Max(1, writers.Length)))
        {
            computation.For(round.Length, 20.0 * work, k =>
            {
                writers[k].Text.Clear();
                for (int i = round[k].Start.Value; i < round[k].End.Value; i++)
                {
                    writers[k].Text.Append(i > 0 ? dialect.Separator : "");
                    writers[k].Write(polynomials[i]);
                }
            });
            foreach (PolynomialWriter writer in writers.AsSpan(0, round.Length))
            {
                Text.Append(writer.Text.Span);
                Flush();
            }
        }
    }
}
