namespace Groebner;

/// <summary>A marked polynomial in the structs of one computation. Its arrays are not changed once it is shared.</summary>
internal sealed record ExactPolynomial<TMonomial, T>(TMonomial[] Monomials, T[] Coefficients)
{
    public int Count => Monomials.Length;

    public TMonomial Lead => Monomials[0];
}

/// <summary>Counts the work of exact arithmetic, checks the limits as it goes, and gives up when its allowance is spent.</summary>
internal sealed class WorkMeter(Computation computation, long allowance = long.MaxValue)
{
    private const int WorkBetweenChecks = 4096;

    private long _spent;
    private long _nextCheck;

    public Computation Computation { get; } = computation;

    public void Spend(long work)
    {
        _spent += work;
        if (_spent >= _nextCheck)
        {
            Computation.Check();
            _nextCheck = _spent <= allowance ? Math.Min(_spent + WorkBetweenChecks, allowance) : throw new SpentException();
        }
    }

    public sealed class SpentException : Exception;
}

/// <summary>What exact algorithms share: the structs for monomials, their order and coefficients, and the ways in and out of them.</summary>
internal sealed class ExactContext<TMonomial, TDomain, T>(Ring ring, TDomain domain, WorkMeter meter)
    where TMonomial : struct, IMonomial<TMonomial>
    where TDomain : struct, IDomain<T>
{
    public Ring Ring { get; } = ring;

    public TDomain Domain { get; } = domain;

    public WorkMeter Meter { get; } = meter;

    public TMonomial One { get; } = TMonomial.FromExponents(new int[ring.VariableCount]);

    public ExactPolynomial<TMonomial, T> Read(Terms terms, out T denominator)
    {
        var monomials = new TMonomial[terms.Count];
        for (int i = 0; i < monomials.Length; i++)
        {
            monomials[i] = TMonomial.FromExponents(terms[i].Span);
        }

        return new(monomials, Domain.Read(terms, out denominator));
    }

    /// <summary>Reads a marked polynomial up to a constant factor, in the form that divisors have.</summary>
    public ExactPolynomial<TMonomial, T> ReadDivisor(Terms terms) => Normalize(Read(terms, out _));

    public ExactPolynomial<TMonomial, T> Normalize(ExactPolynomial<TMonomial, T> polynomial)
    {
        Domain.Normalize(polynomial.Coefficients);
        return polynomial;
    }

    public Terms Write(ExactPolynomial<TMonomial, T> polynomial, T denominator) =>
        Domain.Write(MonomialPool.Of<TMonomial>(polynomial.Monomials, Ring.VariableCount), polynomial.Coefficients, denominator);

    public Terms WriteMonic(ExactPolynomial<TMonomial, T> divisor) => Write(divisor, divisor.Coefficients[0]);

    public ExponentVector Write(TMonomial monomial) => MonomialPool.Of([monomial], Ring.VariableCount)[0];
}

/// <summary>Work in exact arithmetic, generic in the structs for the monomial, the order and the coefficient.</summary>
internal abstract class ExactJob<TResult>(Order order, WorkMeter meter) : IMonomialJob<TResult>
{
    protected Order Order { get; } = order;

    /// <summary>That of the coefficients, which are images modulo a prime when this is not the ring's.</summary>
    public uint Characteristic { get; init; } = (uint)order.Ring.Characteristic;

    public TResult Run() => Representation.Run(Order, this);

    TResult IMonomialJob<TResult>.Run<TMonomial, TOrder>(TOrder comparer) => Characteristic == 0
        ? Run(new ExactContext<TMonomial, IntegerDomain, BigInteger>(Order.Ring, default, meter), comparer)
        : Run(new ExactContext<TMonomial, ResidueDomain, uint>(Order.Ring, new(new(Characteristic)), meter), comparer);

    protected abstract TResult Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
        where TMonomial : struct, IMonomial<TMonomial>
        where TOrder : struct, IComparer<TMonomial>
        where TDomain : struct, IDomain<T>;
}
