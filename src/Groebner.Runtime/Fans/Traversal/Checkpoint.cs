using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Groebner;

/// <summary>A checkpoint cannot be used or written. The directory still holds the last state that was saved whole.</summary>
public sealed class CheckpointException : IOException
{
    internal CheckpointException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}

/// <summary>
/// The files of a resumable traversal, as docs/fans.md describes them: a log that only grows, and a state that says how much of it counts.
/// The state is replaced in one rename after both are on disk, so a run that dies at any moment leaves a consistent pair.
/// </summary>
internal sealed class Checkpoint : IDisposable
{
    private const string Magic = "groebner-checkpoint";
    private const string Version = "1";

    private readonly string _directory;
    private readonly string _problem;
    private readonly FileStream _log;
    private readonly IncrementalHash _logHash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    private Checkpoint(string directory, string problem, bool keepsItems)
    {
        (_directory, _problem, KeepsItems) = (directory, Hash(problem), keepsItems);
        Directory.CreateDirectory(directory);

        // Holding the log open keeps a second run out. It has no buffer, so that a failed write leaves nothing to fail again.
        _log = new(Path.Combine(directory, "log"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
    }

    /// <summary>The roots of the subtrees that remain, or null in a new directory.</summary>
    public string[]? Pending { get; private set; }

    /// <summary>The number of nodes that have been visited, and the sum of their weights.</summary>
    public (long Nodes, long Weight) Done { get; private set; }

    /// <summary>Whether the log has a line for each visited node. A run that only counts keeps none.</summary>
    public bool KeepsItems { get; private set; }

    private string StatePath => Path.Combine(_directory, "state");

    public static Checkpoint Open(string directory, string problem, bool needsItems, Computation computation)
    {
        Checkpoint checkpoint = Guard(directory, "open", () => new Checkpoint(directory, problem, needsItems));
        try
        {
            return Guard(directory, "read", () => checkpoint.Load(needsItems, computation));
        }
        catch
        {
            checkpoint.Dispose();
            throw;
        }
    }

    /// <summary>The lines of the log. They must be read before any is added.</summary>
    public IEnumerable<string> Items()
    {
        _log.Position = 0;
        using var reader = new StreamReader(_log, Encoding.UTF8, bufferSize: 1 << 16, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Adds visited nodes, which count from the next <see cref="Save"/> on.</summary>
    public void Append(IEnumerable<string> items, long nodes, long weight) => Done = Guard(_directory, "write", () =>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(items.Select(item => item + "\n")));
        _log.Seek(0, SeekOrigin.End);
        _log.Write(bytes);
        _logHash.AppendData(bytes);
        return (Done.Nodes + nodes, Done.Weight + weight);
    });

    public void Save(IEnumerable<string> pending) => Guard(_directory, "write", () =>
    {
        _log.Flush(flushToDisk: true);
        string log = KeepsItems ? FormattableString.Invariant($"{_log.Length} {Convert.ToHexStringLower(_logHash.GetCurrentHash())}") : "none";
        string body = FormattableString.Invariant($"{Magic} {Version}\nproblem {_problem}\ndone {Done.Nodes} {Done.Weight}\nlog {log}\n{string.Concat(pending.Select(node => node + "\n"))}");
        using (var file = new FileStream(StatePath + ".new", FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
        {
            file.Write(Encoding.UTF8.GetBytes($"{body}sha256 {Hash(body)}\n"));
            file.Flush(flushToDisk: true);
        }

        File.Move(StatePath + ".new", StatePath, overwrite: true);
        return true;
    });

    public void Dispose()
    {
        _log.Dispose();
        _logHash.Dispose();
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // A file that passes the system's size limit is reported as an argument out of range.
    private static T Guard<T>(string directory, string verb, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception exception) when (exception is (IOException and not CheckpointException) or UnauthorizedAccessException or ArgumentException)
        {
            throw new CheckpointException($"Cannot {verb} the checkpoint in '{directory}': {exception.Message}", exception);
        }
    }

    private CheckpointException Refusal(string reason) => new($"The checkpoint in '{_directory}' {reason}; it was left as it is.");

    private Checkpoint Load(bool needsItems, Computation computation)
    {
        if (!File.Exists(StatePath))
        {
            return _log.Length == 0 ? this : throw Refusal("is damaged: it has a log but no state");
        }

        string text = File.ReadAllText(StatePath);
        string[] lines = text.Split('\n');
        if (lines[0].Split(' ') is [Magic, not Version and var version] && version.All(char.IsAsciiDigit))
        {
            throw Refusal($"has format version {version}, and this program reads version {Version}");
        }

        if (lines is not [_, var problem, var done, var log, .. var pending, var sum, ""] || sum != $"sha256 {Hash(text[..^(sum.Length + 1)])}"
            || done.Split(' ') is not ["done", var nodesText, var weightText] || !TryParse(nodesText, out long nodes) || !TryParse(weightText, out long weight))
        {
            throw Refusal("is damaged: its state fails its checksum");
        }

        (Pending, Done, KeepsItems) = (problem == $"problem {_problem}" ? pending : throw Refusal("belongs to another problem"), (nodes, weight), log != "log none");
        if (KeepsItems)
        {
            VerifyLog(log, computation);
        }

        return KeepsItems || !needsItems ? this : throw Refusal("was made by a run that only counted, so it cannot list what that run found");
    }

    private static bool TryParse(string text, out long value) => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private void VerifyLog(string line, Computation computation)
    {
        if (line.Split(' ') is not ["log", var lengthText, var hash] || !TryParse(lengthText, out long length) || _log.Length < length)
        {
            throw Refusal("is damaged: its log is cut short");
        }

        for (byte[] buffer = new byte[1 << 16]; _log.Position < length; computation.Check())
        {
            _logHash.AppendData(buffer, 0, _log.Read(buffer, 0, (int)Math.Min(buffer.Length, length - _log.Position)));
        }

        // What lies beyond the saved length will be found again.
        _log.SetLength(Convert.ToHexStringLower(_logHash.GetCurrentHash()) == hash ? length : throw Refusal("is damaged: its log fails its checksum"));
    }
}
