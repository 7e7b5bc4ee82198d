namespace Groebner;

/// <summary>The layout of a file around its polynomials: the header, the brackets and separators, and the permutations.</summary>
internal sealed class IdealReader(Scanner scanner, ParseLimits limits, Computation computation)
{
    private const string GfanLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private readonly List<Terms> _polynomials = [];
    private Ring? _module;

    public IdealFile Read(Ring? given)
    {
        int start = scanner.Next();
        if (scanner.AtEnd)
        {
            throw new FaultException(FaultKind.Syntax, default, "the file is empty");
        }

        Ring? msolve = TryReadMsolveHeader(), declared = msolve ?? RingParser.TryRead(scanner, limits);
        if (declared is not null && given?.Equals(declared) == false)
        {
            throw new FaultException(FaultKind.Syntax, scanner.Since(start), $"the file's ring is {declared}, but {given} was asked for");
        }

        Ring ring = declared ?? given ?? (scanner.Peek() == '{'
            ? LetterRing()
            : throw new FaultException(FaultKind.Syntax, new(start, 0), "the file does not name its ring; start it with a line such as Q[x,y], or pass --ring"));
        _ = declared is not null && (scanner.Take(';') || scanner.Take(','));

        var parser = new PolynomialParser(scanner, ring.Variables, ring.Characteristic, limits) { Pulse = computation.Check };
        if (TakeOpening(ring) is char close)
        {
            ReadList(parser, ring, close, isOutermost: true);
        }
        else
        {
            ReadBare(parser, ring, onePerLine: msolve is null);
        }

        _ = scanner.Take(';') || scanner.Take(':') || scanner.Take('.');
        int[][]? permutations = scanner.Take('{') ? ReadPermutations(ring) : null;
        return scanner.AtEnd ? new(_module ?? ring, [.. _polynomials], permutations) : throw scanner.Unexpected("the end of the file");
    }

    // msolve's header is a line of names and then a line with only a number.
    private Ring? TryReadMsolveHeader()
    {
        int start = scanner.Next();
        do
        {
            scanner.MoveTo(Scanner.StartsWord(scanner.Peek()) ? scanner.WordEnd(scanner.Position) : scanner.LastEnd);
        }
        while (scanner.Take(',') && Scanner.StartsWord(scanner.Peek()));
        bool found = scanner.LastEnd > start && scanner.AtLineStart && Scanner.IsDigit(scanner.Peek());
        if (found)
        {
            scanner.MoveTo(scanner.DigitsEnd(scanner.Position));
            scanner.Take(',');
            found = scanner.AtLineStart || scanner.AtEnd;
        }

        scanner.MoveTo(start);
        if (!found)
        {
            return null;
        }

        Variables variables = RingParser.ReadVariables(scanner, limits);
        int number = scanner.Next();
        return new(variables, Primes.CheckCharacteristic(scanner.ReadNatural(limits, "the characteristic"), scanner.Since(number)));
    }

    private Ring LetterRing()
    {
        (int start, int last) = (scanner.Position, 0);
        for (; !scanner.AtEnd; scanner.MoveTo(scanner.Position + 1))
        {
            last = Math.Max(last, GfanLetters.IndexOf(scanner.Peek(), StringComparison.Ordinal));
        }

        scanner.MoveTo(start);
        return new(new([.. GfanLetters[..(last + 1)].Select(char.ToString)], _ => default, limits), 0);
    }

    private char? TakeOpening(Ring ring)
    {
        int start = scanner.Next();
        if (!ring.Variables.CanRead("ideal") && scanner.ReadLetters().Equals("ideal", StringComparison.OrdinalIgnoreCase) && scanner.Take('('))
        {
            return ')';
        }

        scanner.MoveTo(start);
        return scanner.Take('{') ? '}' : scanner.Take('[') ? ']' : scanner.Take('<') ? '>' : null;
    }

    // A list of lists is a fan's bases, all of which generate the same ideal.
    private void ReadList(PolynomialParser parser, Ring ring, char close, bool isOutermost)
    {
        while (!scanner.Take(close))
        {
            if (scanner.AtEnd)
            {
                throw scanner.Unexpected($"'{close}'");
            }

            if (isOutermost && close == '}' && scanner.Take('{'))
            {
                ReadList(parser, ring, close, isOutermost: false);
            }
            else if (_module is not null || (_polynomials.Count == 0 && scanner.Peek() == '['))
            {
                Expansion[] vector = VectorParser.Read(scanner, parser, _module?.Rank, limits);
                _module ??= ring.Variables.Names.Any(name => name.StartsWith("gen(", StringComparison.Ordinal))
                    ? throw new FaultException(FaultKind.BadVariable, default, "gen(1), gen(2), … name the positions of vectors, and cannot be variables too")
                    : ring.Module(vector.Length);
                _polynomials.Add(_module.Vector(Array.ConvertAll(vector, ring.Create)));
            }
            else
            {
                _polynomials.Add(ring.Create(parser.Read()));
            }

            if (!TakeSeparator() && scanner.Peek() != close)
            {
                throw scanner.Unexpected($"',' or '{close}'");
            }
        }
    }

    private void ReadBare(PolynomialParser parser, Ring ring, bool onePerLine)
    {
        parser.OnePerLine = onePerLine;
        (bool anySeparator, int signedLine) = (false, -1);
        while (!scanner.AtEnd && scanner.Peek() is not ('{' or ':'))
        {
            _polynomials.Add(ring.Create(parser.Read()));
            int end = scanner.LastEnd;
            if (onePerLine && scanner.At(end) == ',' && Scanner.IsDigit(scanner.At(end - 1)) && Scanner.IsDigit(scanner.At(end + 1)))
            {
                throw new FaultException(FaultKind.Syntax, new(end, 1), "this comma could be a decimal point or end a polynomial; write '.', or put a blank after it");
            }

            if (TakeSeparator())
            {
                anySeparator = true;
            }
            else if (!scanner.AtLineStart && !scanner.AtEnd && scanner.Peek() != ':')
            {
                throw scanner.Unexpected("an operator or ','");
            }
            else if (scanner.Peek() is '+' or '-' && signedLine < 0)
            {
                signedLine = scanner.Position;
            }

            if (signedLine >= 0 && (anySeparator || scanner.Peek() == '+' && scanner.LastEnd == end))
            {
                throw new FaultException(FaultKind.Syntax, new(signedLine, 1), "this line could continue a polynomial or start one; put the polynomials in braces, with commas between them");
            }
        }

        if (_polynomials.Count == 0)
        {
            throw scanner.Unexpected("polynomials, or {} for the zero ideal");
        }
    }

    private bool TakeSeparator() => scanner.Take(',') || scanner.Take(';');

    private int[][] ReadPermutations(Ring ring)
    {
        List<int[]> permutations = [];
        while (!scanner.Take('}'))
        {
            int start = scanner.Next();
            scanner.Expect('(');
            List<int> images = [];
            do
            {
                images.Add((int)BigInteger.Min(scanner.ReadNatural(limits, "the position of a variable"), int.MaxValue));
            }
            while (scanner.Take(','));
            scanner.Expect(')');
            permutations.Add(PermutationGroup.IsPermutation(images, ring.VariableCount)
                ? [.. images]
                : throw new FaultException(FaultKind.Syntax, scanner.Since(start), $"this is not a permutation of 0 to {ring.VariableCount - 1}"));
            TakeSeparator();
        }

        return [.. permutations];
    }
}
