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
            (int row, int fewest, bool isSpanned) = (-1, int.MaxValue, true);
            for (int i = 0; i < rows.Length; i++)
            {
                // A chosen column whose factor is zero must get one from a later column, just as an unused row must lose its entry.
                int count = chosen[i] < 0 != T.IsZero(rows[i][first]) ? Candidates(rows[i]) : int.MaxValue;
                (row, fewest) = count < fewest ? (i, count) : (row, fewest);
                isSpanned &= chosen[i] >= 0 || T.IsZero(rows[i][first]);
            }

            if (isSpanned)
            {
                _found.AddRange(row < 0 ? [Dependency(rows, chosen)] : []);
                return;
            }

            Span<int> columns = stackalloc int[fewest];
            for (int column = first, taken = 0; taken < fewest; column++)
            {
                if (!_isExcluded[column] && !T.IsZero(rows[row][column]))
                {
                    (_isExcluded[column], columns[taken++]) = (true, column);
                    Choose(rows, chosen, column, row);
                }
            }

            foreach (int column in columns)
            {
                _isExcluded[column] = false;
            }
        }

        // A column that is zero in all unused rows depends on the chosen ones, and cannot join them.
        private void Choose(T[][] rows, int[] chosen, int column, int preferredRow)
        {
            int pivot = chosen[preferredRow] < 0 ? preferredRow : 0;
            while (pivot < rows.Length && (chosen[pivot] >= 0 || T.IsZero(rows[pivot][column])))
            {
                pivot++;
            }

            if (pivot < rows.Length)
            {
                chosen[pivot] = column;
                Extend(Eliminate(rows, pivot, column), chosen);
                chosen[pivot] = -1;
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

        private T[] Dependency(T[][] rows, int[] chosen)
        {
            BigInteger scale = 1;
            for (int i = 0; i < rows.Length; i++)
            {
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

            return circuit;
        }
    }
}
