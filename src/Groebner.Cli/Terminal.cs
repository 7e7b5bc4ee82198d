using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Groebner.Cli;

/// <summary>What the tool knows of the world around it. Tests give it streams of their own.</summary>
/// <param name="Input">Opens standard input.</param>
/// <param name="Output">Where answers go.</param>
/// <param name="Messages">Opens the writer for errors, traces and progress.</param>
/// <param name="ShowsProgress">Tells whether messages go to a terminal.</param>
/// <param name="Interruption">Set by Ctrl-C.</param>
internal sealed record Terminal(Func<Stream> Input, Stream Output, Func<TextWriter> Messages, Func<bool> ShowsProgress, CancellationToken Interruption)
{
    /// <summary>Runs a program on the process's own streams. The first Ctrl-C asks it to stop, and a second ends it.</summary>
    public static int Run(Func<Terminal, int> program)
    {
        using var interruption = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using Stream output = StandardOutput();
        return program(new(Console.OpenStandardInput, output, () => Console.Error, () => !Console.IsErrorRedirected, interruption.Token));

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }
    }

    // The console's stream hides a closed pipe, and the run would go on for nobody. A file stream reports it, but keeps its own offset in files.
    private static Stream StandardOutput() => !OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
        ? pipe
        : Console.OpenStandardOutput();
}
