namespace Groebner.Tests;

public class OrderTests
{
    private static readonly AnyRing Space = PolynomialRing.Parse("Q[x,y,z]");

    [Theory]
    [InlineData("lex", "-5*x^3 + 7*x^2*z^2 + 4*x*y^2*z + 4*z^2")]
    [InlineData("grlex", "7*x^2*z^2 + 4*x*y^2*z - 5*x^3 + 4*z^2")]
    [InlineData("GREVLEX", "4*x*y^2*z + 7*x^2*z^2 - 5*x^3 + 4*z^2")]
    [InlineData("weight(1/10, 0.4, 1/2), lex", "4*x*y^2*z + 7*x^2*z^2 + 4*z^2 - 5*x^3")]
    public void Terms_fall_as_in_the_textbook(string order, string expected) => Assert.Equal(expected, Space.Parse("4xy^2z + 4z^2 - 5x^3 + 7x^2z^2").ToString(Space.ParseOrder(order)));

    [Theory]
    [InlineData("weight(1,-2,3), lex", "GB0001", 8, "'y' a negative weight")]
    [InlineData("weight(0,0,0), lex", "GB0001", 8, "no positive")]
    [InlineData("matrix(1 1 0; 1 0 0; 0 0 -1)", "GB0002", 22, "'z'")]
    [InlineData("matrix(1 1 1; 2 2 2; 1 0 0)", "GB0003", 1, "y and z tie")]
    [InlineData("weight(1,2), lex", "GB0004", 8, "has 3 variables")]
    [InlineData("grevlx", "GB0005", 1, "did you mean 'grevlex'")]
    [InlineData("lex lex", "GB0005", 5, "','")]
    [InlineData("lex(x,y,w)", "GB0006", 9, "'w'")]
    [InlineData("lex(x,y,x)", "GB0007", 9, "twice")]
    public void A_faulty_order_names_its_place_and_cause(string text, string code, int column, string cause)
    {
        ParseException fault = Assert.Throws<ParseException>(() => Space.ParseOrder(text));
        Assert.Equal((code, column), (fault.Code, fault.Column));
        Assert.Contains(cause, fault.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Comparison_is_right_for_weights_and_exponents_of_any_size() => ForSeeds(500, random =>
    {
        BigInteger huge = BigInteger.Pow(10, random.Next(80));
        BigInteger[][] rows = [[huge + random.Next(3), huge + 1, random.Next(1, 3)], [-huge, random.Next(-2, 3), huge], [1, 0, 0], [0, 1, 0], [0, 0, 1]];
        int top = random.Pick(3, int.MaxValue);
        ExponentVector a = [top - random.Next(3), random.Next(3), random.Next(3)], b = [top - random.Next(3), random.Next(3), random.Pick(0, 1, top)];
        Assert.Equal(rows.Select(row => (Dot(row, Big(a)) - Dot(row, Big(b))).Sign).FirstOrDefault(sign => sign != 0), Space.Order(rows).Compare(a, b));
    });

    [Fact]
    public void Matrices_of_one_order_are_equal()
    {
        MonomialOrder<RuntimeRing> twin = Space.ParseOrder("matrix(2 2 2; 4 4 4; 1 1 0; 1 0 0)");
        Assert.True(twin == Space.Grevlex && twin.GetHashCode() == Space.Grevlex.GetHashCode() && twin != Space.Grlex);
        Assert.Equal(Space.Grlex, Space.Lex.RefinedBy(1, 1, 1));
        Assert.Throws<ArgumentException>(() => Space.Lex.RefinedBy(1, -1, 1));
    }

    [Theory]
    [InlineData("grevlex", true, true, "[]")]
    [InlineData("weight(2,1,5), lex", false, true, "[]")]
    [InlineData("lex(y,x,z)", false, false, "[[y],[x,y]]")]
    [InlineData("grevlex(x,z), lex(y)", false, false, "[[x,z]]")]
    public void An_order_knows_its_kind(string text, bool graded, bool archimedean, string eliminated)
    {
        MonomialOrder<RuntimeRing> order = Space.ParseOrder(text);
        Assert.Equal((graded, archimedean, eliminated), (order.IsGraded, order.IsArchimedean, Text(order.EliminatedBlocks)));
    }
}
