namespace Groebner;

/// <summary>
/// Wiedemann's method, as Faugère and Mou use it. A random linear form on the powers of one variable t gives a sequence whose
/// recurrence is t's minimal polynomial f. If that has the quotient's dimension, t generates it, and every variable is a polynomial in t.
/// </summary>
internal sealed class Krylov
{
    private readonly Univariate _arithmetic;
    private readonly uint[][] _sequences;

    /// <param name="quotient">The quotient, which must already hold the multiplication by t.</param>
    /// <param name="variable">The variable t.</param>
    /// <param name="elements">Normal forms that are to be expressed in t.</param>
    /// <param name="field">The field.</param>
    /// <param name="residuesOf">Gives the coefficients of normal forms in that field.</param>
    /// <param name="computation">The run.</param>
    public Krylov(Quotient quotient, int variable, Terms[] elements, PrimeField field, Func<Terms, uint[]> residuesOf, Computation computation)
    {
        // Stepping the form instead of the powers serves all elements at once. Elements join the matrix as further rows.
        (int[] targets, int[] border, Terms[] normalForms) = quotient.Multiplication(variable);
        int dimension = quotient.Dimension, height = DenseSum.Padded(border.Length + elements.Length);
        computation.Reserve(4L * dimension * height);
        uint[][] columns = [.. Enumerable.Range(0, dimension).Select(_ => new uint[height])];
        foreach ((int row, Terms normalForm) in normalForms.Concat(elements).Index())
        {
            uint[] vector = quotient.Vector(normalForm, residuesOf);
            for (int k = 0; k < dimension; k++)
            {
                columns[k][row] = vector[k];
            }
        }

        var random = new SplitMix(field.Prime);
        uint[] form = [.. Enumerable.Range(0, dimension).Select(_ => random.Below(field.Prime))], next = new uint[dimension], values = new uint[height];
        _sequences = [new uint[2 * dimension], .. elements.Select(_ => new uint[2 * dimension])];
        using var sum = new DenseSum(height, field, computation);
        for (int step = 0; step < 2 * dimension; step++, (form, next) = (next, form))
        {
            sum.AddAll(form, columns);
            sum.MoveTo(values);
            for (int k = 0, row = 0; k < dimension; k++)
            {
                next[k] = targets[k] >= 0 ? form[targets[k]] : values[row++];
            }

            for (int k = 0; k < _sequences.Length; k++)
            {
                _sequences[k][step] = k == 0 ? form[0] : values[border.Length + k - 1];
            }
        }

        _arithmetic = new(field, computation);
        Minimal = _arithmetic.MinimalPolynomial(_sequences[0]);
        Generates = Minimal.Length == dimension + 1;
    }

    /// <summary>A divisor of t's minimal polynomial, which is all of it unless the form was unlucky.</summary>
    public uint[] Minimal { get; }

    /// <summary>Whether t is proven to generate the quotient.</summary>
    public bool Generates { get; }

    /// <summary>If t generates: for each element, the polynomial in t that equals a multiplier times it.</summary>
    public IEnumerable<uint[]> Express(uint[] multiplier)
    {
        uint[] factor = _arithmetic.MultiplyModulo(multiplier, _arithmetic.Gcd(Minimal, Numerator(_sequences[0])).Factor, Minimal);
        return _sequences.Skip(1).Select(sequence => _arithmetic.MultiplyModulo(Numerator(sequence), factor, Minimal));
    }

    // The series Σ sₖ/T^(k+1) is this polynomial over f.
    private uint[] Numerator(uint[] sequence) => [.. _arithmetic.Multiply([.. sequence[..(Minimal.Length - 1)].Reverse()], Minimal).Skip(Minimal.Length - 1)];
}
