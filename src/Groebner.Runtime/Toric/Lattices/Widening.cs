namespace Groebner;

/// <summary>Algorithms on integer vectors run in checked 64-bit arithmetic, and start over in integers of any size if that overflows.</summary>
internal static class Widening
{
    public static TResult Run<TResult>(Func<TResult> narrow, Func<TResult> wide)
    {
        try
        {
            return narrow();
        }
        catch (OverflowException)
        {
            return wide();
        }
    }

    public static T[] Narrow<T>(BigInteger[] vector)
        where T : IBinaryInteger<T> => Array.ConvertAll(vector, T.CreateChecked);

    public static BigInteger[] Widen<T>(T[] vector)
        where T : IBinaryInteger<T> => Array.ConvertAll(vector, BigInteger.CreateChecked);

    /// <summary>Adds a multiple of a vector, in place.</summary>
    public static T[] Add<T>(T[] sum, T factor, T[] vector)
        where T : IBinaryInteger<T>
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = checked(sum[i] + (factor * vector[i]));
        }

        return sum;
    }

    public static T[] Negate<T>(T[] vector)
        where T : IBinaryInteger<T> => Add(new T[vector.Length], -T.One, vector);
}
