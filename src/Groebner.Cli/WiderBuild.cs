using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Groebner.Cli;

/// <summary>Lets the baseline native build hand the process over to one with wider vectors. The JIT needs none of this.</summary>
internal static partial class WiderBuild
{
    // The widest first: its name, the runtime's switch that turns it off, and what it adds to the next one.
    private static readonly (string Name, string Switch, string Flags)[] Builds =
    [
        ("x86-64-v4", "DOTNET_EnableAVX512", "avx512f avx512bw avx512cd avx512dq avx512vl"),
        ("x86-64-v3", "DOTNET_EnableAVX2", "avx avx2 bmi1 bmi2 f16c fma movbe"),
    ];

    /// <summary>Returns only if this build is to do the work.</summary>
    public static void SwitchIfPossible(string[] arguments)
    {
        if (RuntimeFeature.IsDynamicCodeSupported || !OperatingSystem.IsLinux() || !X86Base.IsSupported || Avx2.IsSupported || !HasLzcnt() || !File.Exists("/proc/cpuinfo"))
        {
            return;
        }

        // The kernel's list, unlike CPUID, leaves out what it has not enabled.
        string[] flags = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("flags", StringComparison.Ordinal))?.Split(' ') ?? [];
        for (int k = 0; k < Builds.Length; k++)
        {
            if (Array.TrueForAll(Builds[k..], build => Environment.GetEnvironmentVariable(build.Switch) != "0" && build.Flags.Split(' ').All(flags.Contains)))
            {
                string path = $"{Environment.ProcessPath}-{Builds[k].Name}";
                _ = Execute(path, [path, .. arguments, null]);
            }
        }
    }

    // Both wider builds need it, and some kernels leave it out of their list.
    private static bool HasLzcnt() => (X86Base.CpuId(unchecked((int)0x80000001), 0).Ecx & (1 << 5)) != 0;

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string path, string?[] arguments);
}
