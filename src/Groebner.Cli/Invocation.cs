namespace Groebner.Cli;

/// <summary>One use of a command: its options as the library wants them, its input and its output. One clock runs for all of it.</summary>
internal sealed class Invocation
{
    private readonly ToolCommand _command;
    private readonly Terminal _terminal;

    public Invocation(ToolCommand command, ParseResult parsed, Terminal terminal, ProgressDisplay progress)
    {
        (_command, Parsed, _terminal, Progress) = (command, parsed, terminal, progress);
        Limits = (parsed.GetValue(command.Limits) ?? []).Aggregate(ParseLimits.Default, Change);
        Options = new ComputationOptions
        {
            CancellationToken = terminal.Interruption,
            Certify = this[command.Certify],
            Threads = Count(command.Threads) ?? Environment.ProcessorCount,
            TimeLimit = Positive(command.Timeout) is { } seconds ? TimeSpan.FromSeconds(Math.Min((double)seconds, 1e10)) : null,
            MemoryLimit = Count(command.Memory) * (1L << 20),
            Progress = progress,
        };
        Computation = new(Options);
        Options = Options with { Within = Computation };
        OutputFormat format = ToolCommand.AllFormats.FirstOrDefault(known => ToolCommand.FormatName(known) == this[command.Format]);
        Output = new(terminal.Output, format, progress.Clear, Computation);
    }

    public ParseResult Parsed { get; }

    public ParseLimits Limits { get; }

    public ComputationOptions Options { get; }

    public Computation Computation { get; }

    public ProgressDisplay Progress { get; }

    public AnswerWriter Output { get; }

    public string FileName => Path == "-" ? "<stdin>" : Path;

    public IdealFile File => field ??= IdealFile.Parse(ReadText(), FileName, GivenRing, Limits, Computation) is var file && (file.Ring.Rank == 0 || _command.TakesSubmodules)
        ? file
        : throw new ArgumentException($"{FileName}: this file holds a submodule, but '{_command.Name}' needs an ideal");

    public IntegerMatrix Matrix => field ??= MatrixFile.Parse(ReadText(), FileName, Limits, Computation);

    /// <summary>The file's ring; for a matrix, the one that --ring gives, or else x1, x2, … over the rationals.</summary>
    public PolynomialRing<RuntimeRing> Ring => field ??= new(_command.ReadsMatrix ? GivenRing ?? ToricExtensions.NumberedRing(Matrix.ColumnCount).Core : File.Ring, Limits);

    public Ideal<RuntimeRing> Ideal => field ??= new(Ring, File.Generators);

    private Ring? GivenRing => Read(_command.Ring, text => RingParser.Parse(text, Limits));

    private string Path => Parsed.GetRequiredValue(_command.File);

    public string? this[Option<string> option] => Parsed.GetValue(option);

    public bool this[Option<bool> option] => Parsed.GetValue(option);

    /// <summary>Reads an option's text, if it was given, so that a fault names the option.</summary>
    public T? Read<T>(Option<string> option, Func<string, T> read)
        where T : class => this[option] is { } text ? ParseException.Reading(text, () => read(text), option.Name) : null;

    /// <summary>The order that an option gives, or else grevlex, for a module with term over position.</summary>
    public MonomialOrder<RuntimeRing> Order(Option<string> option, PolynomialRing<RuntimeRing>? ring = null)
    {
        ring ??= Ring;
        return Read(option, ring.ReadOrder) ?? ring.ReadOrder(ring.Core.Rank > 0 ? "top(grevlex)" : "grevlex");
    }

    /// <summary>The rows of numbers in an option, such as <c>1,0,2; 0,1,1</c>.</summary>
    public Rational[][]? Rows(Option<string> option) => Read(option, text => NumberLists.Read(text, Limits));

    /// <summary>The rows of positions in an option. What is no position becomes -1, for the library to refuse.</summary>
    public int[][]? Indices(Option<string> option) =>
        Rows(option)?.Select(row => Array.ConvertAll(row, entry => entry.Denominator.IsOne && entry.Sign >= 0 && entry <= int.MaxValue ? (int)entry.Numerator : -1)).ToArray();

    public int? Count(Option<string> option) => Positive(option) is not { } value ? null
        : value.Denominator.IsOne && value <= int.MaxValue ? (int)value.Numerator
        : throw new ArgumentException($"{option.Name} needs a whole number below 2^31, not '{this[option]}'.");

    public string ReadText()
    {
        // Standard input may never end, and a read cannot be interrupted; so it runs where the limits can leave it behind.
        if (Path == "-")
        {
            Task<string> reading = Task.Run(() => TextDecoder.Read(_terminal.Input(), FileName, Limits, Computation));
            while (Task.WaitAny([reading], millisecondsTimeout: 50) < 0)
            {
                Computation.Check();
            }

            return reading.GetAwaiter().GetResult();
        }

        using Stream stream = System.IO.File.Exists(Path)
            ? System.IO.File.OpenRead(Path)
            : throw new FileNotFoundException($"{Path}: {(Directory.Exists(Path) ? "this is a directory, not a file" : "there is no such file")}");
        return TextDecoder.Read(stream, FileName, Limits, Computation);
    }

    public void Write(GroebnerBasis<RuntimeRing> basis) => Output.WritePolynomials("basis", basis.Core.Elements, basis.Core.Order, new Fact("proven", basis.IsProven));

    private static ParseLimits Change(ParseLimits limits, string setting)
    {
        string[] parts = setting.Split('=');
        int value = parts.Length == 2 && Rational.TryParse(parts[1], out Rational number) && number.Sign > 0 ? (int)BigInteger.Min(number.Floor(), int.MaxValue) : 0;
        return (value > 0 ? parts[0].ToUpperInvariant() : null) switch
        {
            "FILESIZE" => limits with { FileSize = value },
            "VARIABLES" => limits with { Variables = value },
            "NESTING" => limits with { Nesting = value },
            "EXPONENT" => limits with { Exponent = value },
            "NUMBERBITS" => limits with { NumberBits = value },
            "EXPANSION" => limits with { Expansion = value },
            _ => throw new ArgumentException($"--limit needs FileSize, Variables, Nesting, Exponent, NumberBits or Expansion, then '=' and a positive number, not '{setting}'."),
        };
    }

    private Rational? Positive(Option<string> option) => this[option] is not { } text ? null
        : Rational.TryParse(text, out Rational value) && value.Sign > 0 ? value
        : throw new ArgumentException($"{option.Name} needs a positive number, not '{text}'.");
}
