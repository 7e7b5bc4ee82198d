namespace Groebner;

/// <summary>Writes members of an ideal in its generators: a completion that keeps its derivations, then division by its result.</summary>
internal sealed class Cofactors(Terms[] members, Terms[] generators, Ring ring, Computation computation) : ExactJob<Terms[][]?>(ring.Grevlex, new(computation))
{
    /// <summary>One row for each member, or null if one is no member.</summary>
    protected override Terms[][]? Run<TMonomial, TOrder, TDomain, T>(ExactContext<TMonomial, TDomain, T> context, TOrder comparer)
    {
        var derivations = new Derivations(ring, computation);
        var completion = new Buchberger<TMonomial, TOrder, TDomain, T>(context, comparer, Strategy.For(Order), derivations);
        var denominators = new T[generators.Length];
        Terms[] basis = Array.ConvertAll(
            completion.Complete([.. generators.Select((generator, k) => context.Read(generator, out denominators[k]))]),
            element => context.Write(element, context.Domain.One));
        Terms[][] basisInGenerators = derivations.Cofactors([.. completion.Minimal], generators.Length);

        var rows = new Terms[members.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            (Terms[] quotients, Terms remainder) = new Division(members[i], basis, Order, computation).Run();
            if (remainder.Count > 0)
            {
                return null;
            }

            rows[i] = [.. denominators.Select((denominator, k) => Enumerable.Range(0, basis.Length).Aggregate(
                ring.Zero,
                (sum, j) => ring.Add(sum, context.Domain.ToRational(denominator), ring.Multiply(quotients[j], basisInGenerators[j][k], computation))))];
        }

        return rows;
    }
}
