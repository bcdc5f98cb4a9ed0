namespace BemGen.Stylesheets;

/// <summary>A set of classes that is searched by a span, which a netstandard2.0 dictionary cannot be.</summary>
internal sealed class ClassTable
{
    private readonly List<StyleClass> _all = [];
    private (uint Hash, StyleClass? Class)[] _slots = new (uint, StyleClass?)[16];

    public IReadOnlyList<StyleClass> All => _all;

    public StyleClass? Find(ReadOnlySpan<char> name)
    {
        var hash = StableHash.Of(name);
        for (var slot = hash & (_slots.Length - 1); _slots[slot].Class is { } known; slot = (slot + 1) & (_slots.Length - 1))
        {
            if (_slots[slot].Hash == hash && name.SequenceEqual(known.Name.AsSpan()))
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
            _slots = new (uint, StyleClass?)[old.Length * 4];
            foreach (var entry in old.Where(entry => entry.Class is not null))
            {
                Place(entry);
            }
        }

        Place((StableHash.Of(added.Name.AsSpan()), added));
        return added;
    }

    private void Place((uint Hash, StyleClass? Class) entry)
    {
        var slot = entry.Hash & (_slots.Length - 1);
        while (_slots[slot].Class is not null)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        _slots[slot] = entry;
    }
}
