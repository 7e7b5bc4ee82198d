using System.Text;
using System.Text.Unicode;

namespace Groebner;

/// <summary>Turns a file's bytes into text, whatever an editor saved it as.</summary>
internal static class TextDecoder
{
    public static string Read(Stream stream, string fileName, ParseLimits limits, Computation computation)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        long known = stream.CanSeek ? stream.Length - stream.Position : 0;
        for (int read; known <= limits.FileSize && (read = stream.Read(buffer)) > 0; known = Math.Max(known, bytes.Length))
        {
            computation.Check();
            bytes.Write(buffer, 0, read);
        }

        return known <= limits.FileSize
            ? Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length))
            : throw new ParseException(new(FaultKind.Limit, default, FormattableString.Invariant($"the file passes the limit of {limits.FileSize:N0} bytes (FileSize)")), "", fileName);
    }

    // A byte-order mark becomes U+FEFF, which is dropped. Without one, the zero bytes of the first plain character tell the width.
    private static string Decode(ReadOnlySpan<byte> bytes) => (bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
    }).GetString(bytes).TrimStart('\uFEFF');
}
