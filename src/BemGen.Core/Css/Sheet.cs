using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>All that reading one stylesheet found, with positions for the checks.</summary>
internal sealed record Sheet(InputFile File, string Text)
{
    public IReadOnlyList<StyleClass> Classes { get; init; } = [];

    public IReadOnlyList<StateLink> States { get; init; } = [];

    public IReadOnlyList<EnumComment> Enums { get; init; } = [];

    public IReadOnlyList<SheetProblem> Problems { get; init; } = [];

    public IReadOnlyCollection<ClassPattern> Patterns { get; init; } = [];

    public IReadOnlyList<SheetImport> Imports { get; init; } = [];

    /// <summary>
    /// Empty unless the file keeps occurrences. It includes the classes of rules that only hold other rules.
    /// </summary>
    public IReadOnlyCollection<ClassOccurrence> Occurrences { get; init; } = [];

    /// <summary>The rules of a Sass or Less input. Those of plain CSS are read on demand.</summary>
    public IReadOnlyList<StyleRule> Rules { get; init; } = [];

    /// <summary>Set by <c>bem-ignore-file</c>.</summary>
    public bool IsIgnored { get; init; }
}

/// <summary>A state class that stands in one compound selector with <paramref name="Host"/>.</summary>
internal sealed record StateLink(string Host, string State, RuleDoc? Doc);

/// <summary>A <c>bem-enum</c> comment: a key, and the classes or patterns that are its values.</summary>
internal sealed record EnumComment(string Key, IReadOnlyList<string> Patterns, TextSpan Span);

/// <summary>What was typed to get a class: its selector, a suffix after <c>&amp;</c>, or an include.</summary>
internal sealed record ClassOccurrence(string Name, TextSpan Span);

/// <summary>A statement that loads another stylesheet. One that is optional may find nothing.</summary>
internal sealed record SheetImport(string Url, TextSpan Span, bool IsOptional = false)
{
    public bool IsRemote => Authorship.IsRemoteUrl(Url);
}

internal enum ProblemKind
{
    Unreadable,
    WrongDirective,
    NeedsCompiler,

    /// <summary>A condition was not worked out, and the classes under it were taken.</summary>
    Guessed,
    ParentSuffix,
    OutsideDefinition,

    /// <summary>A browser drops a rule of plain CSS.</summary>
    DroppedRule,

    /// <summary>The file ends in a stray piece, which spoils the rule that follows it in a bundle.</summary>
    StrayEnd,
}

/// <summary>
/// <paramref name="Detail"/> is the whole cause for an unreadable part or a broken definition, and otherwise the text
/// as typed.
/// </summary>
internal sealed record SheetProblem(ProblemKind Kind, TextSpan Span, string Detail);
