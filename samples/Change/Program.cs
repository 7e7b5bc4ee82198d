// Making change with the fewest coins. With these values, always taking the largest coin is not the best way.
using Groebner;

var coins = IntegerMatrix.Parse("1 10 25 40");
var fewestCoins = new IntegerProgram(coins, [1, 1, 1, 1]);
foreach (int amount in (int[])[30, 50, 99, 1_000_003])
{
    ProgramResult change = fewestCoins.Solve([amount]);
    IEnumerable<string> parts = change.Solution!.Value.Zip(coins.Rows[0]).Where(part => part.First > 0).Select(part => $"{part.First} x {part.Second}");
    Console.WriteLine($"{amount} = {string.Join(" + ", parts)}, {change.Value} coins");
}
