namespace Groebner;

/// <summary>
/// A polynomial as the algorithms see it: an immutable list of non-zero terms with distinct monomials.
/// A marked polynomial has its marked term first; the others stand in any sequence unless a method says otherwise.
/// </summary>
internal abstract class Terms(MonomialPool pool, int[] monomials)
{
    public MonomialPool Pool { get; } = pool;

    /// <summary>For each term, the index of its monomial in the pool.</summary>
    public int[] Monomials { get; } = monomials;

    public int Count => Monomials.Length;

    public ExponentVector Lead => this[0];

    public IEnumerable<ExponentVector> Support => Monomials.Select(index => Pool[index]);

    public long Degree => Count == 0 ? -1 : Support.Max(monomial => monomial.Degree);

    public ExponentVector this[int term] => Pool[Monomials[term]];

    public static int[] Sequence(int count) => [.. Enumerable.Range(0, count)];

    public static long Size(IEnumerable<Terms> polynomials) => polynomials.Sum(polynomial => (long)polynomial.Count);

    public abstract Rational Coefficient(int term);

    /// <summary>The terms at some positions, in that sequence.</summary>
    public abstract Terms Select(int[] positions);

    /// <summary>The same coefficients on other monomials.</summary>
    public abstract Terms On(MonomialPool pool, int[] monomials);

    /// <summary>This polynomial's terms, then the negated terms of one that shares no monomial with it.</summary>
    public abstract Terms MinusDisjoint(Terms other, uint characteristic);

    /// <summary>The same coefficients on the images of the monomials, which must be distinct.</summary>
    public Terms Map(int variableCount, Func<ExponentVector, ExponentVector> map) => On(MonomialPool.Of([.. Support.Select(map)], variableCount), Sequence(Count));

    /// <summary>Whether the terms agree, position by position.</summary>
    public bool Matches(Terms other) => HasSupportOf(other) && HasCoefficientsOf(other);

    public bool HasSupportOf(Terms other)
    {
        bool same = Count == other.Count;
        for (int i = 0; i < Count && same; i++)
        {
            same = this[i] == other[i];
        }

        return same;
    }

    public bool IsHomogeneous(WeightRow weight) => Support.All(monomial => MatrixComparer<ExponentVector>.Compare(weight, monomial, Lead) == 0);

    protected static T[] Gather<T>(T[] values, int[] positions) => Array.ConvertAll(positions, position => values[position]);

    protected MonomialPool JoinSupports(Terms other) => MonomialPool.Of([.. Support, .. other.Support], Pool.VariableCount);

    protected abstract bool HasCoefficientsOf(Terms other);
}

/// <summary>Terms over a prime field.</summary>
internal sealed class ModularTerms(MonomialPool pool, int[] monomials, uint[] residues) : Terms(pool, monomials)
{
    public uint[] Residues { get; } = residues;

    public override Rational Coefficient(int term) => Residues[term];

    public override Terms Select(int[] positions) => new ModularTerms(Pool, Gather(Monomials, positions), Gather(Residues, positions));

    public override Terms On(MonomialPool pool, int[] monomials) => new ModularTerms(pool, monomials, Residues);

    public override Terms MinusDisjoint(Terms other, uint characteristic) =>
        new ModularTerms(JoinSupports(other), Sequence(Count + other.Count), [.. Residues, .. ((ModularTerms)other).Residues.Select(new PrimeField(characteristic).Negate)]);

    protected override bool HasCoefficientsOf(Terms other) => Residues.AsSpan().SequenceEqual(((ModularTerms)other).Residues);
}

/// <summary>Terms over the rationals, as integers over one positive denominator. Single coefficients come to lowest terms only when asked for.</summary>
internal sealed class RationalTerms(MonomialPool pool, int[] monomials, BigInteger[] numerators, BigInteger denominator) : Terms(pool, monomials)
{
    public BigInteger[] Numerators { get; } = numerators;

    public BigInteger Denominator { get; } = denominator;

    public override Rational Coefficient(int term) => new(Numerators[term], Denominator);

    public override Terms Select(int[] positions) => new RationalTerms(Pool, Gather(Monomials, positions), Gather(Numerators, positions), Denominator);

    public override Terms On(MonomialPool pool, int[] monomials) => new RationalTerms(pool, monomials, Numerators, Denominator);

    public override Terms MinusDisjoint(Terms other, uint characteristic)
    {
        var that = (RationalTerms)other;
        BigInteger common = Vectors.Lcm(Denominator, that.Denominator), mine = common / Denominator, theirs = -common / that.Denominator;
        return new RationalTerms(JoinSupports(other), Sequence(Count + other.Count), [.. Numerators.Select(n => n * mine), .. that.Numerators.Select(n => n * theirs)], common);
    }

    /// <summary>The image modulo a prime, in which coefficients may be zero; null if the prime divides the denominator.</summary>
    public ModularTerms? Modulo(PrimeField field)
    {
        uint denominator = field.Reduce(Denominator);
        if (denominator == 0)
        {
            return null;
        }

        uint[] residues = Array.ConvertAll(Numerators, field.Reduce);
        field.Scale(residues, field.Inverse(denominator));
        return new(Pool, Monomials, residues);
    }

    protected override bool HasCoefficientsOf(Terms other)
    {
        var that = (RationalTerms)other;
        return Denominator == that.Denominator
            ? Numerators.AsSpan().SequenceEqual(that.Numerators)
            : Numerators.Zip(that.Numerators).All(pair => pair.First * that.Denominator == pair.Second * Denominator);
    }
}
