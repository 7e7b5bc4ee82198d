namespace Groebner;

/// <summary>A monomial order, given by a matrix of integer weights: the first row in which two monomials differ decides, and the heavier is the greater.</summary>
/// <remarks>Orders are equal if they rank all monomials alike, whatever their matrices.</remarks>
/// <typeparam name="TRing">The class that declares the ring, or <see cref="RuntimeRing"/>.</typeparam>
public sealed class MonomialOrder<TRing> : IComparer<ExponentVector>, IEquatable<MonomialOrder<TRing>>, IEqualityOperators<MonomialOrder<TRing>, MonomialOrder<TRing>, bool>
{
    internal MonomialOrder(PolynomialRing<TRing> ring, Order core) => (Ring, Core) = (ring, core);

    /// <summary>The ring whose monomials are ordered.</summary>
    public PolynomialRing<TRing> Ring { get; }

    /// <summary>The rows of the matrix, with denominators cleared.</summary>
    public ImmutableArray<ImmutableArray<BigInteger>> Matrix => Core.Rows.Publish();

    /// <summary>Whether a monomial of higher total degree is always the greater.</summary>
    public bool IsGraded => Core.IsGraded;

    /// <summary>Whether each monomial has only finitely many below it, which is when the first row is positive.</summary>
    public bool IsArchimedean => Core.IsArchimedean;

    /// <summary>
    /// Each proper, non-empty set of variables that the order eliminates, smallest first: a monomial with one of them is greater
    /// than every monomial without. <c>lex</c> on x, y, z gives {x} and {x, y}.
    /// </summary>
    public ImmutableArray<ImmutableArray<string>> EliminatedBlocks
    {
        get
        {
            // The other variables must vanish on every row up to the one in which the last of the set first has weight.
            int[] firstRow = [.. Enumerable.Range(0, Core.Ring.VariableCount).Select(i => Array.FindIndex(Core.Rows, row => !row[i].IsZero))];
            return [.. firstRow.Distinct().Order().SkipLast(1).Select(last => Ring.Variables.Where((_, i) => firstRow[i] <= last).ToImmutableArray())];
        }
    }

    internal Order Core { get; }

    /// <summary>Whether two orders rank all monomials alike.</summary>
    public static bool operator ==(MonomialOrder<TRing>? left, MonomialOrder<TRing>? right) => Equals(left, right);

    /// <summary>Whether two orders rank some pair of monomials differently.</summary>
    public static bool operator !=(MonomialOrder<TRing>? left, MonomialOrder<TRing>? right) => !Equals(left, right);

    /// <summary>The order that compares by a weight first, and breaks ties by this order.</summary>
    /// <exception cref="ArgumentException">The weight has the wrong length, a negative entry or no positive one.</exception>
    public MonomialOrder<TRing> RefinedBy(params IEnumerable<BigInteger> weight) => Ring.Order([weight, .. Core.Rows]);

    /// <summary>Compares two monomials of the ring.</summary>
    /// <exception cref="ArgumentException">A monomial has the wrong number of variables.</exception>
    public int Compare(ExponentVector x, ExponentVector y) => Core.Compare(Core.Ring.Checked(x), Core.Ring.Checked(y));

    /// <inheritdoc/>
    public bool Equals(MonomialOrder<TRing>? other) => Core.Equals(other?.Core);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MonomialOrder<TRing>);

    /// <inheritdoc/>
    public override int GetHashCode() => Core.GetHashCode();

    /// <summary>Writes the order so that <see cref="PolynomialRing{TRing}.ParseOrder"/> reads it back.</summary>
    public override string ToString() => Core.ToString();
}
