namespace Groebner;

/// <summary>A polynomial ring as the algorithms see it, without its tag.</summary>
internal sealed class Ring(Variables variables, int characteristic) : IEquatable<Ring>
{
    public Variables Variables { get; } = variables;

    public int VariableCount => Variables.Count;

    public int Characteristic { get; } = characteristic;

    /// <summary>For a free module, the number of positions. They are variables, of which each monomial has exactly one.</summary>
    public int Rank { get; init; }

    /// <summary>For a free module, the ring of its components.</summary>
    public Ring? Scalars { get; init; }

    /// <summary>The index of the variable that stands for the first position.</summary>
    public int FirstPosition => Scalars?.VariableCount ?? VariableCount;

    /// <summary>The struct that was generated for the monomials, if the ring is a declared one.</summary>
    public Representation? Declared { get; init; }

    public Order Lex { get => field ??= Order.Named(this, "lex"); set; }

    public Order Grlex { get => field ??= Order.Named(this, "grlex"); set; }

    public Order Grevlex { get => field ??= Order.Named(this, "grevlex"); set; }

    public byte[][] Utf8Names => field ??= [.. Variables.Names.Select(System.Text.Encoding.UTF8.GetBytes)];

    public Terms Zero => Create(NewSum());

    public Terms One => Term(1, new ExponentVector(new int[VariableCount]));

    /// <summary>A ring over the same field, for the library's own use: the limit on variables does not apply.</summary>
    public Ring With(IReadOnlyList<string> names) => new(new(names, _ => default, new() { Variables = int.MaxValue }), Characteristic);

    /// <summary>The ring with more variables after these, under names that are still free.</summary>
    public Ring Extended(int count, string stem = "t")
    {
        IEnumerable<string> names = Enumerable.Range(0, int.MaxValue).Select(i => i == 0 ? stem : FormattableString.Invariant($"{stem}{i}")).Where(name => !Variables.TryFind(name, out _));
        return new(With([.. Variables.Names, .. names.Take(count)]).Variables, Characteristic) { Rank = Rank, Scalars = Scalars };
    }

    public Expansion NewSum(Computation? computation = null) => new(VariableCount, Characteristic) { Pulse = computation is null ? null : computation.Check };

    public Expansion Expand(Terms terms, Computation? computation = null)
    {
        Expansion sum = NewSum(computation);
        for (int i = 0; i < terms.Count; i++)
        {
            sum.Add(terms[i].Span.ToArray(), terms.Coefficient(i));
        }

        return sum;
    }

    public Terms Create(Expansion sum) => Create([.. sum.Terms.Keys.Select(exponents => new ExponentVector(exponents))], sum.Terms.Values);

    /// <summary>Makes a polynomial of distinct monomials and of coefficients that are non-zero elements of the field.</summary>
    public Terms Create(ReadOnlySpan<ExponentVector> monomials, IReadOnlyCollection<Rational> coefficients)
    {
        var pool = MonomialPool.Of(monomials, VariableCount);
        return Characteristic == 0
            ? new RationalTerms(pool, Terms.Sequence(pool.Count), Vectors.ClearDenominators(coefficients, out BigInteger denominator), denominator)
            : new ModularTerms(pool, Terms.Sequence(pool.Count), [.. coefficients.Select(coefficient => (uint)coefficient.Numerator)]);
    }

    public Terms Term(Rational coefficient, ExponentVector monomial) => Sum([(coefficient, monomial)]);

    public Terms Variable(int index) => Term(1, ExponentVector.Variable(VariableCount, index));

    public Terms Sum(IEnumerable<(Rational Coefficient, ExponentVector Monomial)> terms)
    {
        Expansion sum = NewSum();
        foreach ((Rational coefficient, ExponentVector monomial) in terms)
        {
            sum.Add(Checked(monomial).Span.ToArray(), Primes.InField(coefficient, Characteristic));
        }

        return Create(sum);
    }

    /// <summary>The polynomial left + factor·right.</summary>
    public Terms Add(Terms left, Rational factor, Terms right)
    {
        Expansion sum = Expand(left);
        sum.AddMultiple(new int[VariableCount], Primes.InField(factor, Characteristic), Expand(right));
        return Create(sum);
    }

    public Terms Multiply(Terms left, Terms right, Computation? computation = null) => Create(Expand(left, computation).Times(Expand(right)));

    public ExponentVector Checked(ExponentVector monomial) =>
        monomial.Count == VariableCount ? monomial : throw new ArgumentException($"The monomial has {monomial.Count} exponents, but {this} has {VariableCount} variables.");

    public T[] OnePerVariable<T>(IEnumerable<T> entries, [CallerArgumentExpression(nameof(entries))] string? parameter = null)
    {
        T[] row = [.. entries ?? throw new ArgumentNullException(parameter)];
        return row.Length == VariableCount ? row : throw new ArgumentException($"There are {row.Length} entries, but {this} has {VariableCount} variables.", parameter);
    }

    public int IndexOf(string variable, [CallerArgumentExpression(nameof(variable))] string? parameter = null)
    {
        try
        {
            return Variables.Find(variable ?? throw new ArgumentNullException(parameter), default);
        }
        catch (FaultException fault)
        {
            throw new ArgumentException(fault.Message, parameter);
        }
    }

    public bool Equals(Ring? other) => ReferenceEquals(this, other)
        || (other is not null && Characteristic == other.Characteristic && Variables.Names.SequenceEqual(other.Variables.Names));

    public override bool Equals(object? obj) => Equals(obj as Ring);

    public override int GetHashCode() => HashCode.Combine(Characteristic, VariableCount, Variables.Names[0]);

    public override string ToString() => FormattableString.Invariant($"{(Characteristic == 0 ? "Q" : $"Z/{Characteristic}Z")}[{string.Join(",", Variables.Names)}]");
}
