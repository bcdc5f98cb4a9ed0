using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>
/// What a <see cref="BemBuilder"/> is before its mixes. The same calls come on every render, so the state that each
/// leads to is remembered, in a table of fixed size where a new entry takes the place of an old one.
/// </summary>
/// <remarks>
/// A name that comes only once, such as an id, would need a new state each time. So a state may have one gap in place
/// of a block, an element or a value. The builder carries the word that fills it.
/// </remarks>
internal sealed class BuilderState
{
    private const int TableSize = 4096;

    // A longer state is not remembered, so run-time text cannot make the table hold much.
    private const int MaxWordsLength = 128;

    // White space is in no class, and this kind separates none.
    private const string Gap = "\v";

    private static readonly Step?[] Table = new Step?[TableSize];
    private static readonly int[] LastMissed = new int[TableSize];

    private readonly string? _block;
    private readonly string? _entity;
    private readonly int _hash;
    private readonly int _wordsLength;
    private readonly bool _hasGapInEntity;
    private TextWithGaps? _template;

    private BuilderState(
        BemOptions options,
        string? block,
        string? entity,
        ModifierChain? modifiers,
        int hash,
        int wordsLength
    )
    {
        (Options, _block, _entity, Modifiers, _hash, _wordsLength) = (
            options,
            block,
            entity,
            modifiers,
            hash,
            wordsLength
        );
        _hasGapInEntity = entity?.Contains(Gap[0]) == true;
    }

    private enum Call
    {
        Block,
        Element,
        Flag,
        Key,
        BlockGap,
        ElementGap,
        ValueGap,
    }

    public static BuilderState Empty { get; } = new(BemOptions.Default, null, null, null, 0, 0);

    public BemOptions Options { get; }

    public ModifierChain? Modifiers { get; }

    private string Text => field ??= Render();

    public static BuilderState Start(BemOptions options, string? block, ref string? word) =>
        Follow(options, RuntimeHelpers.GetHashCode(options), Call.Block, block ?? "", "", ref word);

    public BuilderState Element(string? name, ref string? word)
    {
        var next = Follow(this, _hash, Call.Element, name ?? "", "", ref word);
        word = next._hasGapInEntity ? word : null;
        return next;
    }

    public BuilderState Flag(string? name, ref string? word) =>
        Follow(this, _hash, Call.Flag, name ?? "", "", ref word);

    // Setting a key to the value that it has keeps its place, which the state must then see.
    public BuilderState Key(string? name, string value, ref string? word)
    {
        var (state, filler) = word == value ? (Filled(word), null) : (this, word);
        word = filler;
        return Follow(state, state._hash, Call.Key, name ?? "", value, ref word);
    }

    public string TextWith(string? word) => word is null ? Text : (_template ??= new(Text.Split(Gap))).Fill(word);

    /// <summary>The same state with <paramref name="word"/> in its gap.</summary>
    public BuilderState Filled(string? word)
    {
        if (word is null)
        {
            return this;
        }

        var modifiers = ModifierChain
            .InOrder(Modifiers)
            .Aggregate(default(ModifierChain), (chain, link) => new(chain, link.Name, link.Value?.Replace(Gap, word)));
        return new BuilderState(
            Options,
            _block?.Replace(Gap, word),
            _entity?.Replace(Gap, word),
            modifiers,
            0,
            MaxWordsLength
        );
    }

    public BuilderState With(ModifierChain? modifiers) => new(Options, _block, _entity, modifiers, 0, MaxWordsLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BuilderState Follow(object from, int hash, Call call, string name, string value, ref string? word)
    {
        var next = TextSample.Mix(TextSample.Mix(hash + (int)call, name), value);
        return
            Table[SlotOf(next)] is { } step
            && ReferenceEquals(step.From, from)
            && step.Call == call
            && step.Name == name
            && step.Value == value
            ? step.To
            : Miss(from, hash, next, call, name, value, ref word);
    }

    private static int SlotOf(int hash) => (hash >>> 20) % TableSize;

    private static BuilderState Miss(
        object from,
        int fromHash,
        int hash,
        Call call,
        string name,
        string value,
        ref string? word
    )
    {
        var (state, options) = from is BuilderState earlier ? (earlier, earlier.Options) : (Empty, (BemOptions)from);
        var length = (int)Math.Min(state._wordsLength + 1L + name.Length + value.Length, MaxWordsLength);
        var isKept = length < MaxWordsLength && (call >= Call.BlockGap || CameBefore(hash, name, value));
        if (
            !isKept
            && length < MaxWordsLength
            && word is null
            && state.WordForGap(options, call, name, value) is { } filler
        )
        {
            var gap = call switch
            {
                Call.Block => Call.BlockGap,
                Call.Element => Call.ElementGap,
                _ => Call.ValueGap,
            };
            var withGap = Follow(from, fromHash, gap, call == Call.Key ? name : "", "", ref word);
            word = filler;
            return withGap;
        }

        return Create(from, state, options, hash, call, name, value, isKept ? length : MaxWordsLength, ref word);
    }

    // Apart from Miss, whose common path is then cheap to enter.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static BuilderState Create(
        object from,
        BuilderState state,
        BemOptions options,
        int hash,
        Call call,
        string name,
        string value,
        int length,
        ref string? word
    )
    {
        var isKept = length < MaxWordsLength;

        // Only a remembered state has a gap.
        if (!isKept && word is not null)
        {
            (state, word) = (state.Filled(word), null);
        }

        var (block, entity, modifiers) = state.After(options, call, name, value);
        var next = new BuilderState(options, block, entity, modifiers, hash, length);
        if (isKept)
        {
            Volatile.Write(ref Table[SlotOf(hash)], new Step(from, call, name, value, next));
        }

        return next;
    }

    // A name that comes once would only push out those that come again. A race here costs one more miss.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CameBefore(int hash, string name, string value)
    {
        var whole = TextSample.Whole(TextSample.Whole(hash, name), value);
        ref var last = ref LastMissed[SlotOf(hash)];
        var cameBefore = last == whole;
        last = whole;
        return cameBefore;
    }

    // Where a word may hold the value delimiter, a flag and a key can spell one class.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayRepeatClass(BemOptions options) =>
        !options.Strict || options.Naming.ValueDelimiter is "-" || !options.Naming.Grammar.Words.IsDefault;

    /// <summary>The call's word, checked, where it can stand in a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? WordForGap(BemOptions options, Call call, string name, string value) =>
        call switch
        {
            _ when MayRepeatClass(options) => null,
            Call.Block => options.EntityWord(name, "block"),
            Call.Element when _block is not null => options.EntityWord(name, "element"),
            Call.Key
                when !string.IsNullOrWhiteSpace(value)
                    && ModifierChain.ValueOf(Modifiers, options.ModifierWord(name)) is null => options.ValueWord(value),
            _ => null,
        };

    private (string? Block, string? Entity, ModifierChain? Modifiers) After(
        BemOptions options,
        Call call,
        string name,
        string value
    )
    {
        name = call switch
        {
            Call.BlockGap or Call.ElementGap => Gap,
            Call.Block => options.EntityWord(name, "block"),
            Call.Element => options.EntityWord(name, "element"),
            _ => options.ModifierWord(name),
        };
        return call switch
        {
            Call.Block or Call.BlockGap when name.Length > 0 && options.Prefix + name is var block => (
                block,
                block,
                null
            ),
            Call.Element or Call.ElementGap => (
                _block,
                _block is null || name.Length == 0 ? _block : _block + options.Naming.ElementDelimiter + name,
                null
            ),
            Call.Flag when name.Length > 0 => (_block, _entity, ModifierChain.Add(Modifiers, name, null)),
            Call.ValueGap => (_block, _entity, ModifierChain.Add(Modifiers, name, Gap)),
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
        return MayRepeatClass(Options) ? BemClass.Empty.Mix(text) : text;
    }

    private sealed record Step(object From, Call Call, string Name, string Value, BuilderState To);
}
