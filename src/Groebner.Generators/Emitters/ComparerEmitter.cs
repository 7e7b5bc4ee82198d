using static Groebner.Generators.SourceWriter;

namespace Groebner.Generators;

/// <summary>Emits an order's comparer, as straight-line code with its weights written in.</summary>
internal static class ComparerEmitter
{
    private const int MostShown = 24;

    /// <summary>The comment on an order's property, which shows its matrix under the variables.</summary>
    public static string Documentation(string text, BigInteger[][] rows, RingModel ring)
    {
        string[][] cells = [[.. ring.Names.Take(MostShown)], .. rows.Take(MostShown).Select(row => row.Take(MostShown).Select(Number).ToArray())];
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        IEnumerable<string> lines = cells.Select(row => "/// " + string.Join("  ", row.Select((cell, column) => cell.PadLeft(widths[column]))));
        return $"""
            /// <summary>
            /// The order <c>{Xml(text)}</c>, with {(ring.Names.Count > MostShown || rows.Length > MostShown ? "a matrix that begins" : "the matrix")}
            /// <code>
            {string.Join("\n", lines)}
            /// </code>
            /// </summary>
            """;
    }

    /// <summary>Emits the struct. For a faulty order, it throws.</summary>
    public static void Emit(SourceWriter writer, string accessibility, string order, BigInteger[][] rows, RingModel ring, string? fault = null)
    {
        Open(writer, accessibility, order, "Monomial");
        string[] names = [.. ring.Identifiers];
        Rows(writer, rows, ring, (side, i) => $"{side}.{names[i]}");
        writer.Paragraph(fault is null ? "return 0;" : Throw(fault) + ";").Close().Close();
    }

    /// <summary>Emits a module's monomial and its comparer. A position counts as a variable whose exponent is 0 or 1.</summary>
    public static void EmitForModule(SourceWriter writer, MemberModel order, BigInteger[][][] matrices, RingModel ring, string? fault)
    {
        writer.Paragraph($"""
            /// <summary>A monomial of the free module that <see cref="{Identifier(order.Name)}"/> orders.</summary>
            /// <param name="Monomial">The monomial of the ring.</param>
            /// <param name="Position">The component that it stands in, counted from 0.</param>
            {order.Accessibility} readonly record struct {order.Name}Monomial(Monomial Monomial, int Position);
            """);
        Open(writer, order.Accessibility, order.Name, order.Name + "Monomial");
        string[] names = [.. ring.Identifiers];
        foreach (IGrouping<BigInteger[], int> alike in Enumerable.Range(0, matrices.Length).GroupBy(k => matrices[k].SelectMany(row => row).ToArray(), SequenceComparer<BigInteger>.Instance))
        {
            writer.Open($"if (left.Position is {string.Join(" or ", alike.Select(k => Number(k)))} && right.Position is >= 0 and < {Number(order.Rank)})");
            Rows(writer, matrices[alike.First()], ring, (side, i) => i < names.Length ? $"{side}.Monomial.{names[i]}" : $"({side}.Position == {Number(i - names.Length)} ? 1 : 0)");
            writer.Paragraph("return 0;").Close();
        }

        writer.Paragraph((fault is null ? """throw new global::System.ArgumentException("A position lies outside the module.")""" : Throw(fault)) + ";").Close().Close();
    }

    private static void Open(SourceWriter writer, string accessibility, string order, string monomial) => writer
        .Paragraph($"""/// <summary>Compares monomials in the order <see cref="{Identifier(order)}"/>, without allocating.</summary>""")
        .Open($"{accessibility} readonly struct {order}Comparer : global::System.Collections.Generic.IComparer<{monomial}>")
        .Paragraph("/// <inheritdoc/>")
        .Open($"public int Compare({monomial} left, {monomial} right)");

    private static void Rows(SourceWriter writer, BigInteger[][] rows, RingModel ring, Func<string, int, string> exponent)
    {
        var space = new RowSpace(rows.Length == 0 ? 0 : rows[0].Length);
        foreach ((BigInteger[] row, int index) in rows.Where(space.Add).Select((row, index) => (row, index)))
        {
            Row(writer, new(Vectors.Primitive(row), Math.Min(ring.ExponentBits, 31)), exponent, "row" + Number(index + 1));
        }
    }

    private static void Row(SourceWriter writer, WeightRow row, Func<string, int, string> exponent, string sum)
    {
        if (row.Limbs.Length == 1)
        {
            writer.Paragraph($"long {sum} = {Difference(row, 0, exponent)};");
        }
        else
        {
            // As in WeightRow: the lower digits are not negative, and count only if the top one is zero.
            string mask = Number((BigInteger.One << row.LimbBits) - 1);
            writer.Paragraph($"// These weights pass 64 bits, so they are added in digits of {Number(row.LimbBits)} bits.\nlong {sum} = {Difference(row, 0, exponent)}, {sum}Digits = 0;");
            for (int limb = 1; limb < row.Limbs.Length; limb++)
            {
                writer.Lines($"{sum}Digits |= {sum} & {mask};\n{sum} = ({sum} >> {Number(row.LimbBits)}) + ({Difference(row, limb, exponent)});");
            }

            writer.Lines($"{sum} = {sum} != 0 ? {sum} : {sum}Digits;");
        }

        writer.Lines($"if ({sum} != 0) return {sum} > 0 ? 1 : -1;");
    }

    private static string Difference(WeightRow row, int limb, Func<string, int, string> exponent) => MonomialEmitter.Join(" + ", row.Limbs[limb]
        .Select((weight, i) => (Weight: weight, Left: exponent("left", row.Variables[i]), Right: exponent("right", row.Variables[i])))
        .Where(term => term.Weight != 0)
        .Select(term => $"{(Math.Abs(term.Weight) == 1 ? "(long)" : Number(Math.Abs(term.Weight)) + "L * ")}({(term.Weight > 0 ? $"{term.Left} - {term.Right}" : $"{term.Right} - {term.Left}")})")
        .DefaultIfEmpty("0L"));
}
