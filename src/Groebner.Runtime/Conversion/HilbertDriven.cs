namespace Groebner;

/// <summary>
/// Traverso's conversion. The homogenized ideal has the same Hilbert function in every order, so F4 knows how many leading monomials
/// each degree lacks: it stops a matrix when it has them, and builds none for a degree that lacks none.
/// </summary>
internal static class HilbertDriven
{
    private const int GreatestWeight = 1000;

    /// <summary>Whether a basis's order starts with a grading that homogenization can use.</summary>
    public static bool Applies(MarkedBasis basis) => basis.Order.IsArchimedean && Vectors.Primitive(basis.Order.Rows[0]).Max() <= GreatestWeight;

    public static MarkedBasis Convert(Engine engine, MarkedBasis basis, Order target, Func<Terms, bool>? isWanted = null)
    {
        int[] weights = Array.ConvertAll(Vectors.Primitive(basis.Order.Rows[0]), weight => (int)weight), grading = [.. weights, 1];
        var homogenization = new Homogenization(basis.Ring, weights);
        Terms[] generators = Array.ConvertAll(basis.Elements, homogenization.Apply);
        var known = new HilbertSeries(generators.Select(generator => generator.Lead), grading, engine.Computation);
        Strategy strategy = Strategy.Graded(homogenization.Grading) with
        {
            Missing = (leads, degree) => degree > ushort.MaxValue
                ? long.MaxValue
                : (long)BigInteger.Min(new HilbertSeries(leads, grading, engine.Computation).Coefficient((int)degree) - known.Coefficient((int)degree), long.MaxValue),
            Reduces = false,
        };
        IEnumerable<Terms> elements = engine.Basis(generators, homogenization.Extend(target), strategy).Where(isWanted ?? (_ => true));
        return new(engine.Interreduce(Engine.Minimize(elements.Select(homogenization.Undo)), target), target);
    }
}
