namespace Groebner.Syntax;

/// <summary>
/// A row of weights of any size, cut into limbs whose products with exponents fit 64 bits.
/// Generated and run-time comparers both add the limbs up from the lowest, carrying as they go, and so never allocate.
/// </summary>
internal sealed class WeightRow
{
    public WeightRow(BigInteger[] weights, int exponentBits)
    {
        Variables = [.. Enumerable.Range(0, weights.Length).Where(i => !weights[i].IsZero)];
        LimbBits = 62 - exponentBits;
        for (int count = Variables.Length; count > 0; count /= 2)
        {
            LimbBits--;
        }

        List<long[]> limbs = [];
        BigInteger radix = BigInteger.One << LimbBits;
        BigInteger[] rest = Array.ConvertAll(Variables, i => weights[i]);
        do
        {
            limbs.Add(Array.ConvertAll(rest, weight => (long)(weight % radix)));
            rest = Array.ConvertAll(rest, weight => weight / radix);
        }
        while (rest.Any(weight => !weight.IsZero));
        Limbs = [.. limbs];
    }

    /// <summary>The variables whose weight is not zero.</summary>
    public int[] Variables { get; }

    public int LimbBits { get; }

    /// <summary>For each limb, the lowest first, one entry for each of <see cref="Variables"/>, with the weight's sign.</summary>
    public long[][] Limbs { get; }
}
