namespace BemGen.Checks;

internal enum Severity
{
    Hidden,
    Info,
    Warning,
    Error,
}

internal sealed record Rule(string Id, Severity Severity, string Category, string Title);

/// <summary>Every rule but the bundler's. docs/diagnostics.md has a section for each.</summary>
internal static class Rules
{
    private const string Stylesheet = "BemGen.Stylesheet";
    private const string Usage = "BemGen.Usage";
    private const string Project = "BemGen.Project";

    public static readonly Rule BrokenName = new(
        "BEM001",
        Severity.Warning,
        Stylesheet,
        "A class name breaks the convention"
    );
    public static readonly Rule SharedName = new(
        "BEM002",
        Severity.Warning,
        Stylesheet,
        "Classes would share a C# name"
    );
    public static readonly Rule Unreadable = new(
        "BEM003",
        Severity.Warning,
        Stylesheet,
        "Part of a stylesheet cannot be read"
    );
    public static readonly Rule NeedsCompiler = new(
        "BEM004",
        Severity.Info,
        Stylesheet,
        "A selector or an import was not resolved"
    );
    public static readonly Rule ParentSuffix = new(
        "BEM005",
        Severity.Warning,
        Stylesheet,
        "A suffix after & makes no class in plain CSS"
    );
    public static readonly Rule Unused = new("BEM006", Severity.Info, Stylesheet, "A class is not used");
    public static readonly Rule Misplaced = new(
        "BEM007",
        Severity.Warning,
        Stylesheet,
        "A stylesheet does not fit its level's scheme"
    );
    public static readonly Rule OutsideDefinition = new(
        "BEM008",
        Severity.Warning,
        Stylesheet,
        "A selector leaves the block that the file defines"
    );
    public static readonly Rule WrongSetting = new("BEM009", Severity.Error, Project, "A setting is wrong");
    public static readonly Rule MatchesNothing = new(
        "BEM010",
        Severity.Info,
        Stylesheet,
        "A scoped selector can match nothing"
    );

    public static readonly Rule StaleIgnore = new("BEM011", Severity.Info, Project, "A bem-ignore silences nothing");

    public static readonly Rule UnknownClass = new(
        Fix.UnknownClassId,
        Severity.Warning,
        Usage,
        "A class is in no stylesheet"
    );
    public static readonly Rule MissingBase = new(
        "BEM102",
        Severity.Warning,
        Usage,
        "A modifier stands without its base class"
    );
    public static readonly Rule TwoValues = new("BEM103", Severity.Warning, Usage, "A key has two values");
    public static readonly Rule OutOfScope = new(
        "BEM104",
        Severity.Warning,
        Usage,
        "A class belongs to another component's scoped stylesheet"
    );
    public static readonly Rule CouldBeTyped = new(
        Fix.CouldBeTypedId,
        Severity.Hidden,
        Usage,
        "A literal class list could be typed"
    );
    public static readonly Rule HandedToChild = new(
        "BEM106",
        Severity.Warning,
        Usage,
        "A scoped class stands where its rule cannot reach"
    );
    public static readonly Rule NoRule = new("BEM107", Severity.Info, Usage, "A class of another's block has no rule");

    public static readonly Rule MisusedBuilder = new(
        Fix.MisusedBuilderId,
        Severity.Warning,
        Usage,
        "A builder gives the wrong text"
    );

    public static readonly Rule Deprecated = new("BEM109", Severity.Warning, Usage, "A class is deprecated");

    /// <summary>The rules above, so that a new one is listed only once.</summary>
    public static IReadOnlyList<Rule> All { get; } =
    [.. typeof(Rules).GetFields().Select(each => each.GetValue(null)).OfType<Rule>().OrderByText(rule => rule.Id)];
}
