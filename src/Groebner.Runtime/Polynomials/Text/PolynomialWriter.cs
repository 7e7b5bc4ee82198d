namespace Groebner;

/// <summary>Writes polynomials as <c>x^2*y - 3/2*z + 1</c>, with the terms as they stand. Residues are written between -p/2 and p/2.</summary>
internal class PolynomialWriter(Ring ring, TextBuffer text)
{
    // A polynomial with fewer terms is not worth a table of spellings.
    private const int ManyTerms = 64;

    private readonly TextBuffer _spellings = new(0);
    private MonomialPool? _spelledPool;
    private (int Start, int End)[] _spelled = [];

    public TextBuffer Text { get; } = text;

    /// <summary>Whether to leave out the blanks around signs, as other programs' readers want.</summary>
    public bool IsCompact { get; init; }

    protected virtual char Times => '*';

    public static string Format(Ring ring, Terms terms) => new PolynomialWriter(ring, new()).Write(terms).ToString();

    /// <summary>Writes <c>{f, g}</c>.</summary>
    public static string Format(Ring ring, IEnumerable<Terms> polynomials) => $"{{{string.Join(", ", polynomials.Select(terms => Format(ring, terms)))}}}";

    public virtual TextBuffer Write(Terms terms)
    {
        LowestTerms? fractions = terms is RationalTerms rational ? new(rational) : null;
        for (int i = 0; i < terms.Count; i++)
        {
            bool isOne = fractions is null ? WriteResidue(((ModularTerms)terms).Residues[i], i == 0) : WriteFraction(fractions, i);
            int before = Text.Length;
            WriteMonomial(terms, i, afterCoefficient: !isOne);
            if (isOne && Text.Length == before)
            {
                Text.Append('1');
            }
        }

        return terms.Count == 0 ? Text.Append('0') : Text;
    }

    protected virtual void WriteQuotient(BigInteger numerator, ReadOnlySpan<byte> denominator) => Text.Append(numerator).Append('/').Append(denominator);

    protected virtual void WritePower(TextBuffer target, int variable, int exponent)
    {
        target.Append(ring.Utf8Names[variable]);
        if (exponent > 1)
        {
            target.Append('^').Append(exponent);
        }
    }

    private void WriteSign(bool negative, bool first) => Text.Append(first ? (negative ? "-"u8 : []) : IsCompact ? (negative ? "-"u8 : "+"u8) : (negative ? " - "u8 : " + "u8));

    // Both return true, and write only the sign, for a coefficient of ±1.
    private bool WriteResidue(uint residue, bool first)
    {
        long size = Math.Min(residue, ring.Characteristic - residue);
        WriteSign(size != residue, first);
        if (size != 1)
        {
            Text.Append(size);
        }

        return size == 1;
    }

    private bool WriteFraction(LowestTerms fractions, int term)
    {
        BigInteger numerator = fractions.Numerator(term, out ReadOnlySpan<byte> denominator), size = BigInteger.Abs(numerator);
        WriteSign(numerator.Sign < 0, term == 0);
        if (!denominator.IsEmpty)
        {
            WriteQuotient(size, denominator);
        }
        else if (!size.IsOne)
        {
            Text.Append(size);
        }

        return size.IsOne && denominator.IsEmpty;
    }

    private void WriteMonomial(Terms terms, int term, bool afterCoefficient)
    {
        if (terms.Pool != _spelledPool && terms.Count >= ManyTerms && terms.Count * 64L >= terms.Pool.Count)
        {
            (_spelledPool, _spelled) = (terms.Pool, new (int, int)[terms.Pool.Count]);
            _spellings.Clear();
        }

        if (terms.Pool != _spelledPool || !afterCoefficient)
        {
            Spell(Text, terms[term], afterCoefficient);
            return;
        }

        ref (int Start, int End) place = ref _spelled[terms.Monomials[term]];
        if (place.End == 0)
        {
            place = (_spellings.Length, Spell(_spellings, terms[term], afterFactor: true).Length);
        }

        Text.Append(_spellings.Span[place.Start..place.End]);
    }

    private TextBuffer Spell(TextBuffer target, ExponentVector monomial, bool afterFactor)
    {
        ReadOnlySpan<int> exponents = monomial.Span;
        for (int i = 0; i < exponents.Length; i++)
        {
            if (exponents[i] != 0)
            {
                WritePower(afterFactor ? target.Append(Times) : target, i, exponents[i]);
                afterFactor = true;
            }
        }

        return target;
    }
}
