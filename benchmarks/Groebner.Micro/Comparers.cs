using BenchmarkDotNet.Attributes;

namespace Groebner.Micro;

/// <summary>One comparison in a weight order, by the generated comparer and by the order that was parsed at run time.</summary>
[MemoryDiagnoser]
public class Comparers
{
    private const int Count = 1024;

    private readonly MonomialOrder<RuntimeRing> _order = PolynomialRing.Parse("Q[x,y,z]").ParseOrder(Space.Weighted.ToString());
    private readonly Space.Monomial[] _typed;
    private readonly ExponentVector[] _plain;

    public Comparers()
    {
        var random = new Random(1);
        _typed = [.. Enumerable.Range(0, Count + 1).Select(_ => new Space.Monomial(random.Next(8), random.Next(8), random.Next(8)))];
        _plain = Array.ConvertAll(_typed, monomial => ExponentVector.FromExponents([monomial.x, monomial.y, monomial.z]));
    }

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public int Generated() => CompareNeighbours(_typed, default(Space.WeightedComparer));

    [Benchmark(OperationsPerInvoke = Count)]
    public int RunTime() => CompareNeighbours(_plain, _order);

    private static int CompareNeighbours<T, TComparer>(T[] monomials, TComparer comparer)
        where TComparer : IComparer<T>
    {
        int sum = 0;
        for (int i = 1; i < monomials.Length; i++)
        {
            sum += comparer.Compare(monomials[i - 1], monomials[i]);
        }

        return sum;
    }
}
