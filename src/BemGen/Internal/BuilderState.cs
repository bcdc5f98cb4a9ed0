using System.Runtime.CompilerServices;
using Kind = BemGen.BuilderCallKind;

namespace BemGen;

/// <summary>What a <see cref="BemBuilder"/> is before its mixes. <see cref="RecentCalls"/> keeps the usual ones.</summary>
/// <remarks>
/// A name that comes only once, such as an id, would need a new state each time. So a state may have one gap in place
/// of a block, an element or a value. The builder carries the word that fills it.
/// </remarks>
internal sealed class BuilderState
{
    // A longer state is not kept, so run-time text cannot make the table hold much.
    private const int MaxWordsLength = 128;

    // White space is in no class, and this kind separates none.
    private const string Gap = "\v";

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

    public static BuilderState Empty { get; } = new(BemOptions.Default, null, null, null, 0, 0);

    public BemOptions Options { get; }

    public ModifierChain? Modifiers { get; }

    private string Text => field ??= Render();

    public static (BuilderState State, string? Word) Start(BemOptions options, string block)
    {
        // An object's hash costs a call into the runtime, which the usual options can do without.
        var optionsHash = ReferenceEquals(options, BemOptions.Default) ? 0 : RuntimeHelpers.GetHashCode(options);
        var call = new BuilderCall(options, optionsHash, Kind.Block, block, "");
        if (RecentCalls.TryFind(call, out var known))
        {
            return (known, null);
        }

        var cameBefore = RecentCalls.MissedBefore(call);
        return !cameBefore && Empty.HasRoomForGap(options, call)
            ? (
                Empty.WithGap(options, new(options, optionsHash, Kind.BlockGap, Gap, "")),
                options.EntityWord(block, "block")
            )
            : Empty.Create(options, call, cameBefore, null);
    }

    public (BuilderState State, string? Word) Element(string name, string? word)
    {
        var (next, filler) = RecentCalls.TryFind(Call(Kind.Element, name), out var known)
            ? (known, word)
            : NewElement(name, word);
        return (next, next._hasGapInEntity ? filler : null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (BuilderState State, string? Word) Flag(string name, string? word) =>
        RecentCalls.TryFind(Call(Kind.Flag, name), out var known) ? (known, word) : NewFlag(name, word);

    public (BuilderState State, string? Word) Key(string name, string value, string? word)
    {
        // Setting a key to the value that it has keeps its place, which the state must then see.
        var (state, filler) = word == value ? (Filled(word), null) : (this, word);
        return RecentCalls.TryFind(state.Call(Kind.Key, name, value), out var known)
            ? (known, filler)
            : state.NewKey(name, value, filler);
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

    private static bool MayRepeatClass(BemOptions options) =>
        !options.Strict || options.Naming.WordsMayHoldValueDelimiter;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BuilderCall Call(Kind kind, string name, string value = "") => new(this, _hash, kind, name, value);

    private (BuilderState, string?) NewElement(string name, string? word)
    {
        var call = Call(Kind.Element, name);
        var cameBefore = RecentCalls.MissedBefore(call);
        return !cameBefore && word is null && _block is not null && HasRoomForGap(Options, call)
            ? (WithGap(Options, Call(Kind.ElementGap, Gap)), Options.EntityWord(name, "element"))
            : Create(Options, call, cameBefore, word);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (BuilderState, string?) NewFlag(string name, string? word)
    {
        var call = Call(Kind.Flag, name);
        return Create(Options, call, RecentCalls.MissedBefore(call), word);
    }

    private (BuilderState, string?) NewKey(string name, string value, string? word)
    {
        var call = Call(Kind.Key, name, value);
        var cameBefore = RecentCalls.MissedBefore(call);
        var takesGap =
            !cameBefore
            && word is null
            && HasRoomForGap(Options, call)
            && !string.IsNullOrWhiteSpace(value)
            && ModifierChain.ValueOf(Modifiers, Options.ModifierWord(name)) is null;
        return takesGap
            ? (WithGap(Options, Call(Kind.ValueGap, name)), Options.ValueWord(value))
            : Create(Options, call, cameBefore, word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasRoomForGap(BemOptions options, BuilderCall call) =>
        WordsLengthAfter(call) < MaxWordsLength && !MayRepeatClass(options);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BuilderState WithGap(BemOptions options, BuilderCall call) =>
        RecentCalls.TryFind(call, out var known) ? known : Create(options, call, isWorthKeeping: true, null).State;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WordsLengthAfter(BuilderCall call) =>
        (int)Math.Min(_wordsLength + 1L + call.Name.Length + call.Value.Length, MaxWordsLength);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (BuilderState State, string? Word) Create(
        BemOptions options,
        BuilderCall call,
        bool isWorthKeeping,
        string? word
    )
    {
        var length = isWorthKeeping ? WordsLengthAfter(call) : MaxWordsLength;
        var isKept = length < MaxWordsLength;

        // Only a kept state has a gap.
        var (block, entity, modifiers) = (isKept ? this : Filled(word)).After(options, call);
        var next = new BuilderState(options, block, entity, modifiers, call.Hash, length);
        if (!isKept)
        {
            return (next, null);
        }

        RecentCalls.Keep(call, next);
        return (next, word);
    }

    private (string? Block, string? Entity, ModifierChain? Modifiers) After(BemOptions options, BuilderCall call)
    {
        var name = call.Kind switch
        {
            Kind.BlockGap or Kind.ElementGap => Gap,
            Kind.Block => options.EntityWord(call.Name, "block"),
            Kind.Element => options.EntityWord(call.Name, "element"),
            _ => options.ModifierWord(call.Name),
        };
        return call.Kind switch
        {
            Kind.Block or Kind.BlockGap when name.Length > 0 && options.Prefix + name is var block => (
                block,
                block,
                null
            ),
            Kind.Element or Kind.ElementGap => (
                _block,
                _block is null || name.Length == 0 ? _block : _block + options.Naming.ElementDelimiter + name,
                null
            ),
            Kind.Flag when name.Length > 0 => (_block, _entity, ModifierChain.Add(Modifiers, name, null)),
            Kind.ValueGap => (_block, _entity, ModifierChain.Add(Modifiers, name, Gap)),
            Kind.Key when name.Length > 0 && !string.IsNullOrWhiteSpace(call.Value) => (
                _block,
                _entity,
                ModifierChain.Set(Modifiers, name, [options.ValueWord(call.Value)])
            ),
            _ => (_block, _entity, Modifiers),
        };
    }

    private string Render()
    {
        var text = _entity is null ? "" : Modifiers?.Render(_entity, Options.Naming) ?? _entity;
        return MayRepeatClass(Options) ? BemClass.Empty.Mix(text) : text;
    }
}
