using System.Collections.Immutable;

namespace Groebner.Tests;

public class LatticeTests
{
    private static IntegerMatrix AnyMatrix(Random random, int least, int most = 4)
    {
        int columns = random.Next(2, 6);
        return new(Enumerable.Range(0, random.Next(1, 3)).Select(_ => Big(Enumerable.Range(0, columns).Select(_ => random.Next(least, most)))));
    }

    /// <summary>Conti and Traverso's way: eliminate the rows' variables, and one more that inverts them.</summary>
    private static AnyIdeal ByElimination(IntegerMatrix matrix, AnyRing ring)
    {
        string[] rows = [.. Enumerable.Range(0, matrix.RowCount).Select(i => $"t{i}")];
        AnyRing larger = PolynomialRing.Create([.. ring.Variables, .. rows, "s"]);
        AnyIdeal graph = larger.ParseIdeal(ring.Variables.Select((name, j) => $"{name}{Powers(j, -1)} - 1{Powers(j, 1)}").Append($"s*{string.Join("*", rows)} - 1"));
        return ring.ParseIdeal(graph.Eliminate([.. rows, "s"]).Select(f => f.ToString()));

        string Powers(int column, int sign) => string.Concat(rows.Select((name, i) => $"*{name}^{BigInteger.Max(0, sign * matrix.Rows[i][column])}"));
    }

    private static IEnumerable<int[]> Box(int length, int least, int most) =>
        length == 0 ? [[]] : Box(length - 1, least, most).SelectMany(_ => Enumerable.Range(least, most - least + 1), (start, last) => (int[])[.. start, last]);

    [Fact]
    public void The_toric_ideal_is_the_one_that_elimination_gives() => ForSeeds(120, random =>
    {
        IntegerMatrix matrix = AnyMatrix(random, random.Pick(0, -3));
        AnyRing ring = Numbered(matrix.ColumnCount);
        (AnyIdeal toric, AnyIdeal expected, MonomialOrder<RuntimeRing> order) = (ring.ToricIdeal(matrix), ByElimination(matrix, ring), random.Order(ring));
        Assert.Equal(expected.Basis(order), toric.Basis(order));
        Assert.Equal(expected, ring.Ideal(toric.Generators));
        Assert.All(toric.Generators, f => Assert.False(ring.Ideal(toric.Generators.Except([f])).Contains(f)));
    });

    [Fact]
    public void A_lattice_ideal_is_the_saturation_of_its_basis_s_ideal() => ForSeeds(60, random =>
    {
        IntegerMatrix rows = AnyMatrix(random, -3);
        AnyRing ring = Numbered(rows.ColumnCount);
        AnyIdeal binomials = ring.ParseIdeal(rows.Rows.Select(row => $"{Part(row, 1)} - {Part(row, -1)}"));
        Assert.Equal(binomials.Saturate(ring.ParseIdeal(string.Join("*", ring.Variables))), ring.LatticeIdeal(Lattice.SpannedBy(rows)).Basis(ring.Grevlex));
        Assert.Subset(Lattice.SpannedBy(rows).GraverBasis().Select(Text).ToHashSet(), Lattice.SpannedBy(rows).Circuits().Select(Text).ToHashSet());

        static string Part(ImmutableArray<BigInteger> row, int sign) => string.Join("*", row.Select((entry, j) => $"x{j}^{BigInteger.Max(0, sign * entry)}"));
    });

    [Fact]
    public void Graver_and_Hilbert_bases_and_circuits_are_what_a_search_finds() => ForSeeds(60, random =>
    {
        IntegerMatrix matrix = AnyMatrix(random, -1, 3);
        var lattice = Lattice.Kernel(matrix);
        int[][] rows = [.. matrix.Rows.Select(row => row.Select(entry => (int)entry).ToArray())];
        int[][] kernel = [.. Box(matrix.ColumnCount, -4, 4).Where(u => u.Any(entry => entry != 0) && rows.All(row => row.Zip(u, (a, b) => a * b).Sum() == 0)).OrderBy(u => u.Sum(Math.Abs))];
        int[][] minimal = [.. kernel.Where(u => kernel.First(v => v.Zip(u).All(pair => pair.First * pair.Second >= 0 && Math.Abs(pair.First) <= Math.Abs(pair.Second))) == u)];
        AssertSameSet(minimal.Where(u => u.First(entry => entry != 0) > 0).Select(Text), InBox(lattice.GraverBasis()));
        AssertSameSet(minimal.Where(u => u.Min() >= 0).Select(Text), InBox(lattice.HilbertBasis()));

        ImmutableArray<ImmutableArray<BigInteger>> graver = lattice.GraverBasis();
        AssertSameSet(graver.Where(u => !graver.Any(v => Support(v).IsProperSubsetOf(Support(u)))), lattice.Circuits());

        static IEnumerable<string> InBox(IEnumerable<ImmutableArray<BigInteger>> vectors) => vectors.Where(u => u.Max(BigInteger.Abs) <= 4).Select(Text);
        static HashSet<int> Support(ImmutableArray<BigInteger> u) => [.. Enumerable.Range(0, u.Length).Where(j => !u[j].IsZero)];
    });

    // Sturmfels: a Graver vector's degree is at most the rank of the lattice times the greatest circuit's.
    [Fact]
    public void Circuits_lie_in_the_universal_basis_and_that_in_the_Graver_basis() => ForSeeds(40, random =>
    {
        var lattice = Lattice.Kernel(AnyMatrix(random, 1, 6));
        Assert.Subset(lattice.UniversalBasis().Select(Text).ToHashSet(), lattice.Circuits().Select(Text).ToHashSet());
        Assert.Subset(lattice.GraverBasis().Select(Text).ToHashSet(), lattice.UniversalBasis().Select(Text).ToHashSet());
        Assert.All(lattice.GraverBasis(), u => Assert.True(Norm(u) <= lattice.Basis.Length * lattice.Circuits().Max(Norm)));

        static BigInteger Norm(ImmutableArray<BigInteger> u) => u.Aggregate(BigInteger.Zero, (sum, entry) => sum + BigInteger.Abs(entry));
    });

    [Fact]
    public void Primitive_partition_identities_are_as_many_as_published() =>
        Assert.Equal([1, 5, 15, 47, 102, 276, 578], Enumerable.Range(2, 7).Select(n => Lattice.Kernel(new(Big(Enumerable.Range(1, n)))).GraverBasis().Length));

    // The cycles of K(2,40) are its 780 squares; with 80 columns, coordinates share the bits of their masks.
    [Fact]
    public void More_than_64_columns_work()
    {
        var lattice = Lattice.Kernel(new(Enumerable.Range(0, 42).Select(i => Big(Enumerable.Range(0, 80).Select(j => (i < 40 ? j % 40 == i : j / 40 == i - 40) ? 1 : 0)))));
        Assert.Equal((780, 780, 780), (lattice.GraverBasis().Length, lattice.MarkovBasis().Length, lattice.Circuits().Length));
    }

    [Fact]
    public void Entries_widen()
    {
        var lattice = Lattice.Kernel(IntegerMatrix.Parse("1 0 100000000000000000000000; 0 1 3"));
        Assert.All((IEnumerable<ImmutableArray<BigInteger>>[])[lattice.GraverBasis(), lattice.MarkovBasis(), lattice.Circuits()], vectors => Assert.Equal("[[100000000000000000000000,3,-1]]", Text(vectors)));
    }

    [Fact]
    public void A_cone_s_Hilbert_basis_fills_in_its_lattice_points()
    {
        Assert.Equal("[[1,0],[1,1],[2,3],[3,5]]", Text(IntegerMatrix.Parse("1 3; 0 5").HilbertBasisOfColumns()));
        Assert.Equal("[[1,0,1],[1,1,2],[1,2,3]]", Text(IntegerMatrix.Parse("2 1 0; 0 2 0; 2 3 0").HilbertBasisOfColumns()));
        Assert.Throws<InvalidOperationException>(() => IntegerMatrix.Parse("1 -1").HilbertBasisOfColumns());
    }

    [Fact]
    public void Integer_programs_have_the_optimum_that_a_search_finds() => ForSeeds(80, random =>
    {
        var matrix = new IntegerMatrix(AnyMatrix(random, -3).Rows.Select(row => row.AsEnumerable()).ToArray() is var rows ? [Big(rows[0].Select(_ => random.Next(1, 4))), .. rows] : []);
        int[] cost = [.. Enumerable.Range(0, matrix.ColumnCount).Select(_ => random.Next(-5, 6))];
        var program = new IntegerProgram(matrix, cost.Select(entry => (Rational)entry));
        ILookup<string, BigInteger> values = Box(matrix.ColumnCount, 0, 5).ToLookup(x => Text(matrix.Rows.Select(row => Dot(row, Big(x)))), x => Dot(Big(cost), Big(x)));
        Assert.All(Box(matrix.RowCount, -1, 5).Where(_ => random.Next(matrix.RowCount * 2) == 0), b =>
        {
            ProgramResult result = program.Solve(Big(b));
            Assert.Equal(values[Text(b)].Select(value => (Rational?)value).Min(), result.Value);
            Assert.True(result.Solution is not { } x || (x.Min() >= 0 && Text(matrix.Rows.Select(row => Dot(row, x))) == Text(b)));
        });
    });

    [Fact]
    public void Infeasible_and_unbounded_programs_are_told_apart()
    {
        var program = new IntegerProgram(IntegerMatrix.Parse("2 -4"), [-1, 1]);
        Assert.Equal((ProgramStatus.Unbounded, ProgramStatus.Infeasible), (program.Solve([2]).Status, program.Solve([3]).Status));
        Assert.Equal(new Rational(3, 2), new IntegerProgram(IntegerMatrix.Parse("2 -4"), [new(1, 2), 1]).Solve([-2]).Value);

        // The Frobenius number of these coins is 43.
        var nuggets = new IntegerProgram(IntegerMatrix.Parse("6 9 20"), [0, 0, 0]);
        Assert.Equal(43, Enumerable.Range(0, 200).Last(amount => nuggets.Solve([amount]).Status == ProgramStatus.Infeasible));
    }
}
