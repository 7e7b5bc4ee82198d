namespace Groebner;

/// <summary>Flips a basis across some of its cone's walls, which are given by their numbers among the candidates.</summary>
internal sealed class FlipJob(MarkedCone cone, int[] walls, Computation computation) : ExactJob<Terms[][]>(cone.Ring.Grevlex, new(computation))
{
    protected override Terms[][] Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
    {
        Func<int[], Terms[]?>? binomial = cone.Ring.Rank == 0 && Binomials.AreDifferences(cone.Elements, Characteristic) ? BinomialFlipper<TMonomial>(context.Meter) : null;
        Flipper<TMonomial, TDomain, T>? general = null;
        return Array.ConvertAll(walls, wall => binomial?.Invoke(cone.Weights.Candidates[wall])
            ?? (general ??= new(context, cone.Elements)).Flip(cone.Weights.Candidates[wall], cone.Weights.PointOnWall(wall)));
    }

    private Func<int[], Terms[]?> BinomialFlipper<TMonomial>(WorkMeter meter)
        where TMonomial : struct, IMonomial<TMonomial>
    {
        (TMonomial Lead, TMonomial Tail)[] basis = Array.ConvertAll(cone.Elements, element => (TMonomial.FromExponents(element.Lead.Span), TMonomial.FromExponents(element[1].Span)));
        int[][] normals = Array.ConvertAll(cone.Elements, element => WeightCone.MakePrimitive(element.Lead.Minus(element[1])));
        return normal => BinomialFlip.Flip(basis, Enumerable.Range(0, basis.Length).Where(k => normals[k].AsSpan().SequenceEqual(normal)), meter)?.Select(Write).ToArray();

        Terms Write((TMonomial Lead, TMonomial Tail) element) => Array.FindIndex(basis, old => old.Lead.Equals(element.Lead) && old.Tail.Equals(element.Tail)) is >= 0 and var index
            ? cone.Elements[index]
            : Binomials.Difference(MonomialPool.Of([element.Lead, element.Tail], cone.Ring.VariableCount), [0, 1], Characteristic);
    }
}
