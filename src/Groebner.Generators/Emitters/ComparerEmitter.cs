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

    /// <summary>Emits the struct. Without rows, which is for a faulty order, it throws.</summary>
    public static void Emit(SourceWriter writer, string accessibility, string order, BigInteger[][] rows, RingModel ring, string? fault = null)
    {
        writer.Paragraph($"""/// <summary>Compares monomials in the order <see cref="{Identifier(order)}"/>, without allocating.</summary>""")
            .Open($"{accessibility} readonly struct {order}Comparer : global::System.Collections.Generic.IComparer<Monomial>")
            .Paragraph("/// <inheritdoc/>")
            .Open("public int Compare(Monomial left, Monomial right)");
        var space = new RowSpace(ring.Names.Count);
        string[] names = [.. ring.Identifiers];
        foreach ((BigInteger[] row, int index) in rows.Where(space.Add).Select((row, index) => (row, index)))
        {
            Row(writer, new(Vectors.Primitive(row), Math.Min(ring.ExponentBits, 31)), names, "row" + Number(index + 1));
        }

        writer.Paragraph(fault is null ? "return 0;" : Throw(fault) + ";").Close().Close();
    }

    private static void Row(SourceWriter writer, WeightRow row, string[] names, string sum)
    {
        if (row.Limbs.Length == 1)
        {
            writer.Paragraph($"long {sum} = {Difference(row, 0, names)};");
        }
        else
        {
            // As in WeightRow: the lower digits are not negative, and count only if the top one is zero.
            string mask = Number((BigInteger.One << row.LimbBits) - 1);
            writer.Paragraph($"// These weights pass 64 bits, so they are added in digits of {Number(row.LimbBits)} bits.\nlong {sum} = {Difference(row, 0, names)}, {sum}Digits = 0;");
            for (int limb = 1; limb < row.Limbs.Length; limb++)
            {
                writer.Lines($"{sum}Digits |= {sum} & {mask};\n{sum} = ({sum} >> {Number(row.LimbBits)}) + ({Difference(row, limb, names)});");
            }

            writer.Lines($"{sum} = {sum} != 0 ? {sum} : {sum}Digits;");
        }

        writer.Lines($"if ({sum} != 0) return {sum} > 0 ? 1 : -1;");
    }

    private static string Difference(WeightRow row, int limb, string[] names) => MonomialEmitter.Join(" + ", row.Limbs[limb]
        .Select((weight, i) => (Weight: weight, Name: names[row.Variables[i]]))
        .Where(term => term.Weight != 0)
        .Select(term => $"{(Math.Abs(term.Weight) == 1 ? "(long)" : Number(Math.Abs(term.Weight)) + "L * ")}({(term.Weight > 0 ? $"left.{term.Name} - right.{term.Name}" : $"right.{term.Name} - left.{term.Name}")})")
        .DefaultIfEmpty("0L"));
}
