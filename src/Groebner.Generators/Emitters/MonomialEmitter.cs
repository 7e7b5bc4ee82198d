using static Groebner.Generators.SourceWriter;

namespace Groebner.Generators;

/// <summary>Emits a ring's monomial: exponents packed into 64-bit words, with arithmetic on whole words.</summary>
internal sealed class MonomialEmitter
{
    private const string Interface = "global::Groebner.IMonomial<Monomial>";

    private readonly SourceWriter _writer;
    private readonly RingModel _ring;
    private readonly string[] _names;
    private readonly int _bits;
    private readonly int _perWord;
    private readonly string _greatest;

    private MonomialEmitter(SourceWriter writer, RingModel ring)
    {
        (_writer, _ring, _names, _bits, _perWord) = (writer, ring, [.. ring.Identifiers], ring.ExponentBits, 64 / ring.ExponentBits);
        _greatest = Number(_bits == 32 ? int.MaxValue : (1 << _bits) - 1);
    }

    private IEnumerable<string> Words => Enumerable.Range(0, Math.Max(1, (_names.Length + _perWord - 1) / _perWord)).Select(k => "__word" + Number(k));

    public static void Emit(SourceWriter writer, RingModel ring)
    {
        var emitter = new MonomialEmitter(writer, ring);
        writer.Paragraph($"/// <summary>A monomial in {Xml(string.Join(", ", ring.Names))}, with exponents up to {emitter._greatest}. The default value is 1.</summary>")
            .Open($"public readonly struct Monomial : global::Groebner.IMonomial<{ring.Type.FullName}, Monomial>");
        emitter.Construction();
        emitter.Exponents();
        emitter.Arithmetic();
        emitter.Identity();
        emitter.WordHelpers();
        writer.Close();
    }

    // Long chains of one operator would nest too deeply for the compiler, so they are bracketed in groups.
    public static string Join(string separator, IEnumerable<string> operands) => operands.ToArray() is { Length: > 32 } many && separator != ", "
        ? Join(separator, many.Select((operand, i) => (operand, i)).GroupBy(entry => entry.i / 32, entry => entry.operand).Select(group => $"({string.Join(separator, group)})"))
        : string.Join(separator, operands);

    private string EachWord(string separator, Func<string, string> expression) => Join(separator, Words.Select(expression));

    private string Packed(int word) => _names.Length == 0 ? "0" : string.Join(" | ", _names.Skip(word * _perWord).Take(_perWord)
        .Select((name, i) => i == 0 ? $"__Checked({name})" : $"(__Checked({name}) << {Number(i * _bits)})"));

    private void Construction()
    {
        ulong high = Enumerable.Range(1, _perWord).Aggregate(0ul, (mask, i) => mask | (1ul << ((i * _bits) - 1)));
        _writer.Paragraph(FormattableString.Invariant($"// The top bit of each exponent.\nprivate const ulong __Tops = 0x{high:X16};"))
            .Paragraph($"private readonly ulong {string.Join(", ", Words)};")
            .Paragraph($"""
                /// <summary>Creates a monomial from its exponents.</summary>
                /// <exception cref="global::System.OverflowException">An exponent is above {_greatest}.</exception>
                """)
            .Open($"public Monomial({string.Join(", ", _names.Select(name => $"int {name} = 0"))})")
            .Lines(string.Join("\n", Words.Select((word, k) => $"{word} = {Packed(k)};")))
            .Close()
            .Paragraph(Inline)
            .Open($"private Monomial({EachWord(", ", word => "ulong " + word)})")
            .Lines(string.Join("\n", Words.Select(word => $"this.{word} = {word};")))
            .Close()
            .Paragraph($"static Monomial {Interface}.FromExponents(global::System.ReadOnlySpan<int> exponents) => exponents.Length == {Number(_names.Length)}")
            .Lines($"    ? new Monomial({string.Join(", ", _names.Select((_, i) => $"exponents[{Number(i)}]"))})")
            .Lines("""    : throw new global::System.ArgumentException("There must be one exponent for each variable.", "exponents");""");
    }

    private void Exponents()
    {
        for (int i = 0; i < _names.Length; i++)
        {
            _writer.Paragraph($"""
                /// <summary>The exponent of {_ring.Names[i]}.</summary>
                public int {_names[i]} => unchecked((int)(__word{Number(i / _perWord)} >> {Number(i % _perWord * _bits)}) & {_greatest});
                """);
        }

        _writer.Paragraph($$"""
            /// <summary>The sum of the exponents.</summary>
            public long Degree => {{Join(" + ", _names.Select(name => "(long)this." + name).DefaultIfEmpty("0"))}};

            int {{Interface}}.this[int variable]
            {
                {{Inline}}
                get => unchecked((uint)variable) < {{Number(_names.Length)}}
                    ? unchecked((int)(((variable / {{Number(_perWord)}}) switch { {{string.Concat(Words.Select((word, k) => (word, k)).Skip(1).Select(entry => $"{Number(entry.k)} => {entry.word}, "))}}_ => __word0 }) >> (variable % {{Number(_perWord)}} * {{Number(_bits)}})) & {{_greatest}})
                    : throw new global::System.ArgumentOutOfRangeException("variable");
            }
            """);
    }

    private void Arithmetic() => _writer.Paragraph($$"""
        /// <summary>Multiplies two monomials.</summary>
        /// <exception cref="global::System.OverflowException">An exponent would be above {{_greatest}}.</exception>
        {{Inline}}
        public static Monomial operator *(Monomial left, Monomial right) => ({{EachWord(" | ", word => $"__Carries(left.{word}, right.{word})")}}) == 0
            ? new Monomial({{EachWord(", ", word => $"left.{word} + right.{word}")}})
            : throw __Overflow();

        /// <summary>Divides a monomial by one of its divisors.</summary>
        /// <exception cref="global::System.ArgumentException">The right monomial does not divide the left.</exception>
        {{Inline}}
        public static Monomial operator /(Monomial left, Monomial right) => right.Divides(left)
            ? new Monomial({{EachWord(", ", word => $"left.{word} - right.{word}")}})
            : throw new global::System.ArgumentException("The right monomial does not divide the left.", "right");

        /// <summary>Whether no exponent is greater than the other monomial's.</summary>
        {{Inline}}
        public bool Divides(Monomial other) => ({{EachWord(" | ", word => $"__Less(other.{word}, {word})")}}) == 0;

        /// <summary>The least common multiple.</summary>
        {{Inline}}
        public Monomial Lcm(Monomial other) => new Monomial({{EachWord(", ", word => $"{word} ^ __Rises({word}, other.{word})")}});

        /// <summary>The greatest common divisor.</summary>
        public Monomial Gcd(Monomial other) => new Monomial({{EachWord(", ", word => $"other.{word} ^ __Rises({word}, other.{word})")}});
        """);

    private void Identity() => _writer.Paragraph($$"""
        /// <summary>Whether all exponents agree.</summary>
        public static bool operator ==(Monomial left, Monomial right) => left.Equals(right);

        /// <summary>Whether some exponent differs.</summary>
        public static bool operator !=(Monomial left, Monomial right) => !left.Equals(right);

        /// <inheritdoc/>
        public bool Equals(Monomial other) => {{EachWord(" && ", word => $"{word} == other.{word}")}};

        /// <inheritdoc/>
        public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

        /// <inheritdoc/>
        public override int GetHashCode()
        {
            ulong hash = 0;
            {{string.Join("\n    ", Words.Select(word => $"hash = unchecked((hash ^ (hash >> 29) ^ {word}) * 0x9E3779B97F4A7C15);"))}}
            return unchecked((int)(hash ^ (hash >> 32)));
        }

        /// <summary>Writes the monomial as <c>x^2*y</c>.</summary>
        public override string ToString() => __Declared.Value.Format(this);
        """);

    // With 32 bits the top one stays clear, so that an exponent is an int.
    private void WordHelpers() => _writer.Paragraph($$"""
        // The top bit is set for the first exponent, and perhaps others, whose sum does not fit.
        {{Inline}}
        private static ulong __Carries(ulong a, ulong b) => {{(_bits == 32 ? "(a + b)" : "((a & b) | ((a | b) & ~unchecked(a + b)))")}} & __Tops;

        // The top bit is set for each exponent that is less in a than in b.
        {{Inline}}
        private static ulong __Less(ulong a, ulong b) => ((~a & b) | ~((a ^ b) | ((a | __Tops) - (b & ~__Tops)))) & __Tops;

        // The bits to flip in a to raise each of its exponents that is less than b's.
        {{Inline}}
        private static ulong __Rises(ulong a, ulong b)
        {
            ulong less = __Less(a, b);
            return (a ^ b) & (less | (less - (less >> {{Number(_bits - 1)}})));
        }

        private static ulong __Checked(int exponent) =>
            exponent < 0 ? throw new global::System.ArgumentOutOfRangeException("exponent", "An exponent is negative."){{(_bits == 32 ? "" : $"\n    : exponent > {_greatest} ? throw __Overflow()")}}
            : (ulong)exponent;

        private static global::System.OverflowException __Overflow() => new global::System.OverflowException(
            {{Literal($"An exponent of {_ring.Type.Name}.Monomial passes {_greatest}, the limit for ExponentBits = {Number(_bits)} in [PolynomialRing]{(_bits == 32 ? "" : "; raise that setting")}.")}});
        """);
}
