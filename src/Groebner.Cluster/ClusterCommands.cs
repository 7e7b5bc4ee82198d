using Microsoft.Extensions.Hosting;

namespace Groebner.Cluster;

internal static class ClusterCommands
{
    public static Command Root(Terminal terminal) =>
        Tool.Root("groebner-cluster", "Gröbner fans and regular triangulations across machines.", [Worker(terminal), Fan(terminal), Triangulations(terminal)]);

    private static Command Worker(Terminal terminal)
    {
        var command = new Command("worker", "Joins a cluster, and works for it until it is stopped.\nExample: groebner-cluster worker --redis localhost:6379");
        var cluster = new ClusterOptions(command, isWorker: true);
        var threads = new Option<int>("--threads") { Description = "The most threads to use", DefaultValueFactory = _ => Environment.ProcessorCount };
        command.Options.Add(threads);
        command.SetAction(parsed =>
        {
            using IHost silo = Hosts.StartSilo(cluster.Read(parsed), new() { Threads = parsed.GetValue(threads) }, terminal.Interruption);
            terminal.Messages().WriteLine("joined the cluster");
            silo.WaitForShutdownAsync(terminal.Interruption).GetAwaiter().GetResult();
            if (!terminal.Interruption.IsCancellationRequested)
            {
                throw new IOException("The cluster has declared this worker dead; start it again.");
            }
        });
        return command;
    }

    private static ToolCommand Fan(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "fan", "As 'groebner fan', on a cluster.", "groebner-cluster fan minors.txt --count --redis localhost:6379", FanCommand.Formats) { TakesSubmodules = true };
        var fan = new FanCommand(command);
        return Distributed(command, (run, coordinator) => fan.Run(run, run.Ideal, coordinator));
    }

    private static ToolCommand Triangulations(Terminal terminal)
    {
        var command = new ToolCommand(terminal, "triangulations", "As 'groebner toric triangulations', on a cluster.", "groebner-cluster triangulations grid.mat --count", OutputFormat.Text, OutputFormat.Json)
        {
            ReadsMatrix = true,
        };
        return Distributed(command, new TriangulationsCommand(command).Run);
    }

    private static ToolCommand Distributed(ToolCommand command, Action<Invocation, IDistributor> action)
    {
        var cluster = new ClusterOptions(command, isWorker: false);
        Option<bool> statistics = command.Flag("--statistics", "At the end, show what the jobs cost the coordinator");
        return command.Does(run =>
        {
            using var coordinator = new Coordinator(cluster.Read(run.Parsed), run.Options, run.Progress.Trace);
            action(run, coordinator);
            if (run[statistics])
            {
                run.Progress.Trace(coordinator.Statistics);
            }
        });
    }
}
