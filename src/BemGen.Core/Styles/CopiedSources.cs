using BemGen.Frameworks;
using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>
/// Finds the Sass or Less of a framework that was copied into the project. Only the file that gathers the parts shows
/// whose they are.
/// </summary>
internal static class CopiedSources
{
    // The project's own bootstrap.scss imports the package and a few settings. The framework's imports dozens of parts.
    private const int FewestParts = 10;
    private const int ShortestName = 4;

    /// <summary>Each file of such a copy, with the file that gathers it.</summary>
    public static Dictionary<ProjectSheet, ProjectSheet> Find(ProjectStyles styles)
    {
        Dictionary<ProjectSheet, ProjectSheet> copied = [];
        foreach (var entry in styles.Inputs.Where(sheet => sheet.IsSource && IsOfLibrary(sheet, styles)))
        {
            var parts = PartsOf(entry, styles);
            // The project's own entry may start with a library's banner, but no other file imports it.
            var isImportedCopy =
                HasOthersBanner(entry, styles)
                && styles.Inputs.Except(parts).Any(sheet => styles.ImportsOf(sheet).Contains(entry));
            var sure = parts.Count > FewestParts || isImportedCopy ? parts : [];
            foreach (var part in sure.Concat(InFolderNamedByBanner(entry, styles)))
            {
                copied[part] = entry;
            }
        }

        return copied;
    }

    // A copy lies in a folder of the library's name, with the parts that nothing imports.
    private static IEnumerable<ProjectSheet> InFolderNamedByBanner(ProjectSheet entry, ProjectStyles styles)
    {
        var folder = ProjectPath.Folder(entry.File.FullPath);
        var name = Spelling.Letters(ProjectPath.FileName(folder));
        var banner = HasOthersBanner(entry, styles) ? Spelling.Letters(ToolOutput.LibraryBanner(entry.Text) ?? "") : "";
        return name.Length >= ShortestName && banner.StartsWithOrdinal(name)
            ? styles.Inputs.Where(sheet =>
                !sheet.File.IsLintChosen && ProjectPath.IsInside(folder, sheet.File.FullPath)
            )
            : [];
    }

    private static bool IsOfLibrary(ProjectSheet entry, ProjectStyles styles) =>
        HasOthersBanner(entry, styles)
        || KnownFrameworks.WithSourceEntry(CompiledTwins.Stem(entry.File.FullPath).TrimStart('_')) is not null;

    private static bool HasOthersBanner(ProjectSheet entry, ProjectStyles styles) =>
        ToolOutput.LibraryBanner(entry.Text) is { } banner
        && !banner.ContainsIgnoreCase(ProjectPath.FileName(styles.Manifest.ProjectFolder).Split('.')[0]);

    private static List<ProjectSheet> PartsOf(ProjectSheet entry, ProjectStyles styles)
    {
        var folder = ProjectPath.Folder(entry.File.FullPath);
        var parts = Graphs.Reach([entry], [], sheet =>
            styles.ImportsOf(sheet).Where(part => ProjectPath.IsInside(folder, part.File.FullPath))
        );

        return parts.FindAll(part => !part.File.IsLintChosen);
    }
}
