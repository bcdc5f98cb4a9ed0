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

    /// <summary>Each file of such a copy, with the file that gathers it.</summary>
    public static Dictionary<ProjectSheet, ProjectSheet> Find(ProjectStyles styles)
    {
        Dictionary<ProjectSheet, ProjectSheet> copied = [];
        foreach (var entry in styles.Inputs.Where(sheet => sheet.IsSource && IsOfLibrary(sheet, styles)))
        {
            var parts = PartsOf(entry, styles);
            foreach (var part in parts.Count > FewestParts ? parts : [])
            {
                copied[part] = entry;
            }
        }

        return copied;
    }

    private static bool IsOfLibrary(ProjectSheet entry, ProjectStyles styles)
    {
        var projectWord = ProjectPath.FileName(styles.Manifest.ProjectFolder).Split('.')[0];
        var stem = CompiledTwins.Stem(entry.File.FullPath).TrimStart('_');
        var hasOthersBanner =
            ToolOutput.LibraryBanner(entry.Text) is { } banner && !banner.ContainsIgnoreCase(projectWord);
        return hasOthersBanner || KnownFrameworks.WithSourceEntry(stem) is not null;
    }

    private static List<ProjectSheet> PartsOf(ProjectSheet entry, ProjectStyles styles)
    {
        var folder = ProjectPath.Folder(entry.File.FullPath);
        var parts = Graphs.Reach([entry], [], sheet =>
            styles.ImportsOf(sheet).Where(part => ProjectPath.IsInside(folder, part.File.FullPath))
        );

        return parts.FindAll(part => !part.File.IsLintChosen);
    }
}
