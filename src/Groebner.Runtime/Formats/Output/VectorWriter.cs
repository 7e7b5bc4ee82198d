namespace Groebner;

/// <summary>Writes elements of a free module as <c>[f, g]</c>, which is how files give them.</summary>
internal sealed class VectorWriter(Ring module, TextBuffer text) : PolynomialWriter(module, text)
{
    private readonly Ring _module = module;

    public override TextBuffer Write(Terms terms) => Text.Append('[').AppendJoined(_module.Components(terms), ", ", component => base.Write(component)).Append(']');
}
