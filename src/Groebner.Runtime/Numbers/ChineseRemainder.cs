using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Groebner;

/// <summary>Turns residues modulo distinct primes into the integer of least absolute value that has them.</summary>
internal sealed class ChineseRemainder
{
    private readonly PrimeField[] _fields;
    private readonly uint[] _weights;
    private readonly Node _root;

    public ChineseRemainder(PrimeField[] fields, Computation computation)
    {
        _fields = fields;
        _root = new Node(fields, computation);

        // The weight of a prime is the inverse of the product of the others.
        _weights = new uint[fields.Length];
        _root.WriteWeights(BigInteger.One, _weights);
    }

    public BigInteger Modulus => _root.Product;

    /// <summary>Prepares a factor by which <see cref="Combine"/> multiplies at no cost.</summary>
    public uint[] Factor(BigInteger factor)
    {
        uint[] weights = new uint[_fields.Length];
        _root.WriteResidues(factor, weights);
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = _fields[i].Multiply(weights[i], _weights[i]);
        }

        return weights;
    }

    /// <summary>The factor times the number that has these residues, which are overwritten.</summary>
    public BigInteger Combine(Span<uint> residues, uint[] factor)
    {
        // The result is Σ rᵢ·M/pᵢ less the nearest multiple of M, and Σ rᵢ/pᵢ tells which that is.
        double multiple = 0;
        for (int i = 0; i < residues.Length; i++)
        {
            residues[i] = _fields[i].Multiply(residues[i], factor[i]);
            multiple += (double)residues[i] / _fields[i].Prime;
        }

        return _root.Sum(residues, (int)Math.Round(multiple));
    }

    /// <summary>A node of the product tree. A leaf holds a table of M/pᵢ in 24-bit digits, so that its sums need no carries.</summary>
    private sealed class Node
    {
        // 256 products of 31 and 24 bits fit a signed word.
        private const int LeafPrimes = 128;
        private const int DigitBytes = 3;

        private readonly PrimeField[] _fields;
        private readonly (Node Left, Node Right)? _halves;
        private readonly int[] _digits = [];
        private readonly int _width;

        public Node(PrimeField[] fields, Computation computation)
        {
            computation.Check();
            _fields = fields;
            if (fields.Length > LeafPrimes)
            {
                _halves = (new(fields[..(fields.Length / 2)], computation), new(fields[(fields.Length / 2)..], computation));
                Product = _halves.Value.Left.Product * _halves.Value.Right.Product;
                return;
            }

            Product = fields.Aggregate(BigInteger.One, (product, field) => product * field.Prime);
            _width = ((Product.GetByteCount() / DigitBytes / Vector<int>.Count) + 1) * Vector<int>.Count;
            _digits = new int[(fields.Length + 1) * _width];
            for (int i = 0; i <= fields.Length; i++)
            {
                byte[] bytes = (i < fields.Length ? Product / fields[i].Prime : Product).ToByteArray();
                for (int k = 0; k < bytes.Length; k++)
                {
                    _digits[(i * _width) + (k / DigitBytes)] |= bytes[k] << (8 * (k % DigitBytes));
                }
            }
        }

        public BigInteger Product { get; }

        public void WriteResidues(BigInteger value, Span<uint> residues)
        {
            value %= Product;
            if (_halves is var (left, right))
            {
                left.WriteResidues(value, residues[..left._fields.Length]);
                right.WriteResidues(value, residues[left._fields.Length..]);
                return;
            }

            for (int i = 0; i < residues.Length; i++)
            {
                residues[i] = _fields[i].Reduce(value);
            }
        }

        public void WriteWeights(BigInteger outside, Span<uint> weights)
        {
            if (_halves is var (left, right))
            {
                left.WriteWeights(outside % left.Product * right.Product % left.Product, weights[..left._fields.Length]);
                right.WriteWeights(outside % right.Product * left.Product % right.Product, weights[left._fields.Length..]);
                return;
            }

            for (int i = 0; i < weights.Length; i++)
            {
                PrimeField field = _fields[i];
                weights[i] = field.Inverse(field.Multiply(field.Reduce(outside), field.Reduce(Product / field.Prime)));
            }
        }

        /// <summary>Σ rᵢ·M/pᵢ − multiple·M.</summary>
        public BigInteger Sum(ReadOnlySpan<uint> residues, int multiple)
        {
            if (_halves is var (left, right))
            {
                int split = left._fields.Length;
                return (left.Sum(residues[..split], multiple) * right.Product) + (right.Sum(residues[split..], 0) * left.Product);
            }

            Span<long> sums = stackalloc long[_width];
            for (int k = 0; k < _width; k += Vector<int>.Count)
            {
                Vector.Widen(new Vector<int>(_digits, (residues.Length * _width) + k), out Vector<long> low, out Vector<long> high);
                (low, high) = (low * -multiple, high * -multiple);
                for (int i = 0; i < residues.Length; i++)
                {
                    Vector.Widen(new Vector<int>(_digits, (i * _width) + k), out Vector<long> lowDigits, out Vector<long> highDigits);
                    var residue = new Vector<long>(residues[i]);
                    (low, high) = (low + Times(lowDigits, residue), high + Times(highDigits, residue));
                }

                low.CopyTo(sums[k..]);
                high.CopyTo(sums[(k + Vector<long>.Count)..]);
            }

            Span<byte> bytes = stackalloc byte[(_width * DigitBytes) + sizeof(long)];
            long carry = 0;
            for (int k = 0; k <= _width; k++)
            {
                carry += k < _width ? sums[k] : 0;
                MemoryMarshal.Write(bytes[(k * DigitBytes)..], in carry);
                carry >>= 8 * DigitBytes;
            }

            return new(bytes);
        }

        // Both factors are below 2^32, and the processor multiplies those faster than whole words.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<long> Times(Vector<long> a, Vector<long> b) => Avx2.IsSupported && Vector<long>.Count == 4
            ? Avx2.Multiply(a.AsVector256().AsInt32(), b.AsVector256().AsInt32()).AsVector()
            : a * b;
    }
}
