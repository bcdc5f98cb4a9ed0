using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>
/// What a <see cref="BemBuilder"/> is before its mixes. The same calls come on every render, so the state that each
/// leads to is remembered, in a table of fixed size where a new entry takes the place of an old one.
/// </summary>
internal sealed class BuilderState
{
    private const int TableSize = 4096;

    // A longer state is not remembered, so run-time text cannot make the table hold much.
    private const int MaxWordsLength = 128;

    private static readonly Step?[] Table = new Step?[TableSize];
    private static readonly int[] LastMissed = new int[TableSize];

    private readonly string? _block;
    private readonly string? _entity;
    private readonly int _hash;
    private readonly int _wordsLength;

    private BuilderState(
        BemOptions options,
        string? block,
        string? entity,
        ModifierChain? modifiers,
        int hash,
        int wordsLength
    ) =>
        (Options, _block, _entity, Modifiers, _hash, _wordsLength) = (
            options,
            block,
            entity,
            modifiers,
            hash,
            wordsLength
        );

    private enum Call
    {
        Block,
        Element,
        Flag,
        Key,
    }

    public static BuilderState Empty { get; } = new(BemOptions.Default, null, null, null, 0, 0);

    public BemOptions Options { get; }

    public ModifierChain? Modifiers { get; }

    public string Text => field ??= Render();

    public static BuilderState Start(BemOptions options, string? block) =>
        Follow(options, RuntimeHelpers.GetHashCode(options), Call.Block, block ?? "", "");

    public BuilderState Element(string? name) => Follow(this, _hash, Call.Element, name ?? "", "");

    public BuilderState Flag(string? name) => Follow(this, _hash, Call.Flag, name ?? "", "");

    public BuilderState Key(string? name, string value) => Follow(this, _hash, Call.Key, name ?? "", value);

    public BuilderState With(ModifierChain? modifiers) => new(Options, _block, _entity, modifiers, 0, MaxWordsLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BuilderState Follow(object from, int hash, Call call, string name, string value)
    {
        hash = TextSample.Mix(TextSample.Mix(hash + (int)call, name), value);
        return
            Table[SlotOf(hash)] is { } step
            && ReferenceEquals(step.From, from)
            && step.Call == call
            && step.Name == name
            && step.Value == value
            ? step.To
            : Take(from, hash, call, name, value);
    }

    private static int SlotOf(int hash) => (hash >>> 20) % TableSize;

    private static BuilderState Take(object from, int hash, Call call, string name, string value)
    {
        var (state, options) = from is BuilderState earlier ? (earlier, earlier.Options) : (Empty, (BemOptions)from);
        var length = (int)Math.Min(state._wordsLength + 1L + name.Length + value.Length, MaxWordsLength);
        length = length < MaxWordsLength && CameBefore(hash, name, value) ? length : MaxWordsLength;
        var (block, entity, modifiers) = state.After(options, call, name, value);
        var next = new BuilderState(options, block, entity, modifiers, hash, length);
        if (length < MaxWordsLength)
        {
            Volatile.Write(ref Table[SlotOf(hash)], new Step(from, call, name, value, next));
        }

        return next;
    }

    // A name that comes once, as an id does, would only push out those that come again.
    private static bool CameBefore(int hash, string name, string value)
    {
        var whole = HashCode.Combine(hash, name, value);
        return Interlocked.Exchange(ref LastMissed[SlotOf(hash)], whole) == whole;
    }

    private (string? Block, string? Entity, ModifierChain? Modifiers) After(
        BemOptions options,
        Call call,
        string name,
        string value
    )
    {
        name = call switch
        {
            Call.Block => options.EntityWord(name, "block"),
            Call.Element => options.EntityWord(name, "element"),
            _ => options.ModifierWord(name),
        };
        return call switch
        {
            Call.Block when name.Length > 0 && options.Prefix + name is var block => (block, block, null),
            Call.Element => (
                _block,
                _block is null || name.Length == 0 ? _block : _block + options.Naming.ElementDelimiter + name,
                null
            ),
            Call.Flag when name.Length > 0 => (_block, _entity, ModifierChain.Add(Modifiers, name, null)),
            Call.Key when name.Length > 0 && !string.IsNullOrWhiteSpace(value) => (
                _block,
                _entity,
                ModifierChain.Set(Modifiers, name, [options.ValueWord(value)])
            ),
            _ => (_block, _entity, Modifiers),
        };
    }

    private string Render()
    {
        var text = _entity is null ? "" : Modifiers?.Render(_entity, Options.Naming) ?? _entity;

        // Where a word may hold the value delimiter, a flag and a key can spell one class.
        var mayRepeat =
            !Options.Strict || Options.Naming.ValueDelimiter is "-" || !Options.Naming.Grammar.Words.IsDefault;
        return mayRepeat ? BemClass.Empty.Mix(text) : text;
    }

    private sealed record Step(object From, Call Call, string Name, string Value, BuilderState To);
}
