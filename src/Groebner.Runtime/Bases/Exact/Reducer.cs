namespace Groebner;

/// <summary>
/// The division algorithm, term by term. A sum is gathered in a hash table, and only its reducible monomials wait in a heap.
/// The markings alone make it end and decide a normal form, so a comparer that is merely close to their order costs only time.
/// </summary>
internal sealed class Reducer<TMonomial, TOrder, TDomain, T>(
    ExactContext<TMonomial, TDomain, T> context,
    DivisorIndex<TMonomial> leads,
    Func<int, ExactPolynomial<TMonomial, T>> divisorAt,
    TOrder comparer)
    where TMonomial : struct, IMonomial<TMonomial>
    where TOrder : struct, IComparer<TMonomial>
    where TDomain : struct, IDomain<T>
{
    private readonly TDomain _domain = context.Domain;
    private readonly MonomialTable<TMonomial> _table = new();
    private readonly List<int> _heap = [];
    private Entry[] _entries = new Entry[16];

    public TOrder Comparer { get; set; } = comparer;

    /// <summary>Hears of each step: the sum was multiplied by a scale, and a factor times a monomial times a divisor was added.</summary>
    public Action<T, T, TMonomial, int>? OnStep { get; set; }

    /// <summary>Adds a multiple of a polynomial's terms, from a position onward, to the sum.</summary>
    public void Add(T factor, TMonomial multiplier, ExactPolynomial<TMonomial, T> polynomial, int start = 0)
    {
        context.Meter.Spend(1 + ((long)polynomial.Count * _domain.Cost(factor)));
        for (int i = start; i < polynomial.Count; i++)
        {
            TMonomial monomial = multiplier * polynomial.Monomials[i];
            int known = _table.Count, id = _table.Intern(monomial);
            if (id == known)
            {
                if (id == _entries.Length)
                {
                    Array.Resize(ref _entries, 2 * id);
                }

                _entries[id] = new() { Divisor = leads.Find(monomial) };
            }

            ref Entry entry = ref _entries[id];
            entry.Value = _domain.AddProduct(entry.Value, factor, polynomial.Coefficients[i]);
            if (entry.Divisor >= 0 && !entry.IsWaiting)
            {
                entry.IsWaiting = true;
                Push(id);
            }
        }
    }

    /// <summary>Adds the S-polynomial of two divisors, and returns the factors that it gave them.</summary>
    public (T First, T Second) Add(Pair<TMonomial> pair)
    {
        ExactPolynomial<TMonomial, T> first = divisorAt(pair.First), second = divisorAt(pair.Second);
        (T scale, T factor) = _domain.Cancel(first.Coefficients[0], second.Coefficients[0]);
        Add(scale, pair.Lcm / first.Lead, first, start: 1);
        Add(factor, pair.Lcm / second.Lead, second, start: 1);
        return (scale, factor);
    }

    /// <summary>Reduces the sum and clears it. The result, in no particular sequence, is a scale times the remainder.</summary>
    public ExactPolynomial<TMonomial, T> Finish(out T scale, int freePlaces = 0)
    {
        scale = _domain.One;
        while (_heap.Count > 0)
        {
            int id = Pop();
            (T value, int index) = (_entries[id].Value, _entries[id].Divisor);
            _entries[id] = new() { Divisor = index };
            if (!_domain.IsZero(value))
            {
                ExactPolynomial<TMonomial, T> divisor = divisorAt(index);
                (T stepScale, T factor) = _domain.Cancel(value, divisor.Coefficients[0]);
                if (!_domain.IsOne(stepScale))
                {
                    Scale(stepScale);
                    scale = _domain.Multiply(scale, stepScale);
                }

                OnStep?.Invoke(stepScale, factor, _table[id] / divisor.Lead, index);
                Add(factor, _table[id] / divisor.Lead, divisor, start: 1);
            }
        }

        return Collect(freePlaces);
    }

    /// <summary>The polynomial with its tail reduced, in the form that divisors have; the same object if nothing reduces.</summary>
    public ExactPolynomial<TMonomial, T> ReduceTail(ExactPolynomial<TMonomial, T> polynomial)
    {
        int irreducible = 1;
        while (irreducible < polynomial.Count && leads.Find(polynomial.Monomials[irreducible]) < 0)
        {
            irreducible++;
        }

        if (irreducible == polynomial.Count)
        {
            return polynomial;
        }

        Add(_domain.One, context.One, polynomial, start: 1);
        return context.Normalize(FinishAfter(polynomial.Lead, polynomial.Coefficients[0]));
    }

    /// <summary>Reduces the sum, and puts a term in front that is scaled along with it.</summary>
    public ExactPolynomial<TMonomial, T> FinishAfter(TMonomial lead, T coefficient)
    {
        ExactPolynomial<TMonomial, T> result = Finish(out T scale, freePlaces: 1);
        (result.Monomials[0], result.Coefficients[0]) = (lead, _domain.Multiply(scale, coefficient));
        return result;
    }

    private void Scale(T factor)
    {
        context.Meter.Spend((long)_table.Count * _domain.Cost(factor));
        foreach (ref Entry entry in _entries.AsSpan(0, _table.Count))
        {
            entry.Value = _domain.IsZero(entry.Value) ? entry.Value : _domain.Multiply(entry.Value, factor);
        }
    }

    private ExactPolynomial<TMonomial, T> Collect(int freePlaces)
    {
        int count = freePlaces;
        for (int id = 0; id < _table.Count; id++)
        {
            count += _domain.IsZero(_entries[id].Value) ? 0 : 1;
        }

        ExactPolynomial<TMonomial, T> result = new(new TMonomial[count], new T[count]);
        for (int id = 0, place = freePlaces; place < count; id++)
        {
            if (!_domain.IsZero(_entries[id].Value))
            {
                (result.Monomials[place], result.Coefficients[place++]) = (_table[id], _entries[id].Value);
            }
        }

        _table.Clear();
        return result;
    }

    private bool IsGreater(int a, int b) => Comparer.Compare(_table[a], _table[b]) > 0;

    // The framework's PriorityQueue would call the comparer through an interface.
    private void Push(int id)
    {
        int place = _heap.Count;
        for (_heap.Add(id); place > 0 && IsGreater(id, _heap[(place - 1) / 2]); place = (place - 1) / 2)
        {
            _heap[place] = _heap[(place - 1) / 2];
        }

        _heap[place] = id;
    }

    private int Pop()
    {
        (int top, int last, int count, int place) = (_heap[0], _heap[^1], _heap.Count - 1, 0);
        for (int child = 1; child < count; place = child, child = (2 * child) + 1)
        {
            child += child + 1 < count && IsGreater(_heap[child + 1], _heap[child]) ? 1 : 0;
            if (!IsGreater(_heap[child], last))
            {
                break;
            }

            _heap[place] = _heap[child];
        }

        _heap[place] = last;
        _heap.RemoveAt(count);
        return top;
    }

    private struct Entry
    {
        public T Value;
        public int Divisor;
        public bool IsWaiting;
    }
}
