// The moves that connect all 3 × 3 contingency tables with given row and column sums, as a Markov chain needs them.
using Groebner;

Console.WriteLine($"{Table.Independence.Generators.Length} moves suffice:");
foreach (Polynomial<Table> move in Table.Independence.Generators)
{
    (ExponentVector plus, ExponentVector minus) = (move.Terms()[0].Monomial, move.Terms()[1].Monomial);
    IEnumerable<string> rows = plus.Zip(minus, (up, down) => $"{up - down,2}").Chunk(3).Select(row => string.Join(" ", row));
    Console.WriteLine($"  {string.Join("  |", rows)}    {move}");
}

[PolynomialRing("a1", "a2", "a3", "b1", "b2", "b3", "c1", "c2", "c3")]
internal sealed partial class Table
{
    // The first three rows take a table to its row sums, and the last three to its column sums.
    [ToricIdeal("""
        1 1 1  0 0 0  0 0 0;
        0 0 0  1 1 1  0 0 0;
        0 0 0  0 0 0  1 1 1;
        1 0 0  1 0 0  1 0 0;
        0 1 0  0 1 0  0 1 0;
        0 0 1  0 0 1  0 0 1
        """)]
    public static partial Ideal<Table> Independence { get; }
}
