namespace Groebner;

public sealed partial class Polynomial<TRing> :
    IAdditionOperators<Polynomial<TRing>, Polynomial<TRing>, Polynomial<TRing>>,
    ISubtractionOperators<Polynomial<TRing>, Polynomial<TRing>, Polynomial<TRing>>,
    IMultiplyOperators<Polynomial<TRing>, Polynomial<TRing>, Polynomial<TRing>>,
    IUnaryNegationOperators<Polynomial<TRing>, Polynomial<TRing>>,
    IEqualityOperators<Polynomial<TRing>, Polynomial<TRing>, bool>
{
    /// <summary>Negates a polynomial.</summary>
    public static Polynomial<TRing> operator -(Polynomial<TRing> value) => value * -1;

    /// <summary>Adds two polynomials.</summary>
    public static Polynomial<TRing> operator +(Polynomial<TRing> left, Polynomial<TRing> right) => Add(left, 1, right);

    /// <summary>Subtracts two polynomials.</summary>
    public static Polynomial<TRing> operator -(Polynomial<TRing> left, Polynomial<TRing> right) => Add(left, -1, right);

    /// <summary>Multiplies two polynomials.</summary>
    public static Polynomial<TRing> operator *(Polynomial<TRing> left, Polynomial<TRing> right) =>
        RingOf(left).Wrap(left.Ring.Core.Multiply(left.Core, left.Ring.Unwrap(right)));

    /// <summary>Adds a constant.</summary>
    public static Polynomial<TRing> operator +(Polynomial<TRing> left, Rational right) => Add(left, right, RingOf(left).One);

    /// <summary>Adds a constant.</summary>
    public static Polynomial<TRing> operator +(Rational left, Polynomial<TRing> right) => right + left;

    /// <summary>Subtracts a constant.</summary>
    public static Polynomial<TRing> operator -(Polynomial<TRing> left, Rational right) => left + -right;

    /// <summary>Subtracts from a constant.</summary>
    public static Polynomial<TRing> operator -(Rational left, Polynomial<TRing> right) => -right + left;

    /// <summary>Multiplies by a constant.</summary>
    public static Polynomial<TRing> operator *(Polynomial<TRing> left, Rational right) => Add(RingOf(left).Zero, right, left);

    /// <summary>Multiplies by a constant.</summary>
    public static Polynomial<TRing> operator *(Rational left, Polynomial<TRing> right) => right * left;

    /// <summary>Divides by a constant that is not zero in the field.</summary>
    public static Polynomial<TRing> operator /(Polynomial<TRing> left, Rational right) => left * (1 / right);

    /// <summary>Whether two polynomials are equal.</summary>
    public static bool operator ==(Polynomial<TRing>? left, Polynomial<TRing>? right) => Equals(left, right);

    /// <summary>Whether two polynomials differ.</summary>
    public static bool operator !=(Polynomial<TRing>? left, Polynomial<TRing>? right) => !Equals(left, right);

    /// <summary>Raises the polynomial to a power that is not negative.</summary>
    /// <exception cref="OverflowException">An exponent of the result passes 2^31 - 1.</exception>
    public Polynomial<TRing> Pow(int exponent, ComputationOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        return Ring.Wrap(Ring.Core.Create(Ring.Core.Expand(Core, new(options)).Pow(exponent)));
    }

    private static PolynomialRing<TRing> RingOf(Polynomial<TRing> polynomial) => (polynomial ?? throw new ArgumentNullException(nameof(polynomial))).Ring;

    private static Polynomial<TRing> Add(Polynomial<TRing> left, Rational factor, Polynomial<TRing> right) =>
        RingOf(left).Wrap(left.Ring.Core.Add(left.Core, factor, left.Ring.Unwrap(right)));
}
