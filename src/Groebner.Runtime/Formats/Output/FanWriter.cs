namespace Groebner;

/// <summary>Writes the cones of a fan, and whole fans in gfan's file format.</summary>
internal static class FanWriter
{
    /// <summary>The options that shape a cone's text, as one word that can be sent to another process.</summary>
    public static string Style(OutputFormat format, bool restricted, bool withOrbit) => $"{(int)format}{(restricted ? 'r' : '-')}{(withOrbit ? 'o' : '-')}";

    public static Func<FanItem, TextBuffer> ConeWriter(Ring ring, string style)
    {
        var format = (OutputFormat)(style[0] - '0');
        Ring names = Names(ring, format);
        return item => Cone(item, names, format, style[1] == 'r', style[2] == 'o');
    }

    public static Ring Names(Ring ring, OutputFormat format) => format == OutputFormat.Gfan ? Dialect.PlainNames(ring, format) : ring;

    /// <summary>One cone: an object in JSON, and otherwise its basis, which in text has a comment on its weight.</summary>
    private static TextBuffer Cone(FanItem item, Ring names, OutputFormat format, bool restricted, bool withOrbit)
    {
        (WeightCone weights, TextBuffer text) = (item.Cone.Weights, new(1024));
        var writer = new PolynomialWriter(names, text) { IsCompact = format == OutputFormat.Gfan };
        Terms[] basis = item.Cone.Sorted().Elements;
        if (format != OutputFormat.Json)
        {
            text.Append(format == OutputFormat.Gfan ? "{" : $"# weight ({Vectors.Format(weights.Interior, ", ")}){(withOrbit ? $", orbit size {(Rational)item.OrbitSize}" : "")}\n{{");
            return text.AppendJoined(basis, ",\n ", element => writer.Write(element)).Append('}');
        }

        text.Append("{\"basis\": ["u8).AppendJoined(basis, ", ", element =>
        {
            text.Append('"');
            writer.Write(element).Append('"');
        });
        text.Append("], \"facets\": ["u8).AppendJoined(restricted ? weights.RestrictedFacets : weights.Facets, ", ", facet => text.Append('[').AppendJoined(facet, ", ", entry => text.Append(entry)).Append(']'));
        AnswerWriter.Append(text.Append("], \"interior\": "u8), weights.Interior);
        return (withOrbit ? text.Append(", \"orbitSize\": "u8).Append(item.OrbitSize) : text).Append('}');
    }

    public static void WriteGfan(PolyhedralFan fan, AnswerWriter output)
    {
        int lineality = fan.LinealitySpace.Length;
        bool isSimplicial = fan.MaximalCones.All(cone => cone.Length == fan.Dimension - lineality);
        output.Text.Append("_application fan\n_version 2.2\n_type SymmetricFan\n");
        Number("AMBIENT_DIM", fan.AmbientDimension);
        Number("DIM", fan.Dimension);
        Number("LINEALITY_DIM", lineality);
        Section("RAYS", fan.Rays.Select(ray => Vectors.Format(ray, " ")));
        Number("N_RAYS", fan.Rays.Length);
        Section("LINEALITY_SPACE", fan.LinealitySpace.Select(line => Vectors.Format(line, " ")));
        Section("ORTH_LINEALITY_SPACE", RowSpace.Of(fan.AmbientDimension, fan.LinealitySpace.Select(line => line.ToArray())).Kernel().Select(vector => Vectors.Format(vector, " ")));
        Section("F_VECTOR", [string.Join(" ", fan.FVector)]);
        Number("SIMPLICIAL", isSimplicial ? 1 : 0);
        Number("PURE", 1);
        Section("CONES", fan.Faces.SelectMany(level => level).Select(Set));
        Section("MAXIMAL_CONES", fan.Faces[^1].Select(Set));
        output.End();

        static string Set(ImmutableArray<int> rays) => $"{{{string.Join(" ", rays)}}}";

        void Number(string name, int value) => Section(name, [((Rational)value).ToString()]);

        void Section(string name, IEnumerable<string> lines)
        {
            output.Text.Append($"\n{name}\n");
            foreach (string line in lines)
            {
                output.Text.Append(line).Append('\n');
                output.Flush();
            }
        }
    }
}
