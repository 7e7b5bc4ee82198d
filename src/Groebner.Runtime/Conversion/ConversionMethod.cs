namespace Groebner;

/// <summary>A way to convert a basis to another order. All give the same basis.</summary>
public sealed record ConversionMethod
{
    private readonly string _name;

    private ConversionMethod(string name, int startDegree = 0, int targetDegree = 0) => (_name, StartDegree, TargetDegree) = (name, startDegree, targetDegree);

    /// <summary>The method that is expected to be the fastest for the ideal and the orders.</summary>
    public static ConversionMethod Auto { get; } = new("auto");

    /// <summary>The Gröbner walk along the segment between the two orders' first rows.</summary>
    public static ConversionMethod Standard { get; } = new("standard");

    /// <summary>The walk between weights that are perturbed by all rows of the two orders.</summary>
    public static ConversionMethod Perturbed { get; } = PerturbedTo(int.MaxValue, int.MaxValue);

    /// <summary>The walk with a symbolic perturbation, which needs no large weights.</summary>
    public static ConversionMethod Generic { get; } = new("generic");

    /// <summary>The walk to a weight that degree bounds place inside the target's cone.</summary>
    public static ConversionMethod Tran { get; } = new("tran");

    /// <summary>Linear algebra in the quotient, in its sparse form where that applies. The ideal must have dimension zero.</summary>
    public static ConversionMethod Fglm { get; } = new("fglm");

    /// <summary>FGLM through a sequence of archimedean orders, in any dimension.</summary>
    public static ConversionMethod FglmWalk { get; } = new("fglm-walk");

    /// <summary>FGLM on all monomials up to a rising degree, in any dimension.</summary>
    public static ConversionMethod FglmDegree { get; } = new("fglm-degree");

    internal static ConversionMethod[] All { get; } = [Auto, Standard, Perturbed, Generic, Tran, Fglm, FglmWalk, FglmDegree];

    internal int StartDegree { get; }

    internal int TargetDegree { get; }

    internal bool IsWalk => StartDegree > 0 || this == Standard || this == Generic || this == Tran;

    /// <summary>The walk between weights that are made of so many rows of the two orders. Degree 1 is no perturbation.</summary>
    public static ConversionMethod PerturbedTo(int startDegree, int targetDegree)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(startDegree, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(targetDegree, 1);
        return new("perturbed", startDegree, targetDegree);
    }

    /// <summary>The method's name in the tool.</summary>
    public override string ToString() => _name;

    internal IPath Path(MarkedBasis basis, Order target, Computation computation) =>
        this == Standard ? StraightPath.Between(basis.Order, target)
        : (basis.Order.ByPosition ?? target.ByPosition) is not null ? throw new InvalidOperationException($"The method '{this}' needs module orders that one matrix defines, as top and pot are.")
        : this == Generic ? new GenericPath(basis.Order, target)
        : this == Tran ? new PerturbedPath(target, int.MaxValue, int.MaxValue, Perturbation.UniversalDegree(basis, computation))
        : new PerturbedPath(target, StartDegree, TargetDegree, 1);
}
