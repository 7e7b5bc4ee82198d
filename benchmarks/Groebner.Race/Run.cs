using System.Diagnostics;

namespace Groebner.Race;

/// <summary>The wall time of a whole process, and its peak resident memory as sampled while it runs.</summary>
internal sealed record Run(double Seconds, long PeakBytes)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    public static string? Locate(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    /// <summary>The median of three runs, or one run if it takes over five seconds; null if the command fails.</summary>
    public static Run? Median(string command, DirectoryInfo folder)
    {
        Run? first = Once(command, folder);
        return first is { Seconds: < 5 } ? ((Run?[])[first, Once(command, folder), Once(command, folder)]).OrderBy(run => run?.Seconds).ElementAt(1) : first;
    }

    public override string ToString() => $"{Seconds:0.00} s, {PeakBytes >> 20} MiB";

    private static Run? Once(string command, DirectoryInfo folder)
    {
        (Stopwatch clock, long peak) = (Stopwatch.StartNew(), 0);
        using Process process = Process.Start(new ProcessStartInfo("sh", ["-c", $"exec {command} 2> messages"]) { WorkingDirectory = folder.FullName })!;
        while (!process.WaitForExit(10) && clock.Elapsed < Limit)
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return process.ExitCode == 0 ? new(seconds, peak) : null;
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
