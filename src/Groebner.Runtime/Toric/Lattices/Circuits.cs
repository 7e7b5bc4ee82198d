namespace Groebner;

/// <summary>The minimal dependencies among a matrix's columns, one of each pair ±u.</summary>
internal static class Circuits
{
    public static IEnumerable<BigInteger[]> Of(IntegerMatrix matrix, Computation computation) =>
        Widening.Run(() => Of<long>(matrix, computation), () => Of<BigInteger>(matrix, computation));

    private static IEnumerable<BigInteger[]> Of<T>(IntegerMatrix matrix, Computation computation)
        where T : IBinaryInteger<T>
    {
        T[][] rows = Array.ConvertAll(matrix.Entries, Widening.Narrow<T>);
        List<T[]>[] byFirst = computation.Map(Terms.Sequence(matrix.ColumnCount), Math.Pow(2, matrix.ColumnCount), first => new Search<T>(matrix.ColumnCount, first, computation).Run(rows));
        return byFirst.SelectMany(circuits => circuits).Select(circuit => Vectors.Primitive(Widening.Widen(circuit)));
    }

    /// <summary>
    /// Finds the circuits with a given first column. While that column is not zero in some unused row, another column of the circuit must
    /// cancel it there; the search branches on which is the first to, and eliminates with it. So each circuit is reached once.
    /// </summary>
    private sealed class Search<T>(int columnCount, int first, Computation computation)
        where T : IBinaryInteger<T>
    {
        private readonly List<T[]> _found = [];
        private readonly bool[] _isExcluded = new bool[columnCount];

        public List<T[]> Run(T[][] rows)
        {
            _isExcluded.AsSpan(0, first + 1).Fill(true);
            Extend(rows, [.. rows.Select(_ => -1)]);
            return _found;
        }

        // Each row is unused, or is the pivot row of a chosen column. Rows are shared between branches and never changed.
        private void Extend(T[][] rows, int[] chosen)
        {
            computation.Check();
            RuntimeHelpers.EnsureSufficientExecutionStack();
            (int row, int fewest) = (-1, int.MaxValue);
            for (int i = 0; i < rows.Length; i++)
            {
                // A chosen column whose factor is zero must get one from a later column, just as an unused row must lose its entry.
                int count = chosen[i] < 0 != T.IsZero(rows[i][first]) ? Candidates(rows[i]) : int.MaxValue;
                if (count == 0)
                {
                    return;
                }

                (row, fewest) = chosen[i] < 0 && count < fewest ? (i, count) : (row, fewest);
            }

            if (row < 0)
            {
                Emit(rows, chosen);
                return;
            }

            Span<int> columns = stackalloc int[fewest];
            for (int column = first, taken = 0; taken < fewest; column++)
            {
                if (!_isExcluded[column] && !T.IsZero(rows[row][column]))
                {
                    (_isExcluded[column], chosen[row], columns[taken++]) = (true, column, column);
                    Extend(Eliminate(rows, row, column), chosen);
                }
            }

            chosen[row] = -1;
            foreach (int column in columns)
            {
                _isExcluded[column] = false;
            }
        }

        private int Candidates(T[] row)
        {
            int count = 0;
            for (int j = first; j < row.Length; j++)
            {
                count += !_isExcluded[j] && !T.IsZero(row[j]) ? 1 : 0;
            }

            return count;
        }

        private static T[][] Eliminate(T[][] rows, int pivot, int column)
        {
            T[][] result = rows.AsSpan().ToArray();
            for (int i = 0; i < rows.Length; i++)
            {
                if (i != pivot && !T.IsZero(rows[i][column]))
                {
                    T scale = rows[pivot][column];
                    result[i] = T.Abs(scale) == T.One
                        ? Widening.Add(rows[i].AsSpan().ToArray(), checked(-rows[i][column] * scale), rows[pivot])
                        : Widening.Narrow<T>(Vectors.Primitive(Widening.Widen(Widening.Add(Widening.Add(new T[rows[i].Length], scale, rows[i]), checked(-rows[i][column]), rows[pivot]))));
                }
            }

            return result;
        }

        // The dependency is a circuit of this branch only if it needs every chosen column.
        private void Emit(T[][] rows, int[] chosen)
        {
            BigInteger scale = 1;
            for (int i = 0; i < rows.Length; i++)
            {
                if (chosen[i] >= 0 && T.IsZero(rows[i][first]))
                {
                    return;
                }

                scale = chosen[i] < 0 ? scale : Vectors.Lcm(scale, BigInteger.Abs(BigInteger.CreateChecked(rows[i][chosen[i]])));
            }

            var circuit = new T[columnCount];
            circuit[first] = T.CreateChecked(scale);
            for (int i = 0; i < rows.Length; i++)
            {
                if (chosen[i] >= 0)
                {
                    circuit[chosen[i]] = checked(-rows[i][first] * (circuit[first] / rows[i][chosen[i]]));
                }
            }

            _found.Add(circuit);
        }
    }
}
