namespace Groebner;

/// <summary>What a file in gfan's or msolve's format holds. The content decides which it is.</summary>
/// <param name="Ring">The ring, or the free module if the file holds vectors.</param>
/// <param name="Generators">The polynomials.</param>
/// <param name="Permutations">The symmetries that follow them, if any.</param>
internal sealed record IdealFile(Ring Ring, Terms[] Generators, int[][]? Permutations)
{
    /// <summary>Reads a file. The ring may be given for a file that has no header.</summary>
    public static IdealFile Parse(string text, string fileName, Ring? ring, ParseLimits limits, Computation computation) =>
        ParseException.Reading(text, () => new IdealReader(new(text), limits, computation).Read(ring), fileName);
}
