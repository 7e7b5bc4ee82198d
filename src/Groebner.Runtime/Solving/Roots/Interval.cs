namespace Groebner;

/// <summary>The closed interval between two exact numbers.</summary>
/// <param name="Lower">The least number in it.</param>
/// <param name="Upper">The greatest number in it.</param>
public readonly record struct Interval(Rational Lower, Rational Upper)
{
    /// <summary>The distance between the ends, which is zero for a single number.</summary>
    public Rational Width => Upper - Lower;

    /// <summary>Whether a number lies in the interval.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>Writes the interval as <c>[1/2, 3/4]</c>.</summary>
    public override string ToString() => $"[{Lower}, {Upper}]";
}
