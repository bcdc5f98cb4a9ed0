using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>All that reading one stylesheet found, with positions for the analyzers.</summary>
internal sealed record Sheet(
    InputFile File, IReadOnlyList<StyleClass> Classes, IReadOnlyList<StateLink> States, IReadOnlyList<EnumComment> Enums, IReadOnlyList<SheetProblem> Problems)
{
    /// <summary>Set by <c>bem-ignore-file</c>.</summary>
    public bool IsIgnored { get; init; }
}

/// <summary>A state class that stands in one compound selector with <paramref name="Host"/>.</summary>
internal sealed record StateLink(string Host, string State, RuleDoc? Doc);

/// <summary>A <c>bem-enum</c> comment: a key, and the classes or patterns that are its values.</summary>
internal sealed record EnumComment(string Key, IReadOnlyList<string> Patterns, TextSpan Span);

internal enum ProblemKind
{
    Unreadable,
    NeedsCompiler,
    ParentSuffix,
}

/// <summary><paramref name="Detail"/> is the cause for <see cref="ProblemKind.Unreadable"/>, and else the text as typed.</summary>
internal sealed record SheetProblem(ProblemKind Kind, TextSpan Span, string Detail);
