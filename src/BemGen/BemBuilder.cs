using System.Text.Json.Serialization;
using BemGen.CompilerServices;

namespace BemGen;

/// <summary>
/// Builds class names from parts that are known only at run time. Each call gives a new value and changes none.
/// The text is the block or element, its modifiers in call order, then the mixes. The default value has no class.
/// </summary>
[JsonConverter(typeof(BemTextConverter<BemBuilder>))]
public readonly struct BemBuilder : IEquatable<BemBuilder>, IBemClasses
{
    private readonly BuilderState? _state;
    private readonly MixChain? _mixes;

    // Fills the state's gap, if it has one.
    private readonly string? _word;

    /// <summary>Starts with a block.</summary>
    /// <exception cref="ArgumentException">
    /// In strict mode, here and in every other call, a part breaks the convention.
    /// </exception>
    public BemBuilder(string block, BemOptions? options = null) =>
        (_state, _word) = BuilderState.Start(options ?? BemOptions.Default, block ?? "");

    private BemBuilder(BuilderState state, MixChain? mixes, string? word) =>
        (_state, _mixes, _word) = (state, mixes, word);

    private BuilderState State => _state ?? BuilderState.Empty;

    private BemOptions Options => State.Options;

    private ModifierChain? Chain => State.Filled(_word).Modifiers;

    /// <summary>Gives the text.</summary>
    public static implicit operator string(BemBuilder builder) => builder.ToString();

    /// <summary>Gives the finished classes.</summary>
    public static implicit operator BemClass(BemBuilder builder) => new(builder.ToString());

    /// <summary>Whether the two have the same text.</summary>
    public static bool operator ==(BemBuilder left, BemBuilder right) => left.Equals(right);

    /// <summary>Whether the two differ in their text.</summary>
    public static bool operator !=(BemBuilder left, BemBuilder right) => !left.Equals(right);

    /// <summary>
    /// The plain element <paramref name="name"/> of this block, without this builder's modifiers and mixes.
    /// </summary>
    public BemBuilder Element(string name)
    {
        var (element, word) = State.Element(name ?? "", _word);
        return new(element, null, word);
    }

    /// <summary>Adds the flag <paramref name="name"/>, unless <paramref name="when"/> is false.</summary>
    public BemBuilder Modifier(string name, bool when = true)
    {
        // Checked before the condition, so that a wrong name fails on the first render and not on a rare one.
        var (flagged, word) = State.Flag(name ?? "", _word);
        return when ? new(flagged, _mixes, word) : this;
    }

    /// <summary>
    /// Gives the key <paramref name="name"/> this value in place of any other. Null and blank change nothing.
    /// </summary>
    public BemBuilder Modifier(string name, string? value)
    {
        var (keyed, word) = State.Key(name ?? "", value ?? "", _word);
        return new(keyed, _mixes, word);
    }

    /// <summary>
    /// Gives the key <paramref name="name"/> a number, an enum member as a kebab-case word, or each value of a list, in
    /// place of any other. True adds the flag. Null, false and an empty list change nothing.
    /// </summary>
    public BemBuilder Modifier(string name, object? value)
    {
        if (value is bool when)
        {
            return Modifier(name, when);
        }

        string[] words = [.. ModifierValue.Words(value)];
        if (words.Length <= 1)
        {
            return Modifier(name, words.FirstOrDefault());
        }

        name = Options.ModifierWord(name);
        return name.Length == 0
            ? this
            : With(ModifierChain.Set(Chain, name, Array.ConvertAll(words, Options.ValueWord)));
    }

    /// <summary>Adds each flag. Null and blank ones are left out.</summary>
    public BemBuilder Modifiers(params string?[]? names) =>
        (names ?? []).Aggregate(this, (builder, name) =>
            string.IsNullOrWhiteSpace(name) ? builder : builder.Modifier(name)
        );

    /// <summary>Adds each entry as <see cref="Modifier(string, object?)"/> does.</summary>
    /// <param name="values">Names with their values.</param>
    /// <param name="defaults">
    /// These come first. An entry of <paramref name="values"/> replaces its default, even by false or null.
    /// </param>
    public BemBuilder Modifiers<TValue>(
        IReadOnlyDictionary<string, TValue>? values,
        IReadOnlyDictionary<string, TValue>? defaults = null
    )
    {
        var builder = this;
        foreach (var (name, fallback) in defaults ?? Enumerable.Empty<KeyValuePair<string, TValue>>())
        {
            builder = builder.Modifier(
                name,
                values is not null && values.TryGetValue(name, out var given) ? given : fallback
            );
        }

        return values?.Aggregate(builder, (all, entry) => all.Modifier(entry.Key, entry.Value)) ?? builder;
    }

    /// <summary>
    /// Whether the modifier is set: as a flag or with any value, or else with the <paramref name="value"/> given.
    /// </summary>
    public bool HasModifier(string name, object? value = null)
    {
        var (key, modifiers, options) = (Options.ModifierWord(name), Chain, Options);
        var isSet = ModifierChain.InOrder(modifiers).Any(link => link.Name == key);
        return value switch
        {
            null => isSet,
            bool expected => isSet == expected,
            _ => ModifierValue.Words(value).ToArray() is [_, ..] words
                && words.All(word => ModifierChain.Contains(modifiers, key, options.ValueWord(word))),
        };
    }

    /// <summary>The value of the key <paramref name="name"/>, the last if it has several, or null.</summary>
    public string? GetModifier(string name) => ModifierChain.ValueOf(Chain, Options.ModifierWord(name));

    /// <summary>Takes out the flag <paramref name="name"/> and every value of that key.</summary>
    public BemBuilder RemoveModifier(string name)
    {
        var key = Options.ModifierWord(name);
        return With(ModifierChain.Without(Chain, link => link.Name == key));
    }

    /// <summary>
    /// Removes the modifier if it is set, with the <paramref name="value"/> where one is given, and sets it if not.
    /// </summary>
    public BemBuilder ToggleModifier(string name, object? value = null) =>
        HasModifier(name, value) ? RemoveModifier(name) : Modifier(name, value ?? true);

    /// <inheritdoc cref="BemClass.Mix"/>
    public BemBuilder Mix(string? classes, bool when = true) =>
        when && !string.IsNullOrWhiteSpace(classes) ? Then((text, _) => text.Mix(classes)) : this;

    /// <inheritdoc cref="BemClass.MixFrom"/>
    public BemBuilder MixFrom(IReadOnlyDictionary<string, object>? attributes) => Mix(ClassAttribute.Find(attributes));

    /// <summary>
    /// Mixes in another block or element and gives it this builder's modifiers too, whenever they are added.
    /// </summary>
    public BemBuilder MixSharingModifiers(BemBuilder other) =>
        Then(
            (text, modifiers) =>
                text.Mix(
                    ModifierChain
                        .InOrder(modifiers)
                        .Aggregate(other, (mixed, link) =>
                            mixed.With(ModifierChain.Add(mixed.Chain, link.Name, link.Value))
                        )
                )
        );

    /// <summary>
    /// Takes whole classes, separated by white space, out of the text: the entity, modifiers or earlier mixes.
    /// </summary>
    public BemBuilder RemoveClasses(string? classes) =>
        classes is null ? this : Then((text, _) => new BemClass(ClassList.Remove(text, ClassList.Split(classes))));

    /// <inheritdoc cref="BemClass.ToArray"/>
    public string[] ToArray() => ClassList.Split(ToString());

    /// <summary>Whether <paramref name="other"/> has the same text.</summary>
    public bool Equals(BemBuilder other) => ToString() == other.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is BemBuilder other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc cref="BemClass.ToString"/>
    public override string ToString()
    {
        var classes = new BemClass(State.TextWith(_word));
        classes = _mixes?.Apply(classes, Chain) ?? classes;
        return Options.ClassMap is { } map ? classes.Map(map) : classes;
    }

    private BemBuilder With(ModifierChain? modifiers) => new(State.Filled(_word).With(modifiers), _mixes, null);

    private BemBuilder Then(Func<BemClass, ModifierChain?, BemClass> step) =>
        new(State, new MixChain(_mixes, step), _word);
}
