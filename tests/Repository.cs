using System.Diagnostics;

namespace Groebner.Tests;

/// <summary>The checkout that the tests run in, and the programs that were built beside them.</summary>
internal static class Repository
{
    public static string Root { get; } = Ancestors(AppContext.BaseDirectory).First(folder => File.Exists(Path.Combine(folder, "Groebner.sln")));

    public static string[] Files(string folder, string pattern) => Directory.GetFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories);

    /// <summary>Starts a program of the solution, in the configuration of the tests.</summary>
    public static Process Start(string project, string assembly, params IEnumerable<string> arguments)
    {
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        string program = Path.Combine(own.Parent!.Parent!.FullName, project, own.Name, assembly + ".dll");
        return Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [program, .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
    }

    /// <summary>Waits for something that another process does. The deadline only keeps a broken test from hanging.</summary>
    public static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(3), "The condition never came true.");
        }
    }

    /// <summary>The number of nodes that a checkpoint has saved.</summary>
    public static long Saved(string directory)
    {
        string state = Path.Combine(directory, "state");
        using StreamReader? reader = File.Exists(state) ? new(new FileStream(state, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)) : null;
        return reader is null ? -1 : long.Parse(reader.ReadToEnd().Split('\n')[2].Split(' ')[1], System.Globalization.CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Ancestors(string? folder) => folder is null ? [] : [folder, .. Ancestors(Path.GetDirectoryName(folder))];
}

/// <summary>A folder that goes when the test ends.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("groebner").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
