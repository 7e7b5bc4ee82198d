using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Runtime.Placement;

namespace Groebner.Cluster;

/// <summary>The coordinator's link to the cluster: who the workers are, and a way to send each a job.</summary>
internal sealed class Coordinator(ClusterSettings settings, ComputationOptions options, Action<string> say) : IDistributor, IWorkers, IDisposable
{
    private readonly HashSet<string> _refused = [];
    private IHost? _host;
    private Task<MembershipEntry[]>? _refresh;
    private string[] _active = [];
    private long _nextRefresh;
    private (long Jobs, long Characters) _traffic;
    private TimeSpan _processorTimeAtStart;

    public string Version => settings.Version;

    public string Statistics => FormattableString.Invariant(
        $"jobs: {_traffic.Jobs}; for each, {_traffic.Characters / Math.Max(1, _traffic.Jobs)} bytes and {(Environment.CpuUsage.TotalTime - _processorTimeAtStart).TotalMilliseconds / Math.Max(1, _traffic.Jobs):0.0} ms of this process");

    private IHost Host => _host ?? throw new UnreachableException();

    /// <summary>The list is read again every second, in the background. While it cannot be, the last one stands.</summary>
    public IReadOnlyList<string> Active
    {
        get
        {
            if (_refresh is { IsCompletedSuccessfully: true, Result: var members })
            {
                _active = [.. members.Where(member => member.SiloName == Version).Select(member => member.SiloAddress.ToParsableString())];
                foreach (MembershipEntry other in members.Where(member => member.SiloName != Version && _refused.Add(member.SiloAddress.ToParsableString())))
                {
                    say($"refused the worker at {other.SiloAddress.Endpoint}: it is version {other.SiloName}, not {Version}");
                }
            }

            if (_refresh?.IsCompleted != false && Environment.TickCount64 >= _nextRefresh)
            {
                (_refresh, _nextRefresh) = (Hosts.MembersAsync(Host), Environment.TickCount64 + 1000);
            }

            return _active;
        }
    }

    public ISearch<TItem> Start<TNode, TItem>(ISearchTree<TNode, TItem> tree, IEnumerable<string> roots, Computation computation)
    {
        _host ??= settings.Redis is null ? Hosts.StartSilo(settings, options with { Progress = null }, options.CancellationToken) : Hosts.StartClient(settings, say, computation);
        _processorTimeAtStart = Environment.CpuUsage.TotalTime;
        return new RemoteSearch<TNode, TItem>(tree, roots, this, computation);
    }

    public async Task<JobResult> RunAsync(string worker, Job job)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, SiloAddress.FromParsableString(worker));
        JobResult result = await Host.Services.GetRequiredService<IGrainFactory>().GetGrain<IWorkerGrain>(worker).ExploreAsync(job);
        Interlocked.Increment(ref _traffic.Jobs);
        Interlocked.Add(ref _traffic.Characters, job.Recipe.Concat(job.Roots).Concat(result.Lines).Concat(result.Texts).Concat(result.Unexplored).Sum(text => (long)text.Length));
        return result;
    }

    // Nothing is lost if the goodbye is cut short: workers keep no state for a coordinator.
    public void Dispose() => Task.WaitAny([_host?.StopAsync() ?? Task.CompletedTask], millisecondsTimeout: 500);
}
