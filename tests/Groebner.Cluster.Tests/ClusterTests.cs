using System.Diagnostics;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Groebner.Cli;
using static Groebner.Tests.LoopbackCluster;

namespace Groebner.Tests;

public partial class ClusterTests
{
    private const string Small = "Q[a,b,c]{a^2 + 2b + c^3, b^2 + 2c + a^3, c^2 + 2a + b^3}{(1,2,0)}";

    // The rational normal curve of degree 7, whose fan has some tens of thousands of cones.
    private static readonly string Large = $"Q[a,b,c,d,e,f,g,h]{{{string.Join(",",
        from i in Enumerable.Range('a', 7) from j in Enumerable.Range(i + 1, 'g' - i) select $"{(char)i}*{(char)(j + 1)} - {(char)(i + 1)}*{(char)j}")}}}";

    [Theory]
    [InlineData(Small, "fan", "fan")]
    [InlineData(Small, "fan --symmetry", "fan --symmetry")]
    [InlineData("3 7\n1 1 1 1 1 1 1\n0 1 2 0 1 2 1\n0 0 0 1 1 1 2", "triangulations", "toric triangulations")]
    public void With_no_settings_the_answer_is_the_local_tool_s(string input, string distributed, string local)
    {
        using var scratch = new Scratch();
        string file = scratch.Write("input", input);
        using Process cluster = Repository.Start("Groebner.Cluster", "groebner-cluster", [.. distributed.Split(' '), file]);
        Assert.Equal(Local([.. local.Split(' '), file]), Items(Finish(cluster)));
    }

    [RedisFact]
    public void No_cone_is_lost_when_a_worker_and_the_coordinator_are_killed()
    {
        using var cluster = new LoopbackCluster();
        (string file, string checkpoint) = (cluster.Scratch.Write("input", Large), cluster.Scratch["run"]);
        (Process doomed, _) = (cluster.StartWorker(), cluster.StartWorker());

        // The coordinator gets on only as far as its answer is read, so each kill falls in mid-run.
        Process coordinator = cluster.Start("fan", file, "--checkpoint", checkpoint);
        ReadUntilSavedPasses(0);
        doomed.Kill();
        cluster.StartWorker();
        ReadUntilSavedPasses(Repository.Saved(checkpoint));
        coordinator.Kill();
        coordinator.WaitForExit();

        string[] expected = Local("fan", file);
        Assert.InRange(Repository.Saved(checkpoint), 1, expected.Length - 3);
        Assert.Equal(expected, Items(Finish(cluster.Start("fan", file, "--checkpoint", checkpoint))));

        void ReadUntilSavedPasses(long nodes) => Repository.WaitUntil(() => coordinator.StandardOutput.Read(new char[4096]) > 0 && Repository.Saved(checkpoint) > nodes);
    }

    [RedisFact]
    public void A_peer_without_the_certificate_is_turned_away()
    {
        using var cluster = new LoopbackCluster();
        (string file, string right, string wrong) = (cluster.Scratch.Write("input", Small), cluster.Scratch.Write("right.pem", Certificate()), cluster.Scratch.Write("wrong.pem", Certificate()));
        cluster.StartWorker("--certificate", right);
        Process[] strangers = [cluster.Start("fan", file), cluster.Start("fan", file, "--certificate", wrong)];
        Assert.All(strangers.Select(Finish), run => Assert.Equal((2, "", true), (run.ExitCode, run.Output, run.Messages.Contains("certificate", StringComparison.Ordinal))));
        cluster.StartWorker("--certificate", right);
        Assert.Equal(Local("fan", file), Items(Finish(cluster.Start("fan", file, "--certificate", right))));

        static string Certificate()
        {
            using var key = RSA.Create(2048);
            using X509Certificate2 certificate = new CertificateRequest("CN=groebner", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
            return $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}";
        }
    }

    [RedisFact]
    public void A_worker_of_another_version_is_refused()
    {
        using var cluster = new LoopbackCluster();
        cluster.StartWorker();
        var other = new ClusterSettings(StackExchange.Redis.ConfigurationOptions.Parse(cluster.Redis), "groebner", null) { Version = "0.0.1" };
        Assert.Contains("version 0.0.1", Assert.Throws<IOException>(() => Hosts.StartSilo(other, new(), default)).Message, StringComparison.Ordinal);
        Assert.Contains("version 0.0.1", new Explorer("0.0.1", new()).Run(new("0.0.2", ["fan"], [], TimeSpan.Zero, false, null)).Failure, StringComparison.Ordinal);
    }

    // Only the options are read: nothing is opened.
    [Theory]
    [InlineData("--redis localhost", true)]
    [InlineData("--redis localhost --address 192.0.2.1", false)]
    [InlineData("--redis 192.0.2.1:6379", false)]
    [InlineData("--redis localhost --address 192.0.2.1 --trusted-network", true)]
    public void An_address_beyond_loopback_needs_TLS_or_a_trusted_network(string arguments, bool isAllowed)
    {
        var command = new System.CommandLine.Command("worker");
        var options = new ClusterOptions(command, isWorker: true);
        Assert.Equal(isAllowed ? null : typeof(ArgumentException), Record.Exception(() => options.Read(command.Parse(arguments)))?.GetType());
    }

    [Fact]
    public void The_documented_commands_are_valid()
    {
        System.CommandLine.Command root = ClusterCommands.Root(new Terminal(() => Stream.Null, Stream.Null, () => TextWriter.Null, () => false, default));
        string[] lines = [.. File.ReadLines(Path.Combine(Repository.Root, "docs/cluster.md")).Where(line => line.StartsWith("groebner-cluster ", StringComparison.Ordinal))];
        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Empty(root.Parse(line["groebner-cluster ".Length..]).Errors));
    }

    private static string[] Local(params string[] arguments)
    {
        using Process tool = Repository.Start("Groebner.Cli", "groebner", arguments);
        return Items(Finish(tool));
    }

    private static string[] Items((int ExitCode, string Output, string Messages) run)
    {
        Assert.True(run.ExitCode == 0, run.Messages);
        return [.. Item().Matches(run.Output).Select(item => item.Value).Order(StringComparer.Ordinal)];
    }

    [GeneratedRegex(@"^# weight[^}]*}|^(# |\{\{).*", RegexOptions.Multiline)]
    private static partial Regex Item();
}
