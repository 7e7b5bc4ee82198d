namespace Groebner;

/// <summary>The tag of rings that are known only at run time. Mixing two different such rings throws an <see cref="ArgumentException"/>.</summary>
public sealed class RuntimeRing
{
    private RuntimeRing()
    {
    }
}

/// <summary>Makes rings at run time. To have the compiler check a ring, declare it with <see cref="PolynomialRingAttribute"/>.</summary>
public static class PolynomialRing
{
    /// <summary>Reads a ring such as <c>Q[x,y,z]</c>, <c>Z/7Z[x,y]</c> or <c>GF(7)[x,y]</c>.</summary>
    /// <param name="text">The field, then the variables, the greatest first.</param>
    /// <param name="limits">The limits on this text, and on all that the ring will read.</param>
    /// <exception cref="ParseException">The text is not a ring.</exception>
    public static PolynomialRing<RuntimeRing> Parse(string text, ParseLimits? limits = null) =>
        new(ParseException.Reading(text, () => RingParser.Parse(text, limits ?? ParseLimits.Default)), limits);

    /// <summary>Makes a ring from its variables, the greatest first, and its characteristic: 0 or a prime below 2^31.</summary>
    /// <exception cref="ArgumentException">A variable is repeated or not an identifier, or the characteristic is not valid.</exception>
    public static PolynomialRing<RuntimeRing> Create(IEnumerable<string> variables, int characteristic = 0, ParseLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(variables);
        try
        {
            return new(new(new([.. variables.Select(name => name ?? "")], _ => default, limits ?? ParseLimits.Default), Primes.CheckCharacteristic(characteristic, default)), limits);
        }
        catch (FaultException fault)
        {
            throw new ArgumentException(fault.Message, fault.Kind == FaultKind.Characteristic ? nameof(characteristic) : nameof(variables));
        }
    }
}

/// <summary>The polynomials in some variables over the rationals or a prime field.</summary>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class PolynomialRing<TRing> : IEquatable<PolynomialRing<TRing>>
{
    private readonly Polynomial<TRing>?[] _variables;

    internal PolynomialRing(Ring core, ParseLimits? limits = null) =>
        (Core, Limits, Variables, _variables) = (core, limits ?? ParseLimits.Default, [.. core.Variables.Names], new Polynomial<TRing>?[core.VariableCount]);

    /// <summary>The names of the variables, the greatest first.</summary>
    public ImmutableArray<string> Variables { get; }

    /// <summary>0 for the rationals, otherwise the prime.</summary>
    public int Characteristic => Core.Characteristic;

    /// <summary>The polynomial 0.</summary>
    public Polynomial<TRing> Zero => Wrap(Core.Zero);

    /// <summary>The polynomial 1.</summary>
    public Polynomial<TRing> One => Wrap(Core.One);

    /// <summary>The lexicographic order.</summary>
    public MonomialOrder<TRing> Lex => field ??= new(this, Core.Lex);

    /// <summary>Total degree, then <see cref="Lex"/>.</summary>
    public MonomialOrder<TRing> Grlex => field ??= new(this, Core.Grlex);

    /// <summary>Total degree, then the lower power of the last variable. Bases are usually cheapest in this order.</summary>
    public MonomialOrder<TRing> Grevlex => field ??= new(this, Core.Grevlex);

    internal Ring Core { get; }

    internal ParseLimits Limits { get; }

    /// <summary>The polynomial that is one variable.</summary>
    /// <exception cref="ArgumentException">The ring has no such variable.</exception>
    public Polynomial<TRing> Variable(string name)
    {
        int index = Core.IndexOf(name);
        return _variables[index] ??= Wrap(Core.Variable(index));
    }

    /// <summary>A constant polynomial.</summary>
    /// <exception cref="DivideByZeroException">The characteristic divides the denominator.</exception>
    public Polynomial<TRing> Constant(Rational value) => One * value;

    /// <summary>The sum of some terms.</summary>
    public Polynomial<TRing> Polynomial(params IEnumerable<Term<ExponentVector>> terms) => Wrap(Core.Sum(terms.Select(term => (term.Coefficient, term.Monomial))));

    /// <summary>The sum of some terms, written with the ring's generated monomials.</summary>
    public Polynomial<TRing> Polynomial<TMonomial>(params IEnumerable<Term<TMonomial>> terms)
        where TMonomial : struct, IMonomial<TRing, TMonomial> =>
        Wrap(Core.Sum(terms.Select(term => (term.Coefficient, MonomialPool.Of([term.Monomial], Core.VariableCount)[0]))));

    /// <summary>The order that a matrix defines.</summary>
    /// <exception cref="ArgumentException">The matrix is not a monomial order.</exception>
    public MonomialOrder<TRing> Order(params IEnumerable<IEnumerable<BigInteger>> rows)
    {
        OrderRow[] matrix = [.. rows.Select(row => new OrderRow(Core.OnePerVariable(row, nameof(rows)), default, IsWrittenOut: true))];
        try
        {
            OrderValidator.Check(matrix.Length > 0 ? matrix : throw new ArgumentException("An order needs at least one row.", nameof(rows)), Core.Variables, default);
            return new(this, new(Core, Array.ConvertAll(matrix, row => row.Weights)));
        }
        catch (FaultException fault)
        {
            throw new ArgumentException(fault.Message, nameof(rows));
        }
    }

    /// <summary>Reads a polynomial, or an equation as its left side minus its right.</summary>
    /// <exception cref="ParseException">The text is not a polynomial of this ring, or passes a limit.</exception>
    public Polynomial<TRing> Parse(string text) => ParseException.Reading(text, () => ReadPolynomial(text));

    /// <summary>Reads an order such as <c>lex</c> or <c>weight(2,1,5), grevlex</c>.</summary>
    /// <exception cref="ParseException">The text is not a monomial order on this ring.</exception>
    public MonomialOrder<TRing> ParseOrder(string text) => ParseException.Reading(text, () => ReadOrder(text));

    /// <summary>Whether the variables and the characteristic agree.</summary>
    public bool Equals(PolynomialRing<TRing>? other) => Core.Equals(other?.Core);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialRing<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.GetHashCode();

    /// <summary>Writes the ring so that <see cref="PolynomialRing.Parse"/> reads it back.</summary>
    public override string ToString() => Core.ToString();

    internal Polynomial<TRing> ReadPolynomial(string text) => Wrap(Core.Scalars is { } scalars
        ? Core.Vector(Array.ConvertAll(VectorParser.Parse(text, Core.Rank, scalars.Variables, Characteristic, Limits), scalars.Create))
        : Core.Create(PolynomialParser.Parse(text, Core.Variables, Characteristic, Limits)));

    internal MonomialOrder<TRing> ReadOrder(string text) => text switch
    {
        _ when Core.Scalars is { } scalars && ModuleOrderParser.Parse(text, scalars.Variables, Core.Rank, Limits) is var rows =>
            new(this, Groebner.Order.OfPositions(Core, position => rows[position], text.Trim())),
        "lex" => Lex,
        "grlex" => Grlex,
        "grevlex" => Grevlex,
        _ => new(this, new(Core, [.. OrderParser.Parse(text, Core.Variables, Limits).Select(row => row.Weights)], text.Trim())),
    };

    internal Polynomial<TRing> Wrap(Terms terms) => new(this, terms);

    internal ImmutableArray<Polynomial<TRing>> Wrap(IEnumerable<Terms> polynomials) => [.. polynomials.Select(Wrap)];

    internal Terms Unwrap(Polynomial<TRing> polynomial, [CallerArgumentExpression(nameof(polynomial))] string? parameter = null) => Own(polynomial?.Ring, parameter, polynomial!).Core;

    internal Order Unwrap(MonomialOrder<TRing> order, [CallerArgumentExpression(nameof(order))] string? parameter = null) => Own(order?.Ring, parameter, order!).Core;

    internal T Own<T>(PolynomialRing<TRing>? ring, string? parameter, T value) =>
        Equals(ring ?? throw new ArgumentNullException(parameter)) ? value : throw new ArgumentException($"The argument belongs to {ring}, not to {this}.", parameter);
}
