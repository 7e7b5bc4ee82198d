using System.Diagnostics;

namespace Groebner.Race;

/// <summary>Times each conversion method from grevlex to lex over the rationals, inside this process.</summary>
internal static class Methods
{
    private const int LimitSeconds = 10;

    // Systems from a thesis that compares the walk with FGLM, under its names.
    private static readonly (string Name, string Ring, string Generators)[] Problems =
    [
        ("a1", "Q[x,y,z]", "y4 + xy2z + x2 - 2xy + y2 + z2, xy4 + yz4 - 2x2y - 3, -x3y2 + xyz3 + y4 + xy2z - 2xy"),
        ("a5", "Q[a,b,c]", "a2bc + ab2c + abc2 + abc + ab + ac + bc, a2b2c + ab2c2 + a2bc + abc + bc + a + c, a2b2c2 + a2b2c + ab2c + abc + ac + c + 1"),
        ("a9", "Q[x,y,z]", "2x2 + 3y2 + 7xz + 9yz + 5z2 + 4x, 3x4 + 6y3 + xyz + 3xz2 + 2yz2 + 4z2 + 5, 3y4z + 7x3 + 10z3 + 8xy + 12y2 + 18xz + 12"),
        ("a12", "Q[x,y,z]", "7xy + 3yz + x + 4y + 2z + 10, x3 + x2y + 2y3 + 3xyz + 6y2z + 5xy + yz + 3x + 1, 3x4 + 2x2y2 + 4x2z2 + 5z4 + 3x2y + xyz + 6y2z + xz2"),
        ("td89", "Q[x,y,z,t]", "x8 - z, x10 - t, x31 - x6 - x - y"),
        ("Tran's curve", "Q[x,y,z]", "16 + 3x3 + 16x2z + 14x2y3, 6 + y3z + 17x2z2 + 7xy2z2 + 13x3z2"),
    ];

    public static void PrintTable()
    {
        Console.WriteLine($"| System | Dimension | {string.Join(" | ", ConversionMethod.All.Select(method => $"`{method}`"))} |\n|---|--:|{string.Concat(ConversionMethod.All.Select(_ => "--:|"))}");
        foreach ((string name, string ring, string generators) in Problems)
        {
            AnyIdeal ideal = PolynomialRing.Parse(ring).ParseIdeal(generators.Split(','));
            GroebnerBasis<RuntimeRing> start = ideal.Basis(ideal.Ring.Grevlex), expected = start.ConvertTo(ideal.Ring.Lex);
            IEnumerable<string> cells = ConversionMethod.All.Select(method => method == ConversionMethod.Fglm && ideal.Dimension() > 0 ? "–" : Time(start, expected, method));
            Console.WriteLine($"| {name} | {ideal.Dimension()} | {string.Join(" | ", cells)} |");
        }
    }

    /// <summary>The least number of milliseconds among the runs that fit in half a second.</summary>
    private static string Time(GroebnerBasis<RuntimeRing> start, GroebnerBasis<RuntimeRing> expected, ConversionMethod method)
    {
        double least = double.PositiveInfinity;
        try
        {
            for (var total = Stopwatch.StartNew(); total.ElapsedMilliseconds < 500;)
            {
                var clock = Stopwatch.StartNew();
                GroebnerBasis<RuntimeRing> result = start.ConvertTo(expected.Order, method, new() { TimeLimit = TimeSpan.FromSeconds(LimitSeconds), MemoryLimit = 4L << 30 });
                least = Math.Min(least, clock.Elapsed.TotalMilliseconds);
                if (!result.Equals(expected))
                {
                    return "wrong";
                }
            }

            return $"{least:N0}";
        }
        catch (LimitExceededException exception)
        {
            return exception.Limit == Limit.Time ? $"> {LimitSeconds * 1000:N0}" : "> 4 GiB";
        }
    }
}
