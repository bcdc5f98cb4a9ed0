using System.ComponentModel;
using System.Text.Json.Serialization;
using BemGen.CompilerServices;

namespace BemGen;

/// <summary>
/// The text of a <c>class</c> attribute: classes with single spaces between them, none twice.
/// Every builder converts to it. The default value has no class.
/// </summary>
[JsonConverter(typeof(BemTextConverter<BemClass>))]
public readonly struct BemClass : IEquatable<BemClass>, IBemClasses
{
    private readonly string? _text;

    /// <summary>
    /// For generated code, which passes text that is in order already. Use <see cref="Empty"/> and <see cref="Mix"/>
    /// instead.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BemClass(string text) => _text = text;

    /// <summary>No class at all, to mix others into.</summary>
    public static BemClass Empty => default;

    /// <summary>Gives the text.</summary>
    public static implicit operator string(BemClass value) => value.ToString();

    /// <summary>Whether the two have the same text.</summary>
    public static bool operator ==(BemClass left, BemClass right) => left.Equals(right);

    /// <summary>Whether the two differ in their text.</summary>
    public static bool operator !=(BemClass left, BemClass right) => !left.Equals(right);

    /// <summary>Appends those of <paramref name="classes"/> that are not here yet.</summary>
    /// <param name="classes">Classes separated by white space, or a builder. Null and blank add nothing.</param>
    /// <param name="when">False adds nothing.</param>
    public BemClass Mix(string? classes, bool when = true) =>
        when && !string.IsNullOrWhiteSpace(classes) ? new(RecentMixes.Append(ToString(), classes)) : this;

    /// <summary>Appends the <c>class</c> that a component's caller gave among its unmatched attributes.</summary>
    public BemClass MixFrom(IReadOnlyDictionary<string, object>? attributes) => Mix(ClassAttribute.Find(attributes));

    /// <summary>Replaces each class by its entry in a CSS Modules map. A class without an entry stays.</summary>
    public BemClass Map(IReadOnlyDictionary<string, string> classMap)
    {
        ArgumentNullException.ThrowIfNull(classMap);
        return Empty.Mix(string.Join(' ', ToArray().Select(name => classMap.GetValueOrDefault(name, name))));
    }

    /// <summary>The classes one by one, in order.</summary>
    public string[] ToArray() => ClassList.Split(ToString());

    /// <summary>Whether <paramref name="other"/> has the same text.</summary>
    public bool Equals(BemClass other) => ToString() == other.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is BemClass other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>The text of the attribute, never null.</summary>
    public override string ToString() => _text ?? "";
}
