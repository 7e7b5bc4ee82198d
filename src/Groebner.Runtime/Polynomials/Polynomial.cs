namespace Groebner;

/// <summary>An immutable polynomial. Powers are written <see cref="Pow"/>, because C#'s <c>^</c> binds too loosely.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed partial class Polynomial<TRing> : IEquatable<Polynomial<TRing>>
{
    internal Polynomial(PolynomialRing<TRing> ring, Terms core) => (Ring, Core) = (ring, core);

    /// <summary>The ring that the polynomial belongs to.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>Whether this is the polynomial 0.</summary>
    public bool IsZero => Core.Count == 0;

    /// <summary>The total degree; -1 for the polynomial 0.</summary>
    public long Degree => Core.Degree;

    /// <summary>The terms, in any sequence.</summary>
    internal Terms Core { get; }

    private Terms Canonical => field ??= Ring.Core.Grevlex.Sort(Core);

    /// <summary>The terms, from the greatest in grevlex to the least.</summary>
    public ImmutableArray<Term<ExponentVector>> Terms() => Terms(monomial => monomial);

    /// <summary>The terms as the ring's generated monomials, from the greatest in grevlex to the least.</summary>
    /// <exception cref="OverflowException">An exponent does not fit the ring's <see cref="PolynomialRingAttribute.ExponentBits"/>.</exception>
    public ImmutableArray<Term<TMonomial>> Terms<TMonomial>()
        where TMonomial : struct, IMonomial<TRing, TMonomial> => Terms(monomial => TMonomial.FromExponents(monomial.Span));

    /// <summary>The greatest term in an order.</summary>
    /// <exception cref="InvalidOperationException">The polynomial is 0.</exception>
    public Term<ExponentVector> LeadingTerm(MonomialOrder<TRing> order)
    {
        Terms sorted = Ring.Unwrap(order).Sort(Core);
        return IsZero ? throw new InvalidOperationException("The polynomial 0 has no leading term.") : new(sorted.Coefficient(0), sorted.Lead);
    }

    /// <summary>The partial derivative by a variable.</summary>
    public Polynomial<TRing> Derivative(string variable)
    {
        int index = Ring.Core.IndexOf(variable);
        var unit = ExponentVector.Variable(Ring.Core.VariableCount, index);
        return Ring.Wrap(Ring.Core.Sum(Terms().Where(term => term.Monomial[index] > 0).Select(term => (term.Coefficient * term.Monomial[index], term.Monomial / unit))));
    }

    /// <summary>Replaces one variable by a polynomial.</summary>
    public Polynomial<TRing> Substitute(string variable, Polynomial<TRing> value)
    {
        int index = Ring.Core.IndexOf(variable);
        return Substitute(Ring.Variables.Select((name, i) => i == index ? value : Ring.Variable(name)));
    }

    /// <summary>Replaces all variables at once by polynomials of one ring, which may be another over the same field.</summary>
    /// <exception cref="ArgumentException">There is not one value for each variable, or the rings do not fit.</exception>
    public Polynomial<TTarget> Substitute<TTarget>(params IEnumerable<Polynomial<TTarget>> values)
    {
        Polynomial<TTarget>[] images = Ring.Core.OnePerVariable(values);
        PolynomialRing<TTarget> target = images[0]?.Ring ?? throw new ArgumentNullException(nameof(values));
        Array.ForEach(images, image => target.Unwrap(image, nameof(values)));
        return target.Characteristic == Ring.Characteristic
            ? new PolynomialEvaluator<Polynomial<TTarget>>(Core, target.Constant).Evaluate(images)
            : throw new ArgumentException($"{Ring} and {target} have different fields.", nameof(values));
    }

    /// <summary>The exact value at a point. Over a prime field it is an integer in [0, p).</summary>
    public Rational Evaluate(params ReadOnlySpan<Rational> point) => Ring.Characteristic == 0
        ? Evaluator<Rational>().Evaluate(point)
        : Substitute(point.ToArray().Select(Ring.Constant)).Terms().FirstOrDefault().Coefficient;

    /// <summary>The value at a point of <see cref="double"/>, <see cref="Complex"/> or any other number type. For many points, prepare an <see cref="Evaluator{T}()"/>.</summary>
    /// <inheritdoc cref="Evaluator{T}()" path="/exception"/>
    [OverloadResolutionPriority(-1)]
    public T Evaluate<T>(params ReadOnlySpan<T> point)
        where T : INumberBase<T> => Evaluator<T>().Evaluate(point);

    /// <summary>Prepares the polynomial for evaluation at points of a number type.</summary>
    /// <exception cref="InvalidOperationException">The ring is over a prime field, or the type has only integers and a coefficient is a fraction.</exception>
    public PolynomialEvaluator<T> Evaluator<T>()
        where T : INumberBase<T> => Ring.Characteristic != 0
            ? throw new InvalidOperationException($"The coefficients of {Ring} are not numbers of type {typeof(T).Name}; say how they convert, or evaluate at Rational.")
            : Evaluator(coefficient => coefficient.Denominator.IsOne || Rational.HasFractions<T>()
                ? T.CreateChecked(coefficient)
                : throw new InvalidOperationException($"The coefficient {coefficient} is not a number of type {typeof(T).Name}."));

    /// <summary>Prepares the polynomial for evaluation in any commutative ring, such as intervals or dual numbers.</summary>
    /// <param name="convert">Gives the element for a coefficient.</param>
    public PolynomialEvaluator<T> Evaluator<T>(Func<Rational, T> convert)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => new(Core, convert ?? throw new ArgumentNullException(nameof(convert)));

    /// <inheritdoc/>
    public bool Equals(Polynomial<TRing>? other) => other is not null && Ring.Equals(other.Ring) && Canonical.Matches(other.Canonical);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => IsZero ? 0 : HashCode.Combine(Core.Count, Canonical.Lead, Canonical[Core.Count / 2], Canonical.Coefficient(Core.Count - 1));

    /// <summary>Writes the polynomial as <c>x^2*y - 3/2*z + 1</c>, in falling grevlex order and in every culture alike.</summary>
    public override string ToString() => PolynomialWriter.Format(Ring.Core, Canonical);

    /// <summary>Writes the polynomial with its terms falling in an order.</summary>
    public string ToString(MonomialOrder<TRing> order) => PolynomialWriter.Format(Ring.Core, Ring.Unwrap(order).Sort(Core));

    private ImmutableArray<Term<TMonomial>> Terms<TMonomial>(Func<ExponentVector, TMonomial> convert)
        where TMonomial : struct, IMonomial<TMonomial> => [.. Canonical.Support.Select((monomial, i) => new Term<TMonomial>(Canonical.Coefficient(i), convert(monomial)))];
}
