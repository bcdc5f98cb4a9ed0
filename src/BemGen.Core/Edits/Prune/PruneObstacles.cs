using BemGen.Hosting;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>What keeps a class in its stylesheets, whatever its rules look like.</summary>
internal sealed class PruneObstacles(
    OpenProject project,
    Func<string, string?> refusalOf,
    CancellationToken cancellation
)
{
    private readonly Dictionary<ProjectSheet, string?> _ofSheets = [];

    private HashSet<string> WantedEnumNames =>
        field ??= [
            .. project.Styles.Members(cancellation).Keys.SelectMany(keys => keys, (_, key) => key.WantedEnumName),
        ];

    /// <summary>Null for a class that may go.</summary>
    public string? Of(string name)
    {
        var isInEnum = project
            .Styles.Enums.SelectMany(comment => comment.Patterns)
            .Any(pattern => Wildcard.IsMatch(pattern, name));
        var sheets = project.Styles.RulesOf(name).Select(rule => rule.Sheet).Where(sheet => sheet.IsLinted);
        return isInEnum ? "a bem-enum comment lists it"
            : project.HasPackage && DecidesAnotherName(name) ? "another member's C# name would change without it"
            : sheets.Select(sheet => _ofSheets.GetOrAdd(sheet, OfSheet)).FirstOrDefault(cause => cause is not null);
    }

    private string? OfSheet(ProjectSheet sheet)
    {
        var file = sheet.File.DisplayPath;
        return !project.Facts.Origins.IsOwn(sheet) ? $"{file} has it too, and belongs to a copied library"
            : sheet.IsIgnored ? $"{file} has it too, under bem-ignore-file"
            : sheet.IsPartlyUnread ? $"a part of {file} cannot be read"
            : refusalOf(sheet.File.FullPath) is { } refusal ? $"{file} cannot be changed. {refusal.TrimEnd('.')}"
            : null;
    }

    // If one of two clashing classes goes, the other's member is renamed, and code that uses it breaks.
    private bool DecidesAnotherName(string name)
    {
        var members = project.Styles.Members(cancellation);
        var lineage = project.Styles.Own.Find(name) is { } known
            ? new[] { name, known.Base, known.Parts.Block }
            : [name];
        return project.Styles.Catalogs.Any(catalog => members.Clashes.ContainsKey((catalog, name)))
            || lineage.Any(each =>
                members.EntityOf(each) is { Block: null } block && WantedEnumNames.Contains(block.PlainName)
            );
    }
}
