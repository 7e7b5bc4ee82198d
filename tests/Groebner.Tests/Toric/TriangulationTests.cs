namespace Groebner.Tests;

public class TriangulationTests
{
    private static readonly IntegerMatrix TwoTriangles = IntegerMatrix.Parse("4 0 0 2 1 1; 0 4 0 1 2 1; 0 0 4 1 1 2");

    [Theory]
    [InlineData("1 1 1 1; 0 1 2 3", 4)]
    [InlineData("1 1 1 1 1 1 1; 0 1 2 3 4 5 6; 0 1 4 9 16 25 36", 42)]
    [InlineData("1 1 1 1 1 1 1 1; 0 1 0 1 0 1 0 1; 0 0 1 1 0 0 1 1; 0 0 0 0 1 1 1 1", 74)]
    [InlineData("4 0 0 2 1 1; 0 4 0 1 2 1; 0 0 4 1 1 2", 16)]
    [InlineData("1 1 1 0; 0 0 1 0; 2 2 2 0", 2)]
    [InlineData("1 -1 2", 2)]
    [InlineData("0 0", 1)]
    public void Regular_triangulations_are_as_many_as_known(string text, int count)
    {
        var matrix = IntegerMatrix.Parse(text);
        SimplicialComplex[] all = [.. matrix.RegularTriangulations()];
        Assert.Equal((count, count), (all.Length, all.Distinct().Count()));
        Assert.All(all, triangulation => Assert.True(matrix.IsRegularTriangulation(triangulation)));
    }

    [Fact]
    public void The_twisted_triangles_are_not_regular()
    {
        Assert.False(TwoTriangles.IsRegularTriangulation(new(6, [[3, 4, 5], [0, 1, 3], [1, 3, 4], [1, 2, 4], [2, 4, 5], [0, 2, 5], [0, 3, 5]])));
        Assert.False(TwoTriangles.IsRegularTriangulation(new(6, [[3, 4, 5]])));
        Assert.Equal("[[0,1,3,4],[0,2,3,5],[1,2,4,5],[3,4,5]]", Text(TwoTriangles.RegularSubdivision(Big(1, 1, 1, 0, 0, 0))));
    }

    [Fact]
    public void The_secondary_polytope_of_a_hexagon_is_the_associahedron()
    {
        var hexagon = IntegerMatrix.Parse("1 1 1 1 1 1; 0 1 2 3 4 5; 0 1 4 9 16 25");
        Assert.Equal("[1,9,21,14]", Text(hexagon.SecondaryFan().FVector));
        Assert.Equal("[1,9,21,14]", Text(hexagon.SecondaryPolytope().NormalFan().FVector));
        Assert.Equal("[[1,2,2,1],[1,3,0,2],[2,0,3,1],[3,0,0,3]]", Text(IntegerMatrix.Parse("1 1 1 1; 0 1 2 3").SecondaryPolytope().Vertices));
    }

    // Sturmfels: the initial complex is the regular triangulation, which is unimodular exactly if the initial ideal is squarefree.
    [Fact]
    public void The_initial_complex_is_the_regular_triangulation() => ForSeeds(60, random =>
    {
        int count = random.Next(3, 7);
        var matrix = new IntegerMatrix(Enumerable.Range(0, random.Next(2, 4)).Select(i => Big(Enumerable.Range(0, count).Select(_ => i == 0 ? 1 : random.Next(3)))));
        (AnyRing ring, BigInteger[] weight) = (Numbered(count), Big(Enumerable.Range(0, count).Select(_ => random.Next(1, 1 << 30))));
        AnyBasis basis = ring.ToricIdeal(matrix).Basis(ring.Lex.RefinedBy(weight));
        SimplicialComplex complex = basis.InitialComplex();
        Assert.Equal(Text(matrix.RegularSubdivision(weight)), Text(complex.Facets));
        Assert.Equal(basis.LeadingMonomials.All(lead => lead.Max() <= 1), matrix.IsUnimodular(complex));
        Assert.Equal(basis.InitialIdeal().MonomialRadical(), ring.StanleyReisnerIdeal(complex));
        Assert.True(matrix.RegularTriangulations().ToHashSet().SetEquals(basis.Ideal.Fan().Select(cone => cone.Basis.InitialComplex())));
    });

    [Fact]
    public void A_square_s_Stanley_Reisner_ideal_has_its_diagonals()
    {
        var square = new SimplicialComplex(4, [[0, 1], [1, 2], [2, 3], [0, 3], [3]]);
        Assert.Equal(Numbered(4).ParseIdeal("x0*x2", "x1*x3"), Numbered(4).StanleyReisnerIdeal(square));
        Assert.Equal(square, Numbered(4).ParseIdeal("x0^2*x2", "x1*x3^5").StanleyReisnerComplex());
        Assert.Throws<InvalidOperationException>(() => Curve.MonomialRadical());
    }
}
