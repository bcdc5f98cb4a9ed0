namespace BemGen.Css;

/// <summary>A set of classes that is searched by a span, which a netstandard2.0 dictionary cannot be.</summary>
internal sealed class ClassTable
{
    private readonly List<StyleClass> _all = [];

    // Holds indexes into the list, counted from 1. References would give the garbage collector more to do.
    private (uint Hash, int Number)[] _slots = new (uint, int)[16];

    public IReadOnlyList<StyleClass> All => _all;

    public StyleClass? Find(ReadOnlySpan<char> name)
    {
        var hash = StableHash.Compute(name);
        for (var slot = hash & (_slots.Length - 1); _slots[slot].Number > 0; slot = (slot + 1) & (_slots.Length - 1))
        {
            if (
                _slots[slot].Hash == hash
                && _all[_slots[slot].Number - 1] is var known
                && name.SequenceEqual(known.Name.AsSpan())
            )
            {
                return known;
            }
        }

        return null;
    }

    public StyleClass Add(StyleClass added)
    {
        _all.Add(added);
        if (_all.Count * 2 > _slots.Length)
        {
            var old = _slots;
            _slots = new (uint, int)[old.Length * 2];
            foreach (var entry in old.Where(entry => entry.Number > 0))
            {
                Place(entry);
            }
        }

        Place((StableHash.Compute(added.Name.AsSpan()), _all.Count));
        return added;
    }

    public ClassTable First(int count)
    {
        var table = new ClassTable();
        foreach (var kept in _all.Take(count))
        {
            table.Add(kept);
        }

        return table;
    }

    private void Place((uint Hash, int Number) entry)
    {
        var slot = entry.Hash & (_slots.Length - 1);
        while (_slots[slot].Number > 0)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        _slots[slot] = entry;
    }
}
