namespace Groebner.Tests;

public class SampleTests
{
    [Theory]
    [InlineData("Walk", "wall at (47, 30, 13)", "wall at (28, 11, 11)", "The fan has 7 cones")]
    [InlineData("Bisector", "68 terms")]
    [InlineData("Teapot", "degree 9", "its equation gives 0.")]
    [InlineData("RobotArm", "(7/2, 2): 2", "74.286")]
    [InlineData("Change", "30 = 3 x 10, 3 coins")]
    [InlineData("Tables", "9 moves")]
    [InlineData("Modules", "9 marked bases", "wall at")]
    public void A_sample_prints_its_known_results(string name, params string[] expected)
    {
        using var sample = Repository.Start(name, name);
        string output = sample.StandardOutput.ReadToEnd();
        Assert.All(expected, text => Assert.Contains(text, output, StringComparison.Ordinal));
    }
}
