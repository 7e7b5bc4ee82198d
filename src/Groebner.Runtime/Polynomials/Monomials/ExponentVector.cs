using System.Collections;

namespace Groebner;

/// <summary>A monomial of any ring, as its list of exponents in the sequence of the ring's variables.</summary>
[CollectionBuilder(typeof(ExponentVector), nameof(FromExponents))]
public readonly struct ExponentVector : IMonomial<ExponentVector>, IReadOnlyList<int>
{
    private readonly int[] _storage;
    private readonly int _start;

    internal ExponentVector(int[] exponents)
        : this(exponents, 0, exponents.Length)
    {
    }

    internal ExponentVector(int[] storage, int start, int count) => (_storage, _start, Count) = (storage, start, count);

    /// <summary>The number of variables.</summary>
    public int Count { get; }

    /// <inheritdoc/>
    public long Degree
    {
        get
        {
            long degree = 0;
            foreach (int exponent in Span)
            {
                degree += exponent;
            }

            return degree;
        }
    }

    internal ReadOnlySpan<int> Span => new(_storage, _start, Count);

    /// <inheritdoc cref="IMonomial{TSelf}.this[int]"/>
    public int this[int variable] => Span[variable];

    /// <summary>Multiplies two monomials.</summary>
    /// <exception cref="OverflowException">An exponent passes 2^31 - 1.</exception>
    public static ExponentVector operator *(ExponentVector left, ExponentVector right) => left.Zip(right, static (a, b) => Expansion.Exponent((long)a + b));

    /// <summary>Divides a monomial by one of its divisors.</summary>
    /// <exception cref="ArgumentException">The right monomial does not divide the left.</exception>
    public static ExponentVector operator /(ExponentVector left, ExponentVector right) =>
        right.Divides(left) ? left.Zip(right, static (a, b) => a - b) : throw new ArgumentException($"{right} does not divide {left}.", nameof(right));

    /// <summary>Whether all exponents agree.</summary>
    public static bool operator ==(ExponentVector left, ExponentVector right) => left.Equals(right);

    /// <summary>Whether some exponent differs.</summary>
    public static bool operator !=(ExponentVector left, ExponentVector right) => !left.Equals(right);

    /// <inheritdoc/>
    public static ExponentVector FromExponents(ReadOnlySpan<int> exponents) =>
        exponents.ContainsAnyInRange(int.MinValue, -1) ? throw new ArgumentOutOfRangeException(nameof(exponents), "An exponent is negative.") : new(exponents.ToArray());

    /// <inheritdoc/>
    public bool Divides(ExponentVector other)
    {
        ReadOnlySpan<int> mine = Span, theirs = SameLength(other);
        for (int i = 0; i < mine.Length; i++)
        {
            if (mine[i] > theirs[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public ExponentVector Lcm(ExponentVector other) => Zip(other, Math.Max);

    /// <inheritdoc/>
    public bool Equals(ExponentVector other) => Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ExponentVector other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        HashCode hash = default;
        hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(Span));
        return hash.ToHashCode();
    }

    /// <summary>Writes the exponents, as in <c>(2, 0, 1)</c>.</summary>
    public override string ToString() => $"({Vectors.Format(Vectors.Widen(Span), ", ")})";

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => new ArraySegment<int>(_storage ?? [], _start, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static ExponentVector Variable(int count, int index, int power = 1)
    {
        int[] exponents = new int[count];
        exponents[index] = power;
        return new(exponents);
    }

    /// <summary>The entrywise difference, which is a vector and not a monomial.</summary>
    internal int[] Minus(ExponentVector other) => Zip(other, static (a, b) => a - b)._storage;

    private ReadOnlySpan<int> SameLength(ExponentVector other) =>
        other.Count == Count ? other.Span : throw new ArgumentException($"The monomials have {Count} and {other.Count} variables.", nameof(other));

    private ExponentVector Zip(ExponentVector other, Func<int, int, int> combine)
    {
        ReadOnlySpan<int> mine = Span, theirs = SameLength(other);
        int[] result = new int[Count];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = combine(mine[i], theirs[i]);
        }

        return new(result);
    }
}
