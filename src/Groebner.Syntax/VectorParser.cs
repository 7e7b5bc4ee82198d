namespace Groebner.Syntax;

/// <summary>Reads vectors of polynomials, written as <c>[x + y, 0]</c>.</summary>
internal static class VectorParser
{
    /// <summary>Reads a text that is one vector, of a given length if that is known.</summary>
    public static Expansion[] Parse(string text, int? length, Variables variables, int characteristic, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        Expansion[] vector = Read(scanner, new(scanner, variables, characteristic, limits), length, limits);
        return scanner.AtEnd ? vector : throw scanner.Unexpected("the end of the vector");
    }

    public static Expansion[] Read(Scanner scanner, PolynomialParser parser, int? length, ParseLimits limits)
    {
        int start = scanner.Next();
        List<Expansion> components = [];
        scanner.Expect('[');
        do
        {
            components.Add(components.Count < limits.Variables
                ? parser.Read()
                : throw new FaultException(FaultKind.Limit, scanner.Since(start), FormattableString.Invariant($"the vector passes the limit of {limits.Variables:N0} components (Variables)")));
        }
        while (scanner.Take(','));
        scanner.Expect(']');
        return components.Count == (length ?? components.Count)
            ? [.. components]
            : throw new FaultException(FaultKind.RowLength, scanner.Since(start), $"this vector has {components.Count} components, but the module has rank {length}");
    }
}
