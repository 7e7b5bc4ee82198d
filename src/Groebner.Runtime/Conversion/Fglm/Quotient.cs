namespace Groebner;

/// <summary>
/// The finite-dimensional quotient by an ideal, with the standard monomials as its basis. It asks the engine for normal forms
/// when they are first needed and keeps them as polynomials, so that their coefficients can be read modulo any prime of a replay.
/// </summary>
internal sealed class Quotient
{
    private readonly ModularEngine _engine;
    private readonly MarkedBasis _basis;
    private readonly Dictionary<ExponentVector, int> _positions;
    private readonly Dictionary<MonomialPool, int[]> _poolPositions = [];
    private readonly Dictionary<ExponentVector, Terms> _normalForms = [];
    private readonly Dictionary<int, Multiplication> _multiplications = [];

    public Quotient(ModularEngine engine, MarkedBasis basis)
    {
        (_engine, _basis) = (engine, basis);
        Monomials = [.. Staircase.Enumerate(basis.Leads, VariableCount, engine.Computation)];
        _positions = Monomials.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
    }

    /// <summary>The standard monomials; the first is 1.</summary>
    public ExponentVector[] Monomials { get; }

    public int Dimension => Monomials.Length;

    public int VariableCount => _basis.Ring.VariableCount;

    /// <summary>All polynomials that have been handed out.</summary>
    public IEnumerable<Terms> Inputs => _normalForms.Values.Concat(_multiplications.Values.SelectMany(multiplication => multiplication.NormalForms));

    public Multiplication? KnownMultiplication(int variable) => _multiplications.GetValueOrDefault(variable);

    public Terms? KnownNormalForm(ExponentVector monomial) => _normalForms.GetValueOrDefault(monomial);

    public ExponentVector Variable(int index) => ExponentVector.Variable(VariableCount, index);

    public Multiplication Multiplication(int variable)
    {
        if (KnownMultiplication(variable) is { } known)
        {
            return known;
        }

        ExponentVector[] products = Array.ConvertAll(Monomials, monomial => monomial * Variable(variable));
        int[] targets = Array.ConvertAll(products, product => _positions.GetValueOrDefault(product, -1));
        int[] border = [.. Enumerable.Range(0, Dimension).Where(k => targets[k] < 0)];
        return _multiplications[variable] = new(targets, border, Reduce(Array.ConvertAll(border, k => _engine.SumOf(products[k]))));
    }

    /// <summary>The normal form of a monomial, by way of that of its quotient by a variable where that is known.</summary>
    public Terms NormalForm(ExponentVector monomial, int variable) => KnownNormalForm(monomial) ?? (_normalForms[monomial] = Reduce([
        monomial[variable] > 0 && KnownNormalForm(monomial / Variable(variable)) is { } parent
            ? parent.Map(VariableCount, term => term * Variable(variable))
            : _engine.SumOf(monomial)])[0]);

    /// <summary>A normal form's coordinates, padded.</summary>
    public uint[] Vector(Terms normalForm, Func<Terms, uint[]> residuesOf)
    {
        uint[] vector = new uint[DenseSum.Padded(Dimension)], residues = residuesOf(normalForm);
        int[] positions = _poolPositions[normalForm.Pool];
        for (int k = 0; k < residues.Length; k++)
        {
            vector[positions[normalForm.Monomials[k]]] = residues[k];
        }

        return vector;
    }

    private Terms[] Reduce(Terms[] polynomials)
    {
        Terms[] normalForms = _engine.Remainders(polynomials, _basis.Elements, _basis.Order);
        foreach (MonomialPool pool in normalForms.Select(normalForm => normalForm.Pool).Distinct())
        {
            _poolPositions[pool] = [.. Enumerable.Range(0, pool.Count).Select(k => _positions[pool[k]])];
        }

        return normalForms;
    }
}

/// <summary>Multiplication by a variable. Most standard monomials go to others; only those on the border have dense images.</summary>
/// <param name="Targets">For each standard monomial the position of its product, or -1 on the border.</param>
/// <param name="Border">The positions of the monomials on the border.</param>
/// <param name="NormalForms">The normal forms of their products.</param>
internal sealed record Multiplication(int[] Targets, int[] Border, Terms[] NormalForms);
