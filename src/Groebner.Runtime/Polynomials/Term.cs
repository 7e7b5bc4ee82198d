namespace Groebner;

/// <summary>A coefficient times a monomial.</summary>
/// <typeparam name="TMonomial"><see cref="ExponentVector"/>, or the <c>Monomial</c> of a declared ring.</typeparam>
/// <param name="Coefficient">The coefficient. Over a prime field the library gives it as an integer in [0, p).</param>
/// <param name="Monomial">The monomial.</param>
public readonly record struct Term<TMonomial>(Rational Coefficient, TMonomial Monomial)
    where TMonomial : struct, IMonomial<TMonomial>;
