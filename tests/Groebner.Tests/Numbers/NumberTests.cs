using System.Globalization;

namespace Groebner.Tests;

public class NumberTests
{
    private static BigInteger Any(Random random, int mostBytes)
    {
        // Runs of equal bytes provoke the carries that random bytes rarely do.
        byte[] bytes = new byte[random.Next(1, mostBytes)];
        random.NextBytes(bytes);
        bytes.AsSpan(0, random.Next(3) == 0 ? random.Next(bytes.Length) : 0).Fill(random.Pick<byte>(0, 255));
        return new(bytes);
    }

    [Fact]
    public void Gcd_and_printing_agree_with_the_framework() => ForSeeds(3000, random =>
    {
        BigInteger common = Any(random, 60), a = Any(random, 200) * common, b = Any(random, 200) * common;
        Assert.Equal(BigInteger.GreatestCommonDivisor(a, b), Euclid.Gcd(a, b));
        Assert.Equal(a.ToString(CultureInfo.InvariantCulture), new TextBuffer(0).Append(a).ToString());
    });

    [Fact]
    public void A_fraction_comes_back_from_its_residues() => ForSeeds(100, random =>
    {
        var fraction = new Rational(Any(random, 500), BigInteger.Abs(Any(random, 500)) + 1);
        var source = new PrimeSource((ulong)random.Next(), []);
        PrimeField[] fields = [.. Enumerable.Range(0, (int)((fraction.Numerator.GetBitLength() + fraction.Denominator.GetBitLength() + 60) / 30) + 1).Select(_ => source.Next())];
        var remainders = new ChineseRemainder(fields, new(null));
        uint[] residues = [.. fields.Select(field => field.Multiply(field.Reduce(fraction.Numerator), field.Inverse(field.Reduce(fraction.Denominator))))];
        Assert.True(Euclid.TryReconstruct(remainders.Combine(residues, remainders.Factor(1)), remainders.Modulus, 48, out BigInteger numerator, out BigInteger denominator));
        Assert.Equal(fraction, new(numerator, denominator));
    });

    [Fact]
    public void Primes_are_those_of_trial_division() =>
        Assert.All(Enumerable.Range(0, 5000).Concat(Enumerable.Range(int.MaxValue - 200, 201)).Append(25326001), n =>
            Assert.Equal(n > 1 && Enumerable.Range(2, Math.Max(0, (int)Math.Sqrt(n) - 1)).All(d => n % d != 0), Syntax.Primes.IsPrime((uint)n)));

    [Theory]
    [InlineData("1/3")]
    [InlineData("-2.5e-1")]
    [InlineData("1e308")]
    [InlineData("1e309")]
    [InlineData("4.9e-324")]
    [InlineData("2.4e-324")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    public void A_rational_converts_to_the_nearest_double(string text) =>
        Assert.Equal(text == "1/3" ? 1.0 / 3 : double.Parse(text, CultureInfo.InvariantCulture), (double)Rational.Parse(text));

    [Fact]
    public void Rationals_work_with_generic_math()
    {
        Assert.Equal(new Rational(11, 6), Harmonic<Rational>(3));
        Assert.Equal(0.125m, decimal.CreateChecked(new Rational(1, 8)));
        Assert.Equal(new Rational(1, 8), Create<Rational, decimal>(0.125m));
        Assert.Equal(new Rational(3602879701896397, BigInteger.One << 55), Create<Rational, double>(0.1));
        Assert.Throws<DivideByZeroException>(() => Rational.One / default(Rational));

        static T Harmonic<T>(int n) where T : INumber<T> => Enumerable.Range(1, n).Aggregate(T.Zero, (sum, k) => sum + (T.One / T.CreateChecked(k)));
        static T Create<T, TFrom>(TFrom value) where T : INumber<T> where TFrom : INumber<TFrom> => T.CreateChecked(value);
    }

    [Fact]
    public void A_Taylor_shift_is_the_substitution() => ForSeeds(100, random =>
    {
        BigInteger[] f = [.. Enumerable.Range(0, random.Next(1, 70)).Select(_ => Any(random, 40))];
        BigInteger x = Any(random, 5);
        Assert.Equal(At(f, x + 1), At(TaylorShift.ByOne(f, new(null)), x));

        static BigInteger At(BigInteger[] f, BigInteger x) => f.Reverse().Aggregate((value, coefficient) => (value * x) + coefficient);
    });
}
