namespace Groebner;

/// <summary>
/// A free module as a ring with one more variable for each position. A vector is a polynomial in which each term has exactly one of them,
/// so the engine, the walk and the fan need only know that monomials in different positions make no pair.
/// </summary>
internal static class FreeModule
{
    extension(Ring ring)
    {
        public Ring Module(int rank)
        {
            string[] names = [.. Enumerable.Range(1, rank).Select(i => FormattableString.Invariant($"gen({i})"))];
            return rank > 0 && !names.Any(name => ring.Variables.TryFind(name, out _))
                ? new(ring.With([.. ring.Variables.Names, .. names]).Variables, ring.Characteristic) { Scalars = ring, Rank = rank }
                : throw new ArgumentException("A free module needs at least one position, and a ring without variables named gen(1), gen(2), ….");
        }

        public int PositionOf<TMonomial>(TMonomial monomial)
            where TMonomial : struct, IMonomial<TMonomial>
        {
            int position = 0;
            while (position + 1 < ring.Rank && monomial[ring.FirstPosition + position] == 0)
            {
                position++;
            }

            return position;
        }

        /// <summary>The vector with these components.</summary>
        public Terms Vector(IReadOnlyList<Terms> components) => ring.Sum(components.SelectMany((component, position) => component.Support.Select((monomial, k) =>
            (component.Coefficient(k), new ExponentVector([.. monomial.Span, .. ExponentVector.Variable(ring.Rank, position).Span])))));

        /// <summary>The components of a vector, each with its terms as they stand.</summary>
        public Terms[] Components(Terms vector)
        {
            ILookup<int, int> terms = Enumerable.Range(0, vector.Count).ToLookup(k => ring.PositionOf(vector[k]));
            return [.. Enumerable.Range(0, ring.Rank).Select(position => vector.Select([.. terms[position]]).Map(ring.FirstPosition, ring.WithoutPosition))];
        }

        public ExponentVector WithoutPosition(ExponentVector monomial) => new(monomial.Span[..ring.FirstPosition].ToArray());
    }
}
