namespace Groebner;

/// <summary>The standard walk's path: the segment from a weight in the current cone to the target's first row.</summary>
/// <param name="start">The weight.</param>
/// <param name="target">The target order.</param>
/// <param name="depth">
/// Inside the last wall of another path, the number of the target's rows for which the basis is homogeneous.
/// The segment then leads to the next row, and stops just short of it.
/// </param>
internal sealed class StraightPath(BigInteger[] start, Order target, int depth = 0) : IPath
{
    private bool _started;
    private bool _arrived;

    /// <summary>The last wall before the end, or else the start.</summary>
    public BigInteger[] Position { get; private set; } = start;

    private BigInteger[] End => target.Rows[depth];

    public Wall? Next(MarkedBasis basis)
    {
        // The start comes first: it may lie on a wall itself.
        BigInteger[] next = _started && !_arrived ? FirstExit(basis, Position) : Position;
        bool isFirst = !_started, isEnd = next.AsSpan().SequenceEqual(End) && !(isFirst && depth > 0);
        if (_arrived || (isEnd && depth > 0))
        {
            return null;
        }

        (_started, _arrived, Position) = (true, isEnd, isEnd ? Position : next);
        return isEnd ? new([End], target) { Approach = isFirst || target.IsArchimedean ? null : Position } : new([next], target.After([.. target.Rows[..depth], next]));
    }

    // The segment leaves the half-space of a normal v at the time (from·v) / (from·v − end·v), if end·v is negative.
    private BigInteger[] FirstExit(MarkedBasis basis, BigInteger[] from)
    {
        (BigInteger before, BigInteger after) = (1, 0);
        foreach (Terms element in basis.Elements)
        {
            (BigInteger leadFrom, BigInteger leadEnd) = (Vectors.Dot(from, element.Lead.Span), Vectors.Dot(End, element.Lead.Span));
            for (int term = 1; term < element.Count; term++)
            {
                if (Vectors.Dot(End, element[term].Span) - leadEnd is { Sign: > 0 } overshoot
                    && leadFrom - Vectors.Dot(from, element[term].Span) is var slack && slack * after < before * overshoot)
                {
                    (before, after) = (slack, overshoot);
                }
            }
        }

        return after.IsZero ? End : Vectors.Primitive(Vectors.Combine(after, from, before, End));
    }
}
