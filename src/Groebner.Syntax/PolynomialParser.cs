namespace Groebner.Syntax;

/// <summary>Reads polynomials and equations as people type them, and multiplies them out. What has two readings is refused.</summary>
internal sealed partial class PolynomialParser(Scanner scanner, Variables variables, int characteristic, ParseLimits limits)
{
    private readonly ExpansionBudget _budget = new(limits, variables.Count);
    private readonly Dictionary<string, WordPart[]> _words = new(StringComparer.Ordinal);
    private int _characteristic = characteristic;
    private int _depth;

    /// <summary>Whether the end of a line ends a polynomial, unless a bracket or an operator is still open.</summary>
    public bool OnePerLine { get; set; }

    /// <summary>Called for each term, so that long work can be stopped.</summary>
    public Action? Pulse { get; init; }

    private bool LineEnded => OnePerLine && _depth == 0 && scanner.AtLineStart;

    /// <summary>Reads a text that is one polynomial.</summary>
    public static Expansion Parse(string text, Variables variables, int characteristic, ParseLimits limits)
    {
        var scanner = new Scanner(text);
        Expansion polynomial = new PolynomialParser(scanner, variables, characteristic, limits).Read();
        return scanner.AtEnd ? polynomial : throw scanner.Unexpected("an operator");
    }

    /// <summary>Reads the next polynomial. An equation is its left side minus its right.</summary>
    public Expansion Read()
    {
        int start = scanner.Next();
        try
        {
            Expansion sum = ReadSum(NewSum(), sign: 1);
            if (!LineEnded && scanner.Take('='))
            {
                scanner.Take('=');
                ReadSum(sum, sign: -1);
            }

            _budget.ChargeCommonDenominator(sum, scanner.Since(start));
            return sum.Terms.Keys.All(exponents => exponents.Max() <= limits.Exponent) ? sum : throw ExponentTooLarge(scanner.Since(start));
        }
        catch (OverflowException)
        {
            throw ExponentTooLarge(scanner.Since(start));
        }
        catch (InsufficientExecutionStackException)
        {
            throw new FaultException(FaultKind.Limit, new(scanner.Position, 0), "the brackets pass the limit that this thread's stack sets on nesting");
        }
    }

    private Expansion NewSum() => new(variables.Count, _characteristic)
    {
        Pulse = Pulse,
        OnFractionSum = sum => _budget.ChargeNumber(ExpansionBudget.Bits(sum), fraction: true, new(scanner.LastEnd, 0)),
    };

    private Expansion ReadSum(Expansion sum, int sign)
    {
        do
        {
            Pulse?.Invoke();
            var product = new Product(variables.Count, sign);
            int start = scanner.Next();
            ReadProduct(product);
            if (product.Brackets is null)
            {
                sum.Add(product.Exponents, product.Coefficient);
            }
            else
            {
                Expansion term = NewSum();
                term.Add(product.Exponents, product.Coefficient);
                _budget.ChargeProduct(term, product.Brackets, scanner.Since(start));
                sum.AddMultiple(product.Exponents, product.Coefficient, product.Brackets);
            }
        }
        while (scanner.Peek() is '+' or '-' && !LineEnded);
        return sum;
    }

    private void ReadProduct(Product product)
    {
        ReadFactor(product);
        for (bool afterSymbolicQuotient = false; !LineEnded;)
        {
            if (scanner.Take('*'))
            {
                ReadFactor(product);
                afterSymbolicQuotient = false;
            }
            else if (scanner.Take('/'))
            {
                afterSymbolicQuotient = product.Constant is null;
                Multiply(product, 1 / ReadDivisor(), scanner.Since(scanner.LastEnd));
            }
            else if (Scanner.StartsWord(scanner.Peek()) || scanner.Peek() == '(' || scanner.AtNumber())
            {
                CheckJuxtaposition(afterSymbolicQuotient);
                ReadFactor(product);
            }
            else
            {
                return;
            }
        }
    }

    private void CheckJuxtaposition(bool afterSymbolicQuotient)
    {
        string? doubt =
            scanner.AtLineStart ? "an operator or a comma is missing between this line and the one before"
            : scanner.AtNumber() ? "an operator is missing before this number"
            : afterSymbolicQuotient ? "this factor could multiply or divide; write '*' before it"
            : null;
        if (doubt is not null)
        {
            throw new FaultException(FaultKind.Syntax, new(scanner.Position, 1), doubt);
        }
    }

    private Rational ReadDivisor()
    {
        int start = scanner.Next();
        var divisor = new Product(variables.Count, sign: 1);
        ReadFactor(divisor);
        Place place = scanner.Since(start);
        return divisor.Constant switch
        {
            null => throw new FaultException(FaultKind.Syntax, place, "division by a variable; only a number can divide a polynomial"),
            { Sign: 0 } when _characteristic != 0 && scanner.Slice(place) != "0" => throw DenominatorVanishes(place),
            { Sign: 0 } => throw new FaultException(FaultKind.Syntax, place, "division by zero"),
            { } value => value,
        };
    }

    private void ReadFactor(Product product)
    {
        while (scanner.Peek() is '+' or '-')
        {
            product.Coefficient = scanner.Peek() == '-' ? -product.Coefficient : product.Coefficient;
            scanner.MoveTo(scanner.Position + 1);
        }

        int start = scanner.Position;
        if (scanner.AtNumber())
        {
            ReadNumber(product, start);
        }
        else if (scanner.Peek() == '(')
        {
            Expansion value = ReadBracket(')');
            if (ReadPower() is int power)
            {
                _budget.ChargePower(value, power, _characteristic != 0, scanner.Since(start));
                value = value.Pow(power);
            }

            if (product.Brackets is not null)
            {
                _budget.ChargeProduct(product.Brackets, value, scanner.Since(start));
            }

            product.Brackets = product.Brackets?.Times(value) ?? value;
        }
        else
        {
            ReadVariables(product, start);
        }
    }

    private void ReadNumber(Product product, int start)
    {
        Rational value = scanner.ReadDecimal(limits, variables);
        if (_characteristic != 0 && (value.Denominator % _characteristic).IsZero)
        {
            throw DenominatorVanishes(scanner.Since(start));
        }

        // A short text such as 1e600000 stands for a long number.
        if (scanner.Text[scanner.DigitsEnd(start) < scanner.LastEnd ? scanner.DigitsEnd(start) : start] is '.' or 'e' or 'E')
        {
            _budget.ChargeNumber(ExpansionBudget.Bits(value), fraction: false, scanner.Since(start));
        }

        if (ReadPower() is int power)
        {
            _budget.ChargeNumber(_characteristic == 0 ? ExpansionBudget.Bits(value) * power : 0, !value.Denominator.IsOne, scanner.Since(start));
            value = Expansion.Power(value, power, _characteristic);
        }

        Multiply(product, value, scanner.Since(start));
    }

    private void Multiply(Product product, Rational value, Place place)
    {
        Pulse?.Invoke();
        if (product.Coefficient != 1 && product.Coefficient != -1)
        {
            double bits = ExpansionBudget.Bits(product.Coefficient);
            _budget.ChargeProduct(bits, ExpansionBudget.Bits(value), !value.Denominator.IsOne || !product.Coefficient.Denominator.IsOne, place);
        }

        product.Coefficient = Primes.InField(product.Coefficient * value, _characteristic);
    }

    private void ReadVariables(Product product, int start)
    {
        string word = scanner.ReadWord("a number, a variable or '('");
        Place place = scanner.Since(start);
        if (!_words.TryGetValue(word, out WordPart[]? parts))
        {
            _words[word] = parts = variables.Split(word, place);
        }

        int? lastPower = ReadPower();
        if (lastPower is not null && parts[parts.Length - 1].Power is not null)
        {
            throw TwoPowers(scanner.Since(start));
        }

        for (int i = 0; i < parts.Length; i++)
        {
            long power = parts[i].Power is { } digits ? CheckExponent(new Scanner(digits).ReadNatural(limits, "digits"), place) : i == parts.Length - 1 ? lastPower ?? 1 : 1;
            product.Exponents[parts[i].Variable] = Expansion.Exponent(product.Exponents[parts[i].Variable] + power);
        }
    }

    private Expansion ReadBracket(char close)
    {
        var open = new Place(scanner.Position, 1);
        if (++_depth > limits.Nesting)
        {
            throw new FaultException(FaultKind.Limit, open, FormattableString.Invariant($"the brackets pass the limit of {limits.Nesting:N0} levels (Nesting)"));
        }

        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        scanner.MoveTo(open.End);
        Expansion value = ReadSum(NewSum(), sign: 1);
        _depth--;
        return scanner.Take(close) ? value : throw new FaultException(FaultKind.Syntax, open, $"this bracket is not closed: {scanner.Unexpected($"'{close}'").Message}");
    }

    private FaultException DenominatorVanishes(Place place) =>
        new(FaultKind.Characteristic, place, FormattableString.Invariant($"this denominator is zero in characteristic {_characteristic}"));

    /// <summary>The factors read so far. Numbers and variables are kept apart from brackets, so that a plain term costs one array.</summary>
    private sealed class Product(int variableCount, int sign)
    {
        public Rational Coefficient { get; set; } = sign;

        public int[] Exponents { get; } = new int[variableCount];

        public Expansion? Brackets { get; set; }

        public Rational? Constant => Exponents.Any(exponent => exponent != 0) ? null : Brackets is null ? Coefficient : Brackets.Constant * Coefficient;
    }
}
