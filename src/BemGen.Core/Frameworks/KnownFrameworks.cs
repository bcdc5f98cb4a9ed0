namespace BemGen.Frameworks;

/// <summary>All entries, and the lists that the readers take from them.</summary>
internal static class KnownFrameworks
{
    public static Framework[] All { get; } = [.. DotNetLibraries.All, .. ScriptLibraries.All, .. DesignSystems.All];

    public static HashSet<string> ClassBuilders { get; } = [.. All.SelectMany(each => each.ClassBuilders)];

    public static HashSet<string> ClassJoiners { get; } = [.. All.SelectMany(each => each.ClassJoiners)];

    private static readonly string[] IconPrefixes = [.. All.SelectMany(each => each.IconPrefixes)];

    private static readonly Dictionary<string, string> Elements = All.SelectMany(each => each.Components)
        .ToDictionary(each => each.Component, each => each.Element);

    public static bool IsIcon(string name) => Array.Exists(IconPrefixes, name.StartsWithOrdinal);

    /// <summary>The element that a library's component renders. Null for a component that is not known.</summary>
    public static string? ElementOf(string component) => Elements.Find(component);

    public static bool IsPlainPackage(string package) =>
        All.SelectMany(each => each.PlainPackages).Any(start => package.HasAtIgnoreCase(0, start));

    public static bool SetsNoClass(string urlOrPackage) =>
        All.SelectMany(each => each.PlainScripts).Any($" {urlOrPackage} ".ContainsIgnoreCase);

    public static bool StylesByScript(string url) =>
        Array.Exists(All, each => each.StylesByScript && each.IsNamedBy(url));

    public static bool GeneratesUtilities(string packageOrUrl) =>
        Array.Exists(All, each => each.GeneratesUtilities && each.IsNamedBy(packageOrUrl));

    public static bool IsLeftByTemplate(string name, string path) =>
        Array.Exists(All, each =>
            each.TemplateLeftovers.Classes.Contains(name)
            && Array.Exists(each.TemplateLeftovers.PathParts, path.Contains)
        );

    public static Framework? WithSourceEntry(string stem) => Array.Find(All, each => each.SourceEntry == stem);

    /// <summary>The design system that a package or a URL is, and is not only named after.</summary>
    public static Framework? DesignSystemOf(string packageOrUrl) =>
        Array.Find(DesignSystems.All, each => each.RestAfterName(packageOrUrl) is not null);

    /// <summary>The design system whose classes start with a word, as GOV.UK Frontend's do with <c>govuk</c>.</summary>
    public static Framework? WithPrefix(string family) => Array.Find(DesignSystems.All, each => each.Prefix == family);

    /// <summary>Whether many frameworks start classes with a word, as they do with <c>btn</c> and <c>text</c>.</summary>
    public static bool IsCommonFamily(string family) => DesignSystems.Bootstrap.Families?.Contains(family) == true;

    /// <summary>The design system whose own markup has a class that it gives no rule.</summary>
    public static Framework? LeavingUnstyled(string name) =>
        Array.Find(DesignSystems.All, each =>
            each.Prefix is { } prefix
            && name.StartsWithOrdinal(prefix)
            && each.Releases.Any(release => release.Unstyled.Contains(name))
        );
}
