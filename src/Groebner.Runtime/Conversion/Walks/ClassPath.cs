namespace Groebner;

/// <summary>
/// Auerbach's path between two module orders of one type. That type's fan is the product of one fan for each class of positions,
/// and the path crosses one factor after another, so that it never leaves the type.
/// </summary>
internal sealed class ClassPath(Order start, Order target, int[][] classes) : IPath
{
    private readonly Order[] _orders = Array.ConvertAll(classes, members => ModuleRows.Within(start, members));
    private StraightPath? _segment;
    private int _current;

    public Wall? Next(MarkedBasis basis)
    {
        for (; _current < classes.Length; (_current, _segment) = (_current + 1, null))
        {
            _segment ??= new(_orders[_current].Rows[0], ModuleRows.Within(target, classes[_current]));
            Terms[] parts = [.. basis.Elements.Where(element => IsInClass(element.Lead)).Select(element => element.Select([.. Enumerable.Range(0, element.Count).Where(k => IsInClass(element[k]))]))];
            if (_segment.Next(new(parts, _orders[_current])) is { } wall)
            {
                _orders[_current] = wall.Beyond;
                return new([ModuleRows.RankRow(target.Ring, classes), .. wall.Weights], ModuleRows.ByClass(classes, _orders)) { Positions = classes[_current] };
            }
        }

        return null;
    }

    private bool IsInClass(ExponentVector monomial) => classes[_current].Contains(target.Ring.PositionOf(monomial));
}
