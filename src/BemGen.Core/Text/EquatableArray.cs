using System.Collections;

namespace BemGen.Text;

/// <summary>An array that is equal by its items, as the pipeline's caching needs.</summary>
internal readonly struct EquatableArray<T>(T[] items) : IEquatable<EquatableArray<T>>, IReadOnlyList<T>
{
    private readonly T[]? _items = items;

    public int Count => Items.Length;

    private T[] Items => _items ?? [];

    public T this[int index] => Items[index];

    public bool Equals(EquatableArray<T> other)
    {
        var (mine, theirs) = (Items, other.Items);
        var same = 0;
        while (
            same < mine.Length && same < theirs.Length && EqualityComparer<T>.Default.Equals(mine[same], theirs[same])
        )
        {
            same++;
        }

        return same == mine.Length && same == theirs.Length;
    }

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && Equals(other);

    public override int GetHashCode() => Count;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
