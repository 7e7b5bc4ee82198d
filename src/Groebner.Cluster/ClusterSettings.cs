using System.Net;
using System.Reflection;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using StackExchange.Redis;

namespace Groebner.Cluster;

/// <summary>How a process finds its cluster and whom it trusts.</summary>
/// <param name="Redis">Where membership is kept; or null for a cluster inside this process.</param>
/// <param name="Name">The cluster's name, so that one Redis can serve several.</param>
/// <param name="Certificate">The certificate that every member must present, if connections use TLS.</param>
internal sealed record ClusterSettings(ConfigurationOptions? Redis, string Name, X509Certificate2? Certificate)
{
    /// <summary>Where a worker listens. Coordinators reach it on the next port. Port 0 stands for any two that are free.</summary>
    public IPEndPoint EndPoint { get; init; } = new(IPAddress.Loopback, 0);

    /// <summary>Trees and their lines are the same only within one build of the library.</summary>
    public string Version { get; init; } = typeof(Rational).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";
}

/// <summary>The command-line options for <see cref="ClusterSettings"/>.</summary>
internal sealed class ClusterOptions
{
    private readonly Option<string> _redis = new("--redis") { Description = "The Redis server that keeps the membership, as a connection string" };
    private readonly Option<string> _name = new("--cluster") { Description = "The cluster's name", DefaultValueFactory = _ => "groebner" };
    private readonly Option<string> _certificate = new("--certificate") { Description = "A PEM file with the certificate and the key that all members share, for mutual TLS" };
    private readonly Option<bool> _trusted = new("--trusted-network") { Description = "Allow addresses beyond loopback without TLS" };
    private readonly Option<string> _address = new("--address") { Description = "The address to listen on [default: 127.0.0.1]" };
    private readonly Option<int> _port = new("--port") { Description = "The first of two ports to listen on [default: any]" };

    public ClusterOptions(Command command, bool isWorker)
    {
        _redis.Required = isWorker;
        foreach (Option option in (Option[])[_redis, _name, _certificate, _trusted, .. isWorker ? (Option[])[_address, _port] : []])
        {
            command.Options.Add(option);
        }
    }

    public ClusterSettings Read(ParseResult parsed)
    {
        ConfigurationOptions? redis = parsed.GetValue(_redis) is { } text ? ConfigurationOptions.Parse(text) : null;
        (string address, int port) = (parsed.GetValue(_address) ?? "127.0.0.1", parsed.GetValue(_port));
        if (!IPAddress.TryParse(address, out IPAddress? own) || own.Equals(IPAddress.Any) || own.Equals(IPAddress.IPv6Any) || port is < 0 or >= IPEndPoint.MaxPort)
        {
            throw new ArgumentException("--address needs an IP address at which the other members reach this one, and --port a number below 65535.");
        }

        bool isLocal = IPAddress.IsLoopback(own) && redis?.EndPoints.All(IsLoopback) != false;
        X509Certificate2? certificate = parsed.GetValue(_certificate) is { } file ? Load(file) : null;
        return isLocal || certificate is not null || parsed.GetValue(_trusted)
            ? new(redis, parsed.GetValue(_name)!, certificate) { EndPoint = new(own, port) }
            : throw new ArgumentException("An address beyond loopback needs --certificate for mutual TLS, or --trusted-network if everyone who can reach it may use it.");
    }

    private static bool IsLoopback(EndPoint endPoint) => endPoint is DnsEndPoint { Host: "localhost" } || (endPoint is IPEndPoint { Address: var address } && IPAddress.IsLoopback(address));

    // Windows uses a key for TLS only after a round trip through PKCS #12.
    private static X509Certificate2 Load(string file)
    {
        try
        {
            using var certificate = X509Certificate2.CreateFromPemFile(file);
            return X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (CryptographicException exception)
        {
            throw new ArgumentException($"{file}: this is not a PEM file with a certificate and its key. {exception.Message}");
        }
    }
}
