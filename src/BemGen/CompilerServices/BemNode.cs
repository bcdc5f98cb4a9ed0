using System.Collections.Concurrent;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace BemGen.CompilerServices;

/// <summary>
/// For generated code only. A text that a builder has had, with links to the texts that one more class leads to,
/// so that a chain of modifiers allocates only the first time it is walked.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BemNode
{
    // Texts kept for one block or element. Further ones are right too, but are built on each call.
    private const int Capacity = 4096;
    private const int SlotCount = 16;

    private readonly string _text;

    // The step that led here. Links are found by these literals, not by position, which Hot Reload would shift.
    private readonly string? _added;
    private readonly string? _rivals;

    private Slots _slots;
    private BemNode[] _overflow = [];

    // Used on the first node only. Sharing equal nodes keeps a loop that sets one key again and again from filling the
    // cache.
    private ConcurrentDictionary<(string Text, string Added, string? Rivals), BemNode>? _known;
    private int _knownCount;
    private bool _isKept;

    /// <summary>Starts the texts of the block or element <paramref name="name"/>.</summary>
    public BemNode(string name) => (_text, _isKept) = (name, true);

    private BemNode(string text, string added, string? rivals) => (_text, _added, _rivals) = (text, added, rivals);

    /// <summary>
    /// Goes from <paramref name="from"/>, or from this first node where that is null, to the text that has
    /// <paramref name="name"/> too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BemNode? Add(BemNode? from, string name, bool when) => when ? Step(from ?? this, name, null) : from;

    /// <summary>
    /// Like <see cref="Add"/>, and takes out the other classes of <paramref name="rivals"/>. A null name changes
    /// nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BemNode? Set(BemNode? from, string? name, string rivals) =>
        name is null ? from : Step(from ?? this, name, rivals);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is BemNode other && _text == other._text;

    /// <inheritdoc/>
    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The text.</summary>
    public override string ToString() => _text;

    // The JIT folds this to a constant for a literal.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(string name) => (name.Length + name[^1]) & (SlotCount - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BemNode Step(BemNode from, string name, string? rivals) =>
        from._slots[SlotOf(name)] is { } next
        && ReferenceEquals(next._added, name)
        && ReferenceEquals(next._rivals, rivals)
            ? next
            : Search(from, name, rivals);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private BemNode Search(BemNode from, string name, string? rivals)
    {
        foreach (var next in from._overflow)
        {
            if (next.IsStep(name, rivals))
            {
                return next;
            }
        }

        // Compared by value here: a host need not give one object for two equal literals.
        return from._slots[SlotOf(name)] is { } first && first.IsStep(name, rivals)
            ? first
            : Create(from, name, rivals);
    }

    private bool IsStep(string name, string? rivals) => _added == name && _rivals == rivals;

    private BemNode Create(BemNode from, string name, string? rivals)
    {
        var rest = rivals is null
            ? from._text
            : ClassList.Remove(from._text, ClassList.Split(rivals).Where(rival => rival != name));
        var node = new BemNode(ClassList.Append(rest, name), name, rivals);
        var known = LazyInitializer.EnsureInitialized(ref _known, () => new());
        var key = (node._text, name, rivals);
        if (!from._isKept || (_knownCount >= Capacity && !known.ContainsKey(key)))
        {
            return node;
        }

        lock (known)
        {
            node = known.GetOrAdd(key, node);
            _knownCount += node._isKept ? 0 : 1;
            node._isKept = true;
            from.Link(node, SlotOf(name));
            return node;
        }
    }

    private void Link(BemNode next, int slot)
    {
        if (_slots[slot] is null)
        {
            Volatile.Write(ref _slots[slot], next);
        }
        else if (!ReferenceEquals(_slots[slot], next) && !_overflow.Contains(next, ReferenceEqualityComparer.Instance))
        {
            Volatile.Write(ref _overflow, [.. _overflow, next]);
        }
    }

    [InlineArray(SlotCount)]
    private struct Slots
    {
        private BemNode? _first;
    }
}
