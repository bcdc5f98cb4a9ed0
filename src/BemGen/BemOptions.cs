using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>How a <see cref="BemBuilder"/> writes names. Make one and share it.</summary>
public sealed record BemOptions
{
    internal static readonly BemOptions Default = new();

    /// <summary>The convention; <see cref="BemNaming.TwoDashes"/> by default.</summary>
    public BemNaming Naming
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Naming));
    } = BemNaming.TwoDashes;

    /// <summary>Text put before the block, such as <c>ns-</c>.</summary>
    /// <exception cref="ArgumentException">It has white space.</exception>
    public string? Prefix
    {
        get;
        init =>
            field =
                value is not null && value.Any(char.IsWhiteSpace)
                    ? throw new ArgumentException($"The prefix '{value}' must have no white space.", nameof(Prefix))
                    : value;
    }

    /// <summary>
    /// True, the default, throws <see cref="ArgumentException"/> for a part that breaks the convention.
    /// False takes it, with hyphens for its white space, so that it stays one class.
    /// </summary>
    public bool Strict { get; init; } = true;

    /// <summary>
    /// Writes the names of blocks, elements and modifiers in kebab-case: <c>buttonSize</c> as <c>button-size</c>.
    /// String values stay as given.
    /// </summary>
    public bool KebabCase { get; init; }

    /// <summary>A CSS Modules map, applied to the finished classes as by <see cref="BemClass.Map"/>.</summary>
    public IReadOnlyDictionary<string, string>? ClassMap { get; init; }

    internal string EntityWord(string? word, string part)
    {
        word = Cased(word);
        return Naming.Grammar.IsEntityWord(word) ? word : Tolerate(word, part);
    }

    internal string ModifierWord(string? word)
    {
        word = Cased(word);
        return Naming.Grammar.IsModifierWord(word) ? word : Tolerate(word, "modifier");
    }

    internal string ValueWord(string word) =>
        Naming.ValueDelimiter is not null && Naming.Grammar.IsModifierWord(word) ? word : Tolerate(word, "value");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string Cased(string? word) =>
        word is null ? ""
        : KebabCase ? BemGen.Naming.KebabCase.From(word)
        : word;

    private string Tolerate(string word, string part) =>
        Strict
            ? throw new ArgumentException(Naming.Explain(part, word), part)
            : string.Join('-', word.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
}
