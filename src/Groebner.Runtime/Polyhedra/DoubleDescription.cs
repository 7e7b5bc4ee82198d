namespace Groebner;

/// <summary>Motzkin's method: the extreme rays and the lineality space of a cone, updated for one inequality after another.</summary>
internal sealed class DoubleDescription
{
    private readonly List<BigInteger[]> _lines;
    private readonly Computation _computation;

    // Each ray has the bit set of the inequalities that vanish on it.
    private List<(BigInteger[] Vector, BigInteger Tight)> _rays = [];

    public DoubleDescription(IReadOnlyList<BigInteger[]> inequalities, IEnumerable<BigInteger[]> equations, int dimension, Computation computation)
    {
        (_lines, _computation) = ([.. RowSpace.Of(dimension, equations).Kernel()], computation);
        for (int k = 0; k < inequalities.Count; k++)
        {
            BigInteger bit = BigInteger.One << k;
            int crossing = _lines.FindIndex(line => !Vectors.Dot(inequalities[k], line).IsZero);
            if (crossing >= 0)
            {
                HalveLine(crossing, inequalities[k], bit);
            }
            else
            {
                Cut(inequalities[k], bit);
            }
        }
    }

    /// <summary>A basis of the lineality space.</summary>
    public IReadOnlyList<BigInteger[]> Lines => _lines;

    /// <summary>One vector on each extreme ray modulo the lineality space, and the bit set of the inequalities that vanish there.</summary>
    public IReadOnlyList<(BigInteger[] Vector, BigInteger Tight)> Rays => _rays;

    private void HalveLine(int index, BigInteger[] normal, BigInteger bit)
    {
        BigInteger[] ray = Vectors.Dot(normal, _lines[index]).Sign > 0 ? _lines[index] : Vectors.Negate(_lines[index]);
        BigInteger height = Vectors.Dot(normal, ray);
        _lines.RemoveAt(index);
        for (int i = 0; i < _lines.Count; i++)
        {
            _lines[i] = Flatten(_lines[i]);
        }

        _rays = [.. _rays.Select(old => (Flatten(old.Vector), old.Tight | bit)), (ray, bit - 1)];

        BigInteger[] Flatten(BigInteger[] vector) => Vectors.Dot(normal, vector) is { IsZero: false } value ? Vectors.Primitive(Vectors.Combine(height, vector, -value, ray)) : vector;
    }

    private void Cut(BigInteger[] normal, BigInteger bit)
    {
        BigInteger[] values = [.. _rays.Select(ray => Vectors.Dot(normal, ray.Vector))];
        List<(BigInteger[], BigInteger)> kept = [];
        for (int i = 0; i < values.Length; i++)
        {
            _computation.Check();
            if (values[i].Sign >= 0)
            {
                kept.Add((_rays[i].Vector, values[i].IsZero ? _rays[i].Tight | bit : _rays[i].Tight));
            }

            for (int j = 0; j < values.Length && values[i].Sign > 0; j++)
            {
                // Two rays span a face exactly if no third lies on all facets that they share.
                if (values[j].Sign < 0 && (_rays[i].Tight & _rays[j].Tight) is var shared && _rays.Where(ray => (ray.Tight & shared) == shared).Take(3).Count() == 2)
                {
                    kept.Add((Vectors.Primitive(Vectors.Combine(values[i], _rays[j].Vector, -values[j], _rays[i].Vector)), shared | bit));
                }
            }
        }

        _rays = kept;
    }
}
