using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Connections.Security;

namespace Groebner.Cluster;

/// <summary>Sets up Orleans, which does the transport, the membership and the failure detection.</summary>
internal static class Hosts
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(3);

    // One cone can take hours. The coordinator has leases of its own.
    private static readonly TimeSpan NoTimeout = TimeSpan.FromDays(20);

    /// <summary>Starts a worker: in the cluster that Redis knows, or in one of its own.</summary>
    public static IHost StartSilo(ClusterSettings settings, ComputationOptions options, CancellationToken cancellation)
    {
        IPAddress address = settings.EndPoint.Address;
        (int port, int gateway) = settings.EndPoint.Port is > 0 and var given ? (given, given + 1) : FreePorts(address);
        IHost host = Builder().UseOrleans(silo =>
        {
            _ = settings.Redis is { } redis ? silo.UseRedisClustering(clustering => clustering.ConfigurationOptions = redis) : silo.UseDevelopmentClustering(new IPEndPoint(address, port));
            _ = settings.Certificate is { } certificate ? silo.UseTls(tls => RequirePeer(tls, certificate)) : silo;
            silo.ConfigureEndpoints(address, port, gateway)
                .Configure<Orleans.Configuration.ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = settings.Name)
                .Configure<SiloOptions>(own => own.SiloName = settings.Version)
                .Configure<SiloMessagingOptions>(messaging => messaging.ResponseTimeout = NoTimeout)
                .Configure<ClusterMembershipOptions>(membership => membership.ProbeTimeout = membership.IAmAliveTablePublishTimeout = Heartbeat)
                .ConfigureServices(services => services.AddSingleton(new Explorer(settings.Version, options)));
        }).Build();
        return Start(host, "join the cluster", async () =>
        {
            MembershipEntry[] members = settings.Redis is null ? [] : await MembersAsync(host, initialize: true);
            if (Array.Find(members, member => member.SiloName != settings.Version && DateTime.UtcNow - member.IAmAliveTime < 10 * Heartbeat) is { } other)
            {
                throw new InvalidOperationException($"This worker is version {settings.Version}, but the cluster runs version {other.SiloName}.");
            }

            await host.StartAsync(cancellation);
        });
    }

    /// <summary>Connects a coordinator, which is no member: it can die without the cluster noticing. It waits for the first worker.</summary>
    public static IHost StartClient(ClusterSettings settings, Action<string> say, Computation computation)
    {
        int refusals = 0;
        IHost host = Builder().UseOrleansClient(client =>
        {
            _ = settings.Certificate is { } certificate ? client.UseTls(tls => RequirePeer(tls, certificate)) : client;
            client.UseRedisClustering(clustering => clustering.ConfigurationOptions = settings.Redis)
                .Configure<Orleans.Configuration.ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = settings.Name)
                .Configure<ClientMessagingOptions>(messaging => messaging.ResponseTimeout = NoTimeout)
                .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = Heartbeat)
                .UseConnectionRetryFilter(async (_, cancellation) =>
                {
                    await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
                    return ++refusals < 3;
                });
        }).Build();
        return Start(host, "reach a worker; check that it runs, and has the same certificate", async () =>
        {
            for (bool isFirst = true; (await MembersAsync(host, initialize: isFirst)).Length == 0; isFirst = false)
            {
                computation.Check();
                (isFirst ? say : null)?.Invoke("waiting for a worker");
                await Task.Delay(TimeSpan.FromSeconds(0.2));
            }

            await host.StartAsync(computation.Options.CancellationToken);
        });
    }

    /// <summary>The active workers. The name of each is its version.</summary>
    public static async Task<MembershipEntry[]> MembersAsync(IHost host, bool initialize = false)
    {
        IMembershipTable table = host.Services.GetRequiredService<IMembershipTable>();
        await (initialize ? table.InitializeMembershipTableAsync(tryInitTableVersion: true) : Task.CompletedTask);
        return [.. (await table.ReadAllAsync()).Members.Select(member => member.Item1).Where(member => member.Status == SiloStatus.Active)];
    }

    private static IHostBuilder Builder() => new HostBuilder().ConfigureServices(services => services.AddSingleton<IHostLifetime, QuietLifetime>());

    private static IHost Start(IHost host, string goal, Func<Task> start)
    {
        try
        {
            start().GetAwaiter().GetResult();
            return host;
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or LimitExceededException))
        {
            throw new IOException($"Cannot {goal}: {exception.Message}", exception);
        }
    }

    // The one shared certificate is the whole of the trust, so neither authorities nor names matter.
    private static void RequirePeer(TlsOptions tls, X509Certificate2 own)
    {
        tls.LocalCertificate = own;
        tls.RemoteCertificateMode = tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (peer, _, _) => peer.RawDataMemory.Span.SequenceEqual(own.RawDataMemory.Span);
        tls.OnAuthenticateAsClient = (_, client) => client.TargetHost = "groebner";
    }

    private static (int, int) FreePorts(IPAddress address)
    {
        using TcpListener first = new(address, 0), second = new(address, 0);
        first.Start();
        second.Start();
        return (((IPEndPoint)first.LocalEndpoint).Port, ((IPEndPoint)second.LocalEndpoint).Port);
    }

    /// <summary>Leaves signals to the tool, which the default lifetime would take over.</summary>
    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
