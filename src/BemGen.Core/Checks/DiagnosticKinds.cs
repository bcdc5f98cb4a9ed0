namespace BemGen.Checks;

internal enum Severity
{
    Hidden,
    Info,
    Warning,
    Error,
}

/// <summary>What must be read to find a fault. Each stage has an analyzer of its own.</summary>
[Flags]
internal enum Stages
{
    Settings = 1,
    Stylesheet = 2,
    Document = 4,

    /// <summary>
    /// Every file of the project. A build skips this stage unless one of its kinds is raised to a warning.
    /// </summary>
    WholeProject = 8,

    /// <summary>The compiler's types, which only an editor asks for.</summary>
    Semantics = 16,

    /// <summary>What only the command line and the language server report.</summary>
    Tool = 32,
}

internal sealed record DiagnosticKind(string Id, Severity Severity, Stages Stages, string Title)
{
    /// <summary>Users may set a severity for a whole category, so these names stay.</summary>
    public string Category =>
        Stages.HasFlag(Stages.Settings) ? "BemGen.Project"
        : Id[3] == '0' ? "BemGen.Stylesheet"
        : "BemGen.Usage";
}

/// <summary>Every kind of diagnostic but the bundler's. docs/diagnostics.md has a section for each.</summary>
internal static class DiagnosticKinds
{
    public static readonly DiagnosticKind BrokenName = new(
        "BEM001",
        Severity.Warning,
        Stages.Stylesheet,
        "A class name breaks the convention"
    );
    public static readonly DiagnosticKind SharedName = new(
        "BEM002",
        Severity.Warning,
        Stages.Stylesheet,
        "Classes would share a C# name"
    );
    public static readonly DiagnosticKind Unreadable = new(
        "BEM003",
        Severity.Warning,
        Stages.Stylesheet,
        "Part of a stylesheet cannot be read"
    );
    public static readonly DiagnosticKind NeedsCompiler = new(
        "BEM004",
        Severity.Info,
        Stages.Stylesheet,
        "A selector or an import was not resolved"
    );
    public static readonly DiagnosticKind ParentSuffix = new(
        "BEM005",
        Severity.Warning,
        Stages.Stylesheet,
        "A suffix after & makes no class in plain CSS"
    );
    public static readonly DiagnosticKind Unused = new(
        "BEM006",
        Severity.Info,
        Stages.WholeProject,
        "A class is not used"
    );
    public static readonly DiagnosticKind Misplaced = new(
        "BEM007",
        Severity.Warning,
        Stages.Stylesheet,
        "A stylesheet does not fit its level's scheme"
    );
    public static readonly DiagnosticKind OutsideDefinition = new(
        "BEM008",
        Severity.Warning,
        Stages.Stylesheet,
        "A selector leaves the block that the file defines"
    );
    public static readonly DiagnosticKind WrongSetting = new(
        "BEM009",
        Severity.Error,
        Stages.Settings,
        "A setting is wrong"
    );
    public static readonly DiagnosticKind MatchesNothing = new(
        "BEM010",
        Severity.Info,
        Stages.WholeProject,
        "A scoped selector can match nothing"
    );
    public static readonly DiagnosticKind StaleIgnore = new(
        "BEM011",
        Severity.Info,
        Stages.Document | Stages.WholeProject,
        "A bem-ignore silences nothing"
    );
    public static readonly DiagnosticKind DroppedRule = new(
        "BEM012",
        Severity.Warning,
        Stages.Stylesheet,
        "The browser drops a rule"
    );

    public static readonly DiagnosticKind BehindSource = new(
        "BEM013",
        Severity.Info,
        Stages.WholeProject,
        "Compiled CSS is behind its source"
    );

    public static readonly DiagnosticKind UnknownClass = new(
        Fix.UnknownClassId,
        Severity.Warning,
        Stages.Document | Stages.Stylesheet,
        "A class is in no stylesheet"
    );
    public static readonly DiagnosticKind MissingBase = new(
        "BEM102",
        Severity.Warning,
        Stages.Document,
        "A modifier stands without its base class"
    );
    public static readonly DiagnosticKind TwoValues = new(
        "BEM103",
        Severity.Warning,
        Stages.Document,
        "A key has two values"
    );
    public static readonly DiagnosticKind OutOfScope = new(
        "BEM104",
        Severity.Warning,
        Stages.Document,
        "A class belongs to another component's scoped stylesheet"
    );
    public static readonly DiagnosticKind CouldBeTyped = new(
        Fix.CouldBeTypedId,
        Severity.Hidden,
        Stages.Semantics,
        "A literal class list could be typed"
    );
    public static readonly DiagnosticKind HandedToChild = new(
        "BEM106",
        Severity.Warning,
        Stages.Document,
        "A scoped class stands where its rule cannot reach"
    );
    public static readonly DiagnosticKind NoRule = new(
        "BEM107",
        Severity.Info,
        Stages.Document,
        "A class of another's block has no rule"
    );
    public static readonly DiagnosticKind MisusedBuilder = new(
        Fix.MisusedBuilderId,
        Severity.Warning,
        Stages.Document,
        "A builder gives the wrong text"
    );
    public static readonly DiagnosticKind Deprecated = new(
        Fix.DeprecatedId,
        Severity.Warning,
        Stages.Document,
        "A class is deprecated"
    );

    public static readonly DiagnosticKind Strict = new(
        "BEM110",
        Severity.Warning,
        Stages.Document,
        "A class has no rule, in strict mode"
    );

    public static readonly DiagnosticKind UnknownName = new(
        Fix.UnknownNameId,
        Severity.Warning,
        Stages.Document | Stages.Stylesheet,
        "A custom property or an animation is misspelt"
    );

    public static readonly DiagnosticKind WrongBundle = new(
        "BEM112",
        Severity.Warning,
        Stages.Document,
        "A link names a scoped bundle that does not exist"
    );

    public static readonly DiagnosticKind MissingMember = new(
        "BEM113",
        Severity.Error,
        Stages.Tool,
        "A typed member does not exist"
    );

    public static readonly DiagnosticKind NotLoaded = new(
        "BEM114",
        Severity.Warning,
        Stages.Document | Stages.Stylesheet,
        "No page loads a stylesheet"
    );

    public static readonly DiagnosticKind LostRule = new(
        "BEM115",
        Severity.Warning,
        Stages.Tool,
        "A change took away a rule that is still needed"
    );

    public static readonly DiagnosticKind UnsetName = new(
        "BEM116",
        Severity.Warning,
        Stages.Document | Stages.Stylesheet,
        "Nothing sets a custom property or an animation"
    );

    /// <summary>BEM002 where a clash would rename a member of a stable catalog.</summary>
    public static DiagnosticKind SharedStableName { get; } = SharedName with { Severity = Severity.Error };

    /// <summary>BEM009 for a setting that works, as long as code goes round it.</summary>
    public static DiagnosticKind AwkwardSetting { get; } = WrongSetting with { Severity = Severity.Warning };

    /// <summary>The fields above, so that a new one is listed only once.</summary>
    public static IReadOnlyList<DiagnosticKind> All { get; } =
    [
        .. typeof(DiagnosticKinds)
            .GetFields()
            .Select(each => each.GetValue(null))
            .OfType<DiagnosticKind>()
            .OrderByOrdinal(kind => kind.Id),
    ];

    /// <summary>A baseline accepts these by name, for the whole project.</summary>
    public static bool IsOfStrictMode(string id) => id == Strict.Id || id == UnsetName.Id;

    public static IEnumerable<DiagnosticKind> FoundIn(Stages stage) => All.Where(kind => kind.Stages.HasFlag(stage));
}
