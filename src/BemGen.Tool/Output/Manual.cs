using System.Text.RegularExpressions;

namespace BemGen.Tool.Output;

/// <summary>The sections of docs/diagnostics.md, which the tool carries as a resource.</summary>
internal static partial class Manual
{
    private static readonly Lazy<Dictionary<string, string>> Sections = new(() =>
        Resource("diagnostics.md")
            .ReplaceLineEndings("\n")
            .Split("\n## ")
            .Where(section => section.StartsWithOrdinal("BEM"))
            .ToDictionary(section => section.Split(':')[0], section => section.Trim(), StringComparer.OrdinalIgnoreCase)
    );

    public static IEnumerable<string> Ids => Sections.Value.Keys;

    /// <summary>
    /// Its heading and text. A link becomes its words, since the page that it leads to is not at hand.
    /// </summary>
    public static string? SectionOf(string id) =>
        Sections.Value.Find(id) is { } section ? Link().Replace(section, "$1") : null;

    public static string Resource(string name)
    {
        using var reader = new StreamReader(
            typeof(Manual).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"\[([^\]]+)\]\([\w./#-]+\)")]
    private static partial Regex Link();
}
