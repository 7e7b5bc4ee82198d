namespace Groebner;

/// <summary>The standard walk's path: the segment from a weight in the current cone to the target's first row.</summary>
/// <param name="start">The weight.</param>
/// <param name="target">The target order.</param>
/// <param name="depth">
/// Inside the last wall of another path, the number of the target's rows for which the basis is homogeneous.
/// The segment then leads to the next row.
/// </param>
internal sealed class StraightPath(BigInteger[] start, Order target, int depth = 0) : IPath
{
    private BigInteger[]? _position;
    private bool _arrived;

    private BigInteger[] End => target.Rows[depth];

    public Wall? Next(MarkedBasis basis)
    {
        if (_arrived)
        {
            return null;
        }

        // The start comes first: it may lie on a wall itself.
        BigInteger[]? previous = _position;
        _position = previous is null ? start : FirstExit(basis, previous);
        _arrived = _position.AsSpan().SequenceEqual(End);
        return _arrived
            ? new([End], target) { Inner = previous is null || target.IsArchimedean || depth + 1 == target.Rows.Length ? null : () => new StraightPath(previous, target, depth + 1) }
            : new([_position], target.After([.. target.Rows[..depth], _position]));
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
