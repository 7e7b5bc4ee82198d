namespace Groebner;

/// <summary>A binomial as an integer vector, whose positive part leads, with the signs of its constrained coordinates.</summary>
/// <param name="Vector">The vector.</param>
/// <param name="Lead">The constrained coordinates where it is positive.</param>
/// <param name="Positive">Their bits.</param>
/// <param name="Negative">The bits of those where it is negative.</param>
internal sealed record Move<T>(T[] Vector, int[] Lead, ulong Positive, ulong Negative);

/// <summary>A growing list of moves, and reduction by them. Subtracting vectors cancels common factors, which a lattice ideal allows.</summary>
/// <param name="constrained">The coordinates that are variables.</param>
/// <param name="order">Rows that order the points of each fiber well.</param>
internal sealed class Moves<T>(int[] constrained, IEnumerable<BigInteger[]> order)
    where T : IBinaryInteger<T>
{
    private readonly (int Coordinate, T Weight)[][] _order = [.. order.Select(row => row.Index().Where(entry => !entry.Item.IsZero).Select(entry => (entry.Index, T.CreateChecked(entry.Item))).ToArray())];
    private readonly SupportList _leads = new();
    private readonly List<Move<T>> _moves = [];
    private readonly List<(ulong, ulong)> _leadBits = [];

    public int Count => _moves.Count;

    /// <summary>For each move the bits of its lead, and those among them that do not stand for just one variable to the first power.</summary>
    public ReadOnlySpan<(ulong Positive, ulong Steep)> Leads => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_leadBits);

    public Move<T> this[int index] => _moves[index];

    /// <summary>Moves that are oriented already, for <see cref="Descend"/>.</summary>
    public static Moves<T> Of(int[] constrained, T[][] basis)
    {
        var moves = new Moves<T>(constrained, []);
        Array.ForEach(basis, moves.Add);
        return moves;
    }

    public void Add(T[] vector)
    {
        _moves.Add(new(vector, Array.FindAll(constrained, i => vector[i] > T.Zero), Signs(vector, T.One), Signs(vector, -T.One)));
        _leads.Add(_moves[^1].Positive);
        _leadBits.Add((_moves[^1].Positive, _moves[^1].Lead.Where(i => vector[i] > T.One || (i % 64) + 64 < vector.Length).Aggregate(0ul, (bits, i) => bits | SupportList.Bit(i))));
    }

    /// <summary>Reduces the lead and perhaps the tail in place, turning the vector so that its positive part leads. Tells whether anything is left.</summary>
    public bool Reduce(T[] vector, bool withTail, Computation computation)
    {
        for (int steps = 1; Orientation(vector) is not 0 and var sign; steps++)
        {
            T lead = T.CreateChecked(sign);
            if (!Step(vector, lead) && !(withTail && Step(vector, -lead)))
            {
                Widening.Add(vector, lead - T.One, vector);
                return true;
            }

            if (steps % 1024 == 0)
            {
                computation.Check();
            }
        }

        return false;
    }

    /// <summary>Moves a point to the least that the moves reach, in place.</summary>
    public T[] Descend(T[] point, Computation computation)
    {
        while (Step(point, T.One))
        {
            computation.Check();
        }

        return point;
    }

    /// <summary>The reduced basis, if the moves are a Gröbner basis in which no lead divides a later one.</summary>
    public T[][] Reduced(Computation computation)
    {
        Move<T>[] minimal = [.. _moves.Where((move, k) => Divisor(move.Vector, T.One, k + 1) < 0)];
        return computation.Map(minimal, (double)minimal.Length * Count, move =>
        {
            T[] vector = [.. move.Vector];
            while (Step(vector, -T.One))
            {
                computation.Check();
            }

            return vector;
        });
    }

    private ulong Signs(T[] vector, T side)
    {
        ulong bits = 0;
        int sign = T.Sign(side);
        foreach (int i in constrained)
        {
            bits |= T.Sign(vector[i]) == sign ? SupportList.Bit(i) : 0;
        }

        return bits;
    }

    private int Orientation(T[] vector)
    {
        foreach ((int Coordinate, T Weight)[] row in _order)
        {
            T sum = T.Zero;
            foreach ((int coordinate, T weight) in row)
            {
                sum = checked(sum + (weight * vector[coordinate]));
            }

            if (!T.IsZero(sum))
            {
                return T.Sign(sum);
            }
        }

        return 0;
    }

    /// <summary>The first move from a start onward whose lead divides the positive part of side·vector, or -1.</summary>
    private int Divisor(T[] vector, T side, int start)
    {
        ulong signs = Signs(vector, side);
        int index = _leads.Find(signs, 0, start);
        while (index >= 0 && T.IsZero(Quotient(vector, side, _moves[index])))
        {
            index = _leads.Find(signs, 0, index + 1);
        }

        return index;
    }

    private bool Step(T[] vector, T side)
    {
        int index = Divisor(vector, side, 0);
        if (index >= 0)
        {
            Widening.Add(vector, -side * Quotient(vector, side, _moves[index]), _moves[index].Vector);
        }

        return index >= 0;
    }

    // How often a move's lead goes into the positive part of side·vector.
    private static T Quotient(T[] vector, T side, Move<T> move)
    {
        T least = -T.One;
        foreach (int i in move.Lead)
        {
            T entry = checked(side * vector[i]);
            if (entry < move.Vector[i])
            {
                return T.Zero;
            }

            least = least == T.One ? least : T.IsNegative(least) ? entry / move.Vector[i] : T.Min(least, entry / move.Vector[i]);
        }

        return least;
    }
}
