namespace Groebner;

/// <summary>Brings the coefficients of one polynomial to lowest terms, without a long gcd or a new denominator text for each.</summary>
internal sealed class LowestTerms
{
    private readonly RationalTerms _terms;
    private readonly BigInteger _cancellable;
    private Dictionary<BigInteger, byte[]>? _denominators;

    public LowestTerms(RationalTerms terms)
    {
        _terms = terms;
        _cancellable = terms.Denominator;
        if (terms.Count > 8 && terms.Denominator.GetBitLength() > 128)
        {
            // Whatever cancels anywhere divides the product of the numerators, and products cost less than gcds.
            BigInteger product = 1;
            foreach (BigInteger numerator in terms.Numerators)
            {
                BigInteger rest = numerator % terms.Denominator;
                product = rest.IsZero ? product : product * rest % terms.Denominator;
            }

            _cancellable = Euclid.Gcd(terms.Denominator, product);
        }
    }

    /// <summary>The numerator of a coefficient, and the digits of its denominator, which are none for 1.</summary>
    public BigInteger Numerator(int term, out ReadOnlySpan<byte> denominator)
    {
        BigInteger numerator = _terms.Numerators[term];
        denominator = [];
        if (_terms.Denominator.IsOne)
        {
            return numerator;
        }

        if ((numerator % _terms.Denominator).IsZero)
        {
            return numerator / _terms.Denominator;
        }

        BigInteger common = Euclid.Gcd(numerator, _cancellable);
        _denominators ??= [];
        if (!_denominators.TryGetValue(common, out byte[]? digits))
        {
            _denominators[common] = digits = new TextBuffer(0).Append(_terms.Denominator / common).Span.ToArray();
        }

        denominator = digits;
        return common.IsOne ? numerator : numerator / common;
    }
}
