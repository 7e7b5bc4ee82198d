namespace Groebner.Race;

/// <summary>The standard families of problems, and seeded random ones.</summary>
internal static class Systems
{
    public static AnyIdeal Cyclic(int n, int p) => Of(n, p, Upto(n).Select(length =>
        length == 0 ? $"{Product(Upto(n))} - 1" : Sum(Upto(n).Select(start => Product(Enumerable.Range(start, length).Select(i => i % n))))));

    public static AnyIdeal Katsura(int n, int p)
    {
        IEnumerable<int> both = Enumerable.Range(-n, (2 * n) + 1);
        return Of(n + 1, p, Upto(n).Select(m => $"{Sum(both.Where(l => Math.Abs(m - l) <= n).Select(l => Product([Math.Abs(l), Math.Abs(m - l)])))} - x{m}")
            .Prepend($"{Sum(both.Select(l => $"x{Math.Abs(l)}"))} - 1"));
    }

    public static AnyIdeal Eco(int n, int p) =>
        Of(n, p, Upto(n - 1).Select(k => $"x{n - 1}*({Sum(Upto(n - k - 2).Select(i => Product([i, i + k + 1])).Append($"x{k}"))}) - {k + 1}").Append($"{Sum(Upto(n - 1).Select(i => $"x{i}"))} + 1"));

    public static AnyIdeal Noon(int n, int p) => Of(n, p, Upto(n).Select(i => $"10*x{i}*({Sum(Upto(n).Where(j => j != i).Select(j => $"x{j}^2"))}) - 11*x{i} + 10"));

    public static AnyIdeal Reimer(int n, int p) => Of(n, p, Upto(n).Select(i => $"{Sum(Upto(n).Select(j => $"{(j % 2 == 0 ? 2 : -2)}*x{j}^{i + 2}"))} - 1"));

    /// <summary>Polynomials of some degrees with all terms, whose coefficients are random up to a bound.</summary>
    public static AnyIdeal Dense(int n, int p, int bound, params int[] degrees)
    {
        var random = new Random(1);
        PolynomialRing<RuntimeRing> ring = Of(n, p, []).Ring;
        return ring.Ideal([.. degrees.Select(degree => ring.Polynomial(ring.Ideal().Basis(ring.Lex).StandardMonomials().TakeWhile(monomial => monomial.Degree <= degree)
            .Select(monomial => new Term<ExponentVector>(random.Next(-bound, bound), monomial))))]);
    }

    /// <summary>The graph of a random bicubic patch in the parameters x0 and x1.</summary>
    public static AnyIdeal Bicubic()
    {
        var random = new Random(1);
        return Of(5, 0, [.. Upto(3).Select(axis => $"x{axis + 2} = {Sum(Upto(16).Select(k => $"{random.Next(-9, 10)}*x0^{k / 4}*x1^{k % 4}"))}")]);
    }

    /// <summary>The minors of a size of a matrix of variables.</summary>
    public static AnyIdeal Minors(int size, int rows, int columns)
    {
        return Of(rows * columns, 0, Subsets(rows, size).SelectMany(_ => Subsets(columns, size), Determinant));

        string Determinant(int[] r, int[] c) => r.Length == 0 ? "1" : Sum(c.Select((j, k) => $"{(k % 2 == 0 ? 1 : -1)}*x{(r[0] * columns) + j}*({Determinant(r[1..], [.. c.Where(other => other != j)])})"));
    }

    /// <summary>The map from a table to all its sums along one axis.</summary>
    public static int[][] Table(params int[] sizes)
    {
        int[][] cells = Grid(sizes);
        return [.. Upto(sizes.Length).SelectMany(axis => cells.Where(cell => cell[axis] == 0).Select(line =>
            Array.ConvertAll(cells, cell => Upto(sizes.Length).All(i => i == axis || cell[i] == line[i]) ? 1 : 0)))];
    }

    /// <summary>The equations of magic squares: each row, column and diagonal has the first row's sum.</summary>
    public static int[][] Magic(int n)
    {
        int[][] lines = [.. Table(n, n).Reverse(), [.. Upto(n * n).Select(k => k / n == k % n ? 1 : 0)], [.. Upto(n * n).Select(k => (k / n) + (k % n) == n - 1 ? 1 : 0)]];
        return [.. lines[1..].Select(line => lines[0].Zip(line, (a, b) => a - b).ToArray())];
    }

    public static int[][] Grid(params int[] sizes) => sizes.Length == 0 ? [[]] : [.. Upto(sizes[0]).SelectMany(_ => Grid(sizes[1..]), (first, rest) => (int[])[first, .. rest])];

    public static AnyIdeal Of(int n, int p, IEnumerable<string> generators) => PolynomialRing.Create(Upto(n).Select(i => $"x{i}"), p).ParseIdeal(generators);

    private static IEnumerable<int> Upto(int n) => Enumerable.Range(0, n);

    private static string Sum(IEnumerable<string> terms) => string.Join(" + ", terms);

    private static string Product(IEnumerable<int> variables) => string.Join("*", variables.Select(i => $"x{i}"));

    private static IEnumerable<int[]> Subsets(int n, int size) => size == 0 ? [[]] : Upto(n).SelectMany(last => Subsets(last, size - 1), (last, rest) => (int[])[.. rest, last]);
}
