namespace BemGen.Frameworks;

/// <summary>What BemGen knows of one outside library. Each entry fills in only what applies to it.</summary>
/// <param name="Name">As a message names it.</param>
internal sealed record Framework(string Name)
{
    /// <summary>Part of the name of a package, an import or a link that shows the library. Any letter case.</summary>
    public string[] Packages { get; init; } = [];

    /// <summary>Text in markup or code that shows it, for what comes with the platform and has no package.</summary>
    public string[] Signs { get; init; } = [];

    /// <summary>The classes that it puts on elements itself. A star is any text.</summary>
    public string[] Sets { get; init; } = [];

    /// <summary>How to give one of those classes another name, if there is a way.</summary>
    public string WayToRename { get; init; } = "Keep this name.";

    /// <summary>Packages that bring no class but those of <see cref="Sets"/>, by the start of their names.</summary>
    public string[] PlainPackages { get; init; } = [];

    /// <summary>The types whose methods take classes.</summary>
    public string[] ClassBuilders { get; init; } = [];

    /// <summary>The functions that join their arguments into a class list.</summary>
    public string[] ClassJoiners { get; init; } = [];

    /// <summary>The components that take any value as <c>class</c>, with the element that each renders.</summary>
    public (string Component, string Element)[] Components { get; init; } = [];

    /// <summary>What the classes of an icon set start with. Such a set has a class for nearly every word.</summary>
    public string[] IconPrefixes { get; init; } = [];

    /// <summary>The name of the Sass or Less file that gathers its parts, without the extension.</summary>
    public string? SourceEntry { get; init; }

    /// <summary>Whether its script writes rules into the page, and so stands for a stylesheet.</summary>
    public bool StylesByScript { get; init; }

    /// <summary>Whether it writes a rule for each class of its own kind that markup has.</summary>
    public bool GeneratesUtilities { get; init; }

    /// <summary>The first words of its classes, with spaces between them, where it has no prefix of its own.</summary>
    public string Families { get; init; } = "";

    /// <summary>The versions whose dropped classes are known, the newest first.</summary>
    public Release[] Releases { get; init; } = [];

    /// <summary>From its release notes. The first that fits a name and has a rule is taken.</summary>
    public Successor[] Successors { get; init; } = [];

    /// <summary>Classes with no rule that its project templates write, in files whose paths have one of these parts.</summary>
    public (string[] PathParts, string[] Classes) TemplateLeftovers { get; init; } = ([], []);

    /// <summary>Whether every project may have it, so that nothing needs to show it.</summary>
    public bool IsAlwaysOn => Packages is [] && Signs is [];

    public bool MaySet(string name) => Array.Exists(Sets, pattern => Wildcard.IsMatch(pattern, name));

    public bool IsNamedBy(string packageOrUrl) => Array.Exists(Packages, packageOrUrl.ContainsIgnoreCase);
}
