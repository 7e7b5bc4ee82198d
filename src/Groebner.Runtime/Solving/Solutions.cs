namespace Groebner;

/// <summary>The solutions of a system of equations that has finitely many.</summary>
public sealed class Solutions
{
    internal Solutions(int complexCount, int degree, ImmutableArray<RealSolution> real, bool isProven) => (ComplexCount, Degree, Real, IsProven) = (complexCount, degree, real, isProven);

    /// <summary>The number of distinct complex solutions, the real ones included.</summary>
    public int ComplexCount { get; }

    /// <summary>The number of complex solutions counted with multiplicity.</summary>
    public int Degree { get; }

    /// <summary>The distinct real solutions, whose boxes are disjoint.</summary>
    public ImmutableArray<RealSolution> Real { get; }

    /// <summary>As <see cref="GroebnerBasis{TRing}.IsProven"/>.</summary>
    public bool IsProven { get; }
}

/// <summary>One real solution, in an exact box that holds no other.</summary>
public sealed class RealSolution
{
    private readonly Coordinates _coordinates;
    private readonly RealRoot _root;

    internal RealSolution(Coordinates coordinates, RealRoot root, long bits, Computation computation)
    {
        (_root, Interval[] box) = coordinates.Enclose(root, bits, computation);
        (_coordinates, Bits, Box) = (coordinates, bits, [.. box]);
    }

    /// <summary>An interval for each variable. It is [0, 0] exactly if the coordinate is zero, and otherwise does not hold zero.</summary>
    public ImmutableArray<Interval> Box { get; private set; }

    /// <summary>The coordinates, each within one unit in the last place.</summary>
    public ImmutableArray<double> Point => [.. Box.Select(side => (double)((side.Lower + side.Upper) / 2))];

    private long Bits { get; }

    /// <summary>The same solution in a box inside this one, none of whose sides is longer than a width.</summary>
    public RealSolution Refine(Rational width, ComputationOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        (RealSolution solution, Computation computation) = (this, new(options));
        while (solution.Box.Max(side => side.Width) / width is var excess && excess > 1)
        {
            solution = solution.Sharpen(excess.Floor().GetBitLength() + 4, computation);
        }

        return solution;
    }

    /// <summary>Writes the point as <c>(0.5, -1.25)</c>, in every culture alike.</summary>
    public override string ToString() => $"({string.Join(", ", Point.Select(coordinate => coordinate.ToString(System.Globalization.CultureInfo.InvariantCulture)))})";

    internal bool Overlaps(RealSolution other) => Box.Zip(other.Box).All(sides => sides.First.Lower <= sides.Second.Upper && sides.Second.Lower <= sides.First.Upper);

    internal RealSolution Sharpen(long moreBits, Computation computation)
    {
        var sharper = new RealSolution(_coordinates, _root, Bits + moreBits, computation);
        sharper.Box = [.. sharper.Box.Zip(Box, (inner, outer) => new Interval(inner.Lower > outer.Lower ? inner.Lower : outer.Lower, inner.Upper < outer.Upper ? inner.Upper : outer.Upper))];
        return sharper;
    }
}

/// <summary>Solving systems of equations.</summary>
public static class SolvingExtensions
{
    private const int FirstBits = 64;

    /// <summary>Counts the complex solutions and isolates the real ones.</summary>
    /// <exception cref="InvalidOperationException">The field is not the rationals, or the solutions are infinitely many.</exception>
    public static Solutions Solve<TRing>(this Ideal<TRing> ideal, ComputationOptions? options = null)
    {
        var computation = new Computation(options);
        MarkedBasis basis = ideal.Ring.Characteristic == 0
            ? ideal.Grevlex(computation)
            : throw new InvalidOperationException($"Real solutions need a ring over the rationals, not {ideal.Ring}; over a prime field, compute a lex basis.");
        if (!Staircase.IsFinite(basis))
        {
            throw Staircase.NotFinite("Solving", basis, computation);
        }

        if (basis.IsUnit)
        {
            return new(0, 0, [], basis.IsProven);
        }

        var parametrization = Parametrization.Of(basis, computation);
        (IntegerPolynomial eliminant, Coordinates coordinates) = (IntegerPolynomial.Of(parametrization.Eliminant), new(parametrization));
        List<Interval> roots = RootIsolation.Isolate(eliminant.Coefficients, computation);
        RealSolution[] real = computation.Map(roots, 1000.0 * roots.Count * eliminant.Degree, root => new RealSolution(coordinates, RealRoot.In(eliminant, root, computation), FirstBits, computation));
        for (int i = 0; i < real.Length; i++)
        {
            computation.Check();
            for (int j = 0; j < i; j++)
            {
                for (long bits = FirstBits; real[i].Overlaps(real[j]); bits *= 2)
                {
                    (real[i], real[j]) = (real[i].Sharpen(bits, computation), real[j].Sharpen(bits, computation));
                }
            }
        }

        return new(eliminant.Degree, (int)HilbertSeries.Of(basis, computation).Multiplicity, [.. real], parametrization.IsProven);
    }
}
