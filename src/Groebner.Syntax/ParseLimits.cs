namespace Groebner;

// Without an access modifier: the runtime's part makes the type public.
sealed partial record ParseLimits
{
    /// <summary>The limits that apply when none are given.</summary>
    public static ParseLimits Default { get; } = new();

    /// <summary>The size of a file in bytes. The default is 512 MiB.</summary>
    public int FileSize { get; init; } = 512 << 20;

    /// <summary>The number of variables. The default is 2,048.</summary>
    public int Variables { get; init; } = 2048;

    /// <summary>The depth of brackets. The default is 1,000.</summary>
    public int Nesting { get; init; } = 1000;

    /// <summary>The greatest exponent of a variable. The default is the greatest possible, 2^31 - 1.</summary>
    public int Exponent { get; init; } = int.MaxValue;

    /// <summary>The size of a number in bits. The default is 2^21, about 630,000 digits.</summary>
    public int NumberBits { get; init; } = 1 << 21;

    /// <summary>
    /// The work of multiplying out brackets and powers, in products of small terms, beyond what the length of the text
    /// accounts for. The default is two million.
    /// </summary>
    public long Expansion { get; init; } = 2_000_000;
}
