namespace Groebner;

/// <summary>Work that is generic in the structs for the monomial and the order, and learns only at run time which they are.</summary>
internal interface IMonomialJob<out TResult>
{
    /// <summary>Does the work. It may be begun again with a wider monomial after an <see cref="OverflowException"/>.</summary>
    TResult Run<TMonomial, TOrder>(TOrder comparer)
        where TMonomial : struct, IMonomial<TMonomial>
        where TOrder : struct, IComparer<TMonomial>;
}

/// <summary>A choice of structs for monomials and their comparison, carried as a value.</summary>
internal abstract class Representation(int capacity, int exponentBits)
{
    private static readonly Representation[] Library =
    [
        Packed<PackedMonomial<byte>>(8),
        Packed<JoinedMonomial<PackedMonomial<byte>>>(8),
        Packed<JoinedMonomial<PackedMonomial<ushort>>>(16),
        Packed<JoinedMonomial<JoinedMonomial<JoinedMonomial<PackedMonomial<ushort>>>>>(16),
        new Representation<ExponentVector>(int.MaxValue, 32),
    ];

    private int Capacity { get; } = capacity;

    private int ExponentBits { get; } = exponentBits;

    /// <summary>Runs a job on the order's generated structs or else the smallest that fit, and on wider ones if exponents outgrow them.</summary>
    public static TResult Run<TResult>(Order order, IMonomialJob<TResult> job)
    {
        Representation current = order.Declared ?? order.Ring.Declared ?? Wider(order.Ring.VariableCount, 0);
        while (true)
        {
            try
            {
                return current.Dispatch(order, job);
            }
            catch (OverflowException) when (current != Library[^1])
            {
                current = Wider(order.Ring.VariableCount, current.ExponentBits);
            }
        }
    }

    protected abstract TResult Dispatch<TResult>(Order order, IMonomialJob<TResult> job);

    private static Representation Wider(int variableCount, int exponentBits) =>
        Array.Find(Library, known => known.Capacity >= variableCount && known.ExponentBits > exponentBits) ?? Library[^1];

    private static Representation<TMonomial> Packed<TMonomial>(int exponentBits)
        where TMonomial : struct, IPackedMonomial<TMonomial> => new(TMonomial.Capacity, exponentBits);
}

/// <summary>A monomial struct under any order's matrix.</summary>
internal sealed class Representation<TMonomial>(int capacity, int exponentBits) : Representation(capacity, exponentBits)
    where TMonomial : struct, IMonomial<TMonomial>
{
    protected override TResult Dispatch<TResult>(Order order, IMonomialJob<TResult> job) => job.Run<TMonomial, MatrixComparer<TMonomial>>(new(order));
}

/// <summary>A monomial struct under the comparer that was generated for one order.</summary>
internal sealed class Representation<TMonomial, TOrder>(int capacity, int exponentBits) : Representation(capacity, exponentBits)
    where TMonomial : struct, IMonomial<TMonomial>
    where TOrder : struct, IComparer<TMonomial>
{
    protected override TResult Dispatch<TResult>(Order order, IMonomialJob<TResult> job) => job.Run<TMonomial, TOrder>(default);
}
