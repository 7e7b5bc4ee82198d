using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Groebner;

/// <summary>Two packed monomials side by side, for twice as many variables.</summary>
internal readonly struct JoinedMonomial<THalf>(THalf first, THalf second) : IPackedMonomial<JoinedMonomial<THalf>>
    where THalf : struct, IPackedMonomial<THalf>
{
    private readonly THalf _first = first, _second = second;

    public static int Capacity => 2 * THalf.Capacity;

    public long Degree
    {
        [MethodImpl(AggressiveInlining)]
        get => _first.Degree + _second.Degree;
    }

    public int this[int variable]
    {
        [MethodImpl(AggressiveInlining)]
        get => variable < THalf.Capacity ? _first[variable] : _second[variable - THalf.Capacity];
    }

    [MethodImpl(AggressiveInlining)]
    public static JoinedMonomial<THalf> operator *(JoinedMonomial<THalf> left, JoinedMonomial<THalf> right) => new(left._first * right._first, left._second * right._second);

    [MethodImpl(AggressiveInlining)]
    public static JoinedMonomial<THalf> operator /(JoinedMonomial<THalf> left, JoinedMonomial<THalf> right) => new(left._first / right._first, left._second / right._second);

    public static JoinedMonomial<THalf> FromExponents(ReadOnlySpan<int> exponents)
    {
        int split = Math.Min(THalf.Capacity, exponents.Length);
        return new(THalf.FromExponents(exponents[..split]), THalf.FromExponents(exponents[split..]));
    }

    [MethodImpl(AggressiveInlining)]
    public bool Divides(JoinedMonomial<THalf> other) => _first.Divides(other._first) && _second.Divides(other._second);

    [MethodImpl(AggressiveInlining)]
    public JoinedMonomial<THalf> Lcm(JoinedMonomial<THalf> other) => new(_first.Lcm(other._first), _second.Lcm(other._second));

    [MethodImpl(AggressiveInlining)]
    public bool Equals(JoinedMonomial<THalf> other) => _first.Equals(other._first) && _second.Equals(other._second);

    public override bool Equals(object? obj) => obj is JoinedMonomial<THalf> other && Equals(other);

    [MethodImpl(AggressiveInlining)]
    public override int GetHashCode() => (_first.GetHashCode() * 0x2C1B3C6D) + _second.GetHashCode();
}
