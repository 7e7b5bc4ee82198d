using static Groebner.Generators.SourceWriter;

namespace Groebner.Generators;

/// <summary>Emits what every ring has.</summary>
internal static class RingEmitter
{
    private static readonly (string Property, string Name)[] Orders = [("Lex", "lex"), ("Grlex", "grlex"), ("Grevlex", "grevlex")];

    public static string Emit(RingModel ring)
    {
        var writer = new SourceWriter(ring.Type);
        string tag = ring.Type.FullName, field = ring.Characteristic == 0 ? "the rationals" : $"the integers modulo {Number(ring.Characteristic)}";
        writer.Paragraph($$"""
            /// <summary>The polynomials in {{Xml(string.Join(", ", ring.Names))}} over {{field}}.</summary>
            public static global::Groebner.PolynomialRing<{{tag}}> Ring => {{(ring.Fault is null ? "__Declared.Value.Ring" : Throw(ring.Fault))}};
            """);
        foreach (string name in ring.Names)
        {
            writer.Paragraph($$"""
                /// <summary>The variable {{name}}.</summary>
                public static global::Groebner.Polynomial<{{tag}}> {{Identifier(name)}} => Ring.Variable({{Literal(name)}});
                """);
        }

        BigInteger[][][] matrices = [.. Orders.Select(order => ring.Names.Count == 0 ? [] : OrderParser.NamedRows(order.Name, [.. Enumerable.Range(0, ring.Names.Count)], ring.Names.Count).ToArray())];
        foreach (((string property, string name), BigInteger[][] rows) in Orders.Zip(matrices, (order, rows) => (order, rows)))
        {
            writer.Paragraph(ComparerEmitter.Documentation(name, rows, ring)).Lines($"public static global::Groebner.MonomialOrder<{tag}> {property} => Ring.{property};");
        }

        MonomialEmitter.Emit(writer, ring);
        for (int k = 0; k < Orders.Length; k++)
        {
            ComparerEmitter.Emit(writer, "public", Orders[k].Property, matrices[k], ring);
        }

        // A class of its own is initialised on first use, whatever the sequence of the user's own static initialisers.
        string declaration = $"global::Groebner.CompilerServices.RingDeclaration<{tag}, Monomial>";
        return writer.Paragraph($$"""
            private static class __Declared
            {
                internal static readonly {{declaration}} Value = new {{declaration}}(
                    new string[] { {{string.Join(", ", ring.Names.Select(Literal))}} }, characteristic: {{Number(ring.Characteristic)}}, exponentBits: {{Number(ring.ExponentBits)}})
                    .With<LexComparer, GrlexComparer, GrevlexComparer>();
            }
            """).Finish();
    }
}
