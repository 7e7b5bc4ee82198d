namespace Groebner;

/// <summary>
/// Isolates the real roots of a squarefree integer polynomial by continued fractions (Vincent, Akritas and Strzeboński).
/// Möbius transformations map ever smaller intervals to (0, ∞), until Descartes' rule of signs counts 0 or 1 roots there.
/// </summary>
internal static class RootIsolation
{
    /// <summary>For each root, rising, an open interval that holds no other, or the root itself. An end of an interval may be another root.</summary>
    public static List<Interval> Isolate(BigInteger[] polynomial, Computation computation)
    {
        List<Interval> roots = polynomial[0].IsZero ? [new(0, 0)] : [];
        polynomial = polynomial[roots.Count..];
        BigInteger[] mirrored = [.. polynomial.Select((coefficient, k) => k % 2 == 0 ? coefficient : -coefficient)];
        for (List<Node> open = [new(polynomial, 1, 0, 0, 1), new(mirrored, -1, 0, 0, 1)]; open.Count > 0;)
        {
            roots.AddRange(open.Where(node => node.Variations == 1).Select(node => node.Range));
            Node[] crowded = [.. open.Where(node => node.Variations > 1)];
            (List<Node> Parts, List<Rational> Roots)[] splits = computation.Map(crowded, crowded.Length * Math.Pow(polynomial.Length, 2.5), node => Split(node, computation));
            roots.AddRange(splits.SelectMany(split => split.Roots).Select(root => new Interval(root, root)));
            open = [.. splits.SelectMany(split => split.Parts)];
            computation.Report("real roots", roots.Count);
        }

        return [.. roots.OrderBy(root => root.Lower).ThenBy(root => root.Upper)];
    }

    private static (List<Node>, List<Rational>) Split(Node node, Computation computation)
    {
        // Where all roots are large, a scaling lets the shift skip the empty stretch below them.
        if (-UpperBound([.. node.Polynomial.Reverse()]) is > 0 and var exponent)
        {
            node = new([.. node.Polynomial.Select((coefficient, k) => coefficient << checked(k * exponent))], node.A << exponent, node.B, node.C << exponent, node.D);
        }

        BigInteger[] above = TaylorShift.ByOne(node.Polynomial, computation);
        int atOne = above[0].IsZero ? 1 : 0;
        List<Node> parts = [new(above[atOne..], node.A, node.A + node.B, node.C, node.C + node.D)];

        // By Budan's theorem the variations that the shift lost bound the roots in (0, 1], and have their parity.
        var below = new Node([], node.B, node.A + node.B, node.D, node.C + node.D) { Variations = node.Variations - parts[0].Variations - atOne };
        if (below.Variations > 1)
        {
            below = new(TaylorShift.ByOne([.. node.Polynomial.Reverse()], computation)[atOne..], below.A, below.B, below.C, below.D);
        }

        return ([.. parts, below], atOne == 1 ? [new(node.A + node.B, node.C + node.D)] : []);
    }

    /// <summary>An exponent e with all positive roots below 2^e, by Hong's bound. The polynomial must have a sign variation.</summary>
    private static int UpperBound(BigInteger[] polynomial)
    {
        long[] bits = Array.ConvertAll(polynomial, coefficient => BigInteger.Abs(coefficient).GetBitLength());
        int[] signs = Array.ConvertAll(polynomial, coefficient => coefficient.Sign * polynomial[^1].Sign);
        double greatest = double.NegativeInfinity;
        for (int i = 0; i < polynomial.Length; i++)
        {
            double least = signs[i] < 0 ? double.PositiveInfinity : double.NegativeInfinity;
            for (int j = i + 1; j < polynomial.Length && least > greatest; j++)
            {
                least = signs[j] > 0 ? Math.Min(least, (bits[i] - bits[j] + 1.0) / (j - i)) : least;
            }

            greatest = Math.Max(greatest, least);
        }

        return (int)Math.Ceiling(greatest) + 1;
    }

    /// <summary>A polynomial whose positive roots x stand for the given one's roots (Ax + B) / (Cx + D).</summary>
    private sealed record Node(BigInteger[] Polynomial, BigInteger A, BigInteger B, BigInteger C, BigInteger D)
    {
        public int Variations { get; init; } = Polynomial.Select(coefficient => coefficient.Sign).Where(sign => sign != 0).ToArray() is var signs
            ? signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second)
            : 0;

        public Interval Range
        {
            get
            {
                Rational near = new(B, D), far = C.IsZero ? ((A * ((Rational)2).Pow(UpperBound(Polynomial))) + B) / D : new(A, C);
                return near < far ? new(near, far) : new(far, near);
            }
        }
    }
}
