using System.Globalization;
using System.Text.RegularExpressions;

namespace BemGen.Frameworks;

/// <summary>What BemGen knows of one outside library. Each entry fills in only what applies to it.</summary>
/// <param name="Name">As a message names it.</param>
internal sealed record Framework(string Name)
{
    private static readonly Regex Version = new(
        @"^(?:\.com/releases)?[@/-]v?(\d{1,2})(?![\w-])",
        RegexOptions.CultureInvariant
    );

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

    /// <summary>Parts of the URLs and npm names of scripts that put no class on the page: analytics, and tools of the build.</summary>
    public string[] PlainScripts { get; init; } = [];

    /// <summary>The first major version of .NET that has it.</summary>
    public int SinceDotNet { get; init; }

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

    /// <summary>The first word of its classes, where it has one.</summary>
    public string? Prefix { get; init; }

    /// <summary>The first words of its other classes, beyond those that its releases show.</summary>
    public string[] OtherFamilies { get; init; } = [];

    /// <summary>The first words of all its classes. Null where it may have any class.</summary>
    public HashSet<string>? Families =>
        field ??=
            Prefix is null && !HasReleases
                ? null
                : [.. OtherFamilies.Concat(Releases.SelectMany(release => release.Families)).Append(Prefix ?? "")];

    /// <summary>Whether releases.tsv knows its versions.</summary>
    public bool HasReleases { get; init; }

    /// <summary>The newest first.</summary>
    public IEnumerable<Release> Releases => HasReleases ? KnownReleases.Of(Name) : [];

    /// <summary>Classes with no rule that its project templates write, in files whose paths have one of these parts.</summary>
    public (string[] PathParts, string[] Classes) TemplateLeftovers { get; init; } = ([], []);

    /// <summary>Whether every project may have it, so that nothing needs to show it.</summary>
    public bool IsAlwaysOn => Packages is [] && Signs is [];

    public bool MaySet(string name) => Array.Exists(Sets, pattern => Wildcard.IsMatch(pattern, name));

    public bool IsNamedBy(string packageOrUrl) => Array.Exists(Packages, packageOrUrl.ContainsIgnoreCase);

    /// <summary>
    /// What follows its whole name in a package's name or a URL, as <c>@5.3.3/dist</c> does. Null where the text names
    /// only another package, such as <c>bootstrap-select</c>.
    /// </summary>
    public string? RestAfterName(string packageOrUrl) =>
        (
            from name in Packages
            let start = packageOrUrl.IndexOf(name, StringComparison.OrdinalIgnoreCase)
            where start >= 0 && packageOrUrl.At(start - 1) is '\0' or '/' or '.' or '~' or ':'
            let rest = packageOrUrl[(start + name.Length)..]
            let edition = rest.HasAtIgnoreCase(0, "-free") ? "-free".Length : 0
            where rest.At(edition) is '\0' or '/' or '.' or '@' || char.IsDigit(rest.At(edition + 1))
            select rest[edition..]
        ).FirstOrDefault();

    /// <summary>The release that a URL names, as <c>bootstrap@5.3.3/</c> and <c>bootstrap/5.3.3/</c> do.</summary>
    public Release? ReleaseIn(string url)
    {
        // Font Awesome's shims and its paid edition keep the old names.
        if (!HasReleases || url.Contains("shims") || url.Contains("//pro.") || RestAfterName(url) is not { } rest)
        {
            return null;
        }

        var version = Version.Match(rest).Groups[1].Value;
        return Releases.FirstOrDefault(release => release.Major.ToString(CultureInfo.InvariantCulture) == version);
    }
}
