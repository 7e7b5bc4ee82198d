namespace Groebner;

/// <summary>
/// A polynomial in Horner's form, with its coefficients converted once. It is thread-safe, and a call allocates nothing
/// unless the arithmetic of <typeparamref name="T"/> does. That arithmetic is checked, so integers never wrap.
/// </summary>
/// <typeparam name="T">The type of the coordinates and of the value.</typeparam>
public sealed class PolynomialEvaluator<T>
    where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
{
    private readonly int _variableCount;
    private readonly Node _root;

    internal PolynomialEvaluator(Terms terms, Func<Rational, T> convert)
    {
        _variableCount = terms.Pool.VariableCount;
        _root = terms.Count == 0 ? new(convert(0), 0, []) : Nest(Terms.Sequence(terms.Count), 0);

        Node Nest(int[] positions, int variable)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            while (variable < _variableCount && Array.TrueForAll(positions, i => terms[i][variable] == 0))
            {
                variable++;
            }

            if (variable == _variableCount)
            {
                return new(convert(terms.Coefficient(positions[0])), 0, []);
            }

            IGrouping<int, int>[] powers = [.. positions.GroupBy(i => terms[i][variable]).OrderByDescending(group => group.Key)];
            (Node, int)[] steps = [.. powers.Select((group, k) => (Nest([.. group], variable + 1), group.Key - (k + 1 < powers.Length ? powers[k + 1].Key : 0)))];
            return new(steps[0].Item1.Constant, variable, steps);
        }
    }

    /// <summary>The value at a point, which has one coordinate for each variable of the ring.</summary>
    public T Evaluate(params ReadOnlySpan<T> point) => point.Length == _variableCount
        ? _root.Evaluate(point)
        : throw new ArgumentException($"The point has {point.Length} coordinates, but the ring has {_variableCount} variables.", nameof(point));

    /// <summary>A constant if it has no steps. Each step adds a coefficient and then multiplies by a power of the variable.</summary>
    private sealed record Node(T Constant, int Variable, (Node Coefficient, int Power)[] Steps)
    {
        public T Evaluate(ReadOnlySpan<T> point)
        {
            T value = Constant;
            for (int k = 0; k < Steps.Length; k++)
            {
                T coefficient = Steps[k].Coefficient.Evaluate(point), square = point[Variable];
                value = k == 0 ? coefficient : checked(value + coefficient);
                for (int power = Steps[k].Power; power > 0; power >>= 1)
                {
                    value = (power & 1) == 1 ? checked(value * square) : value;
                    square = power > 1 ? checked(square * square) : square;
                }
            }

            return value;
        }
    }
}
