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

    public bool HasEnded { get; private set; }

    /// <summary>The last wall before the end, or else the start.</summary>
    public BigInteger[] Position { get; private set; } = start;

    private BigInteger[] End => target.Rows[depth];

    /// <summary>The standard walk's path between two orders.</summary>
    public static IPath Between(Order start, Order target) =>
        target.Ring.Rank > 0 && ModuleRows.Type(target) is { Length: > 1 } type && type.SequenceEqual(ModuleRows.Type(start), SequenceComparer<int>.Instance)
            ? new ClassPath(start, target, type)
            : new StraightPath(start.Rows[0], target);

    public Wall? Next(MarkedBasis basis)
    {
        // The start comes first: it may lie on a wall itself.
        BigInteger[] next = _started && !HasEnded ? FirstExit(basis, Position) : Position;
        bool isFirst = !_started, isEnd = next.AsSpan().SequenceEqual(End) && !(isFirst && depth > 0);
        if (HasEnded || (isEnd && depth > 0))
        {
            HasEnded = true;
            return null;
        }

        (_started, HasEnded, Position) = (true, isEnd, isEnd ? Position : next);
        return isEnd ? new([End], target) { Approach = isFirst || target.IsArchimedean || target.ByPosition is not null ? null : Position } : new([next], target.After([.. target.Rows[..depth], next]));
    }

    // The segment leaves the half-space of a normal v at the time (from·v) / (from·v − end·v), if end·v is negative.
    private BigInteger[] FirstExit(MarkedBasis basis, BigInteger[] from)
    {
        (BigInteger before, BigInteger after) = (1, 0);
        (WeightRow now, WeightRow end) = (Order.Compile(from), target.WeightRows[depth]);
        foreach (Terms element in basis.Elements)
        {
            // A term that is no heavier than the last one measured, at either end, cannot come first.
            (BigInteger leadFrom, BigInteger leadEnd) = (Vectors.Dot(from, element.Lead.Span), Vectors.Dot(End, element.Lead.Span));
            (ExponentVector lead, ExponentVector last) = (element.Lead, element.Lead);
            for (int term = 1; term < element.Count; term++)
            {
                ExponentVector monomial = element[term];
                if (MatrixComparer<ExponentVector>.Compare(end, monomial, lead) > 0
                    && (MatrixComparer<ExponentVector>.Compare(end, monomial, last) > 0 || MatrixComparer<ExponentVector>.Compare(now, monomial, last) > 0))
                {
                    (BigInteger slack, BigInteger overshoot) = (leadFrom - Vectors.Dot(from, monomial.Span), Vectors.Dot(End, monomial.Span) - leadEnd);
                    (before, after, last) = slack * after < before * overshoot ? (slack, overshoot, monomial) : (before, after, monomial);
                }
            }
        }

        return after.IsZero ? End : Vectors.Primitive(Vectors.Combine(after, from, before, End));
    }
}
