using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Groebner.Tests;

/// <summary>A test that needs <c>redis-server</c>, and is left out on a machine without it.</summary>
internal sealed class RedisFactAttribute : FactAttribute
{
    public RedisFactAttribute()
    {
        bool isInstalled = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, "redis-server")));
        Skip ??= isInstalled ? null : "redis-server is not installed";
    }
}

/// <summary>A Redis server of the test's own on loopback, and the processes that the test starts. All end with it.</summary>
internal sealed class LoopbackCluster : IDisposable
{
    private readonly List<Process> _processes = [];

    public LoopbackCluster()
    {
        using (var listener = new TcpListener(IPAddress.Loopback, 0))
        {
            listener.Start();
            Redis = listener.LocalEndpoint.ToString()!;
        }

        _processes.Add(Process.Start(new ProcessStartInfo("redis-server", ["--bind", "127.0.0.1", "--port", Redis.Split(':')[1], "--save", "", "--dir", Scratch.Folder]) { RedirectStandardOutput = true })!);
        Repository.WaitUntil(() => _processes[0].StandardOutput.ReadLine()!.Contains("Ready to accept", StringComparison.OrdinalIgnoreCase));
    }

    public Scratch Scratch { get; } = new();

    public string Redis { get; }

    public static (int ExitCode, string Output, string Messages) Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), messages = process.StandardError.ReadToEndAsync();
        Repository.WaitUntil(() => process.HasExited);
        return (process.ExitCode, output.Result, messages.Result);
    }

    public Process Start(params string[] arguments)
    {
        _processes.Add(Repository.Start("Groebner.Cluster", "groebner-cluster", [.. arguments, "--redis", Redis]));
        return _processes[^1];
    }

    public Process StartWorker(params string[] more)
    {
        Process worker = Start(["worker", "--threads", "1", .. more]);
        Assert.Equal("joined the cluster", worker.StandardError.ReadLine());
        return worker;
    }

    public void Dispose()
    {
        foreach (Process process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        Scratch.Dispose();
    }
}
