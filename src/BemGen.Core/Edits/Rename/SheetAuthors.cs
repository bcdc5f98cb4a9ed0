using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Sorts the stylesheets of a rename into those that people here wrote, what tools made of those, and others'.
/// </summary>
internal sealed class SheetAuthors
{
    private readonly Dictionary<string, Author> _authors = [];

    public SheetAuthors(IReadOnlyList<OpenProject> projects, NameChange change)
    {
        var all = projects
            .SelectMany(
                project => project.Styles.Inputs.Concat(project.Styles.Loaded),
                (project, sheet) => (Project: project, Sheet: sheet)
            )
            .ToList();
        // A copied library, or CSS whose source is lost, is the project's own if nothing else has the class.
        var written = all.FindAll(each => each.Project.Facts.Origins.Of(each.Sheet).Author == Author.Project);
        if (!written.Exists(each => each.Sheet.Classes.Any(found => change.Covers(found.Name))))
        {
            written.AddRange(all.Where(each => MayBeKeptByHand(each.Project, each.Sheet)));
        }

        written.ForEach(each => _authors[each.Sheet.File.FullPath] = Author.Project);
        Handwritten = [.. written.SelectMany(each => each.Sheet.Classes, (_, found) => found.Name)];
        foreach (var (project, sheet) in all.Where(each => each.Sheet.Classes.Any(found => change.Covers(found.Name))))
        {
            if (!_authors.ContainsKey(sheet.File.FullPath) && IsOwnBundle(project, sheet, change))
            {
                _authors[sheet.File.FullPath] = Author.Tool;
            }
        }
    }

    /// <summary>The classes of the stylesheets that people here wrote.</summary>
    public HashSet<string> Handwritten { get; }

    public Author AuthorOf(ProjectSheet sheet) =>
        _authors.TryGetValue(sheet.File.FullPath, out var author) ? author : Author.Vendor;

    private static bool MayBeKeptByHand(OpenProject project, ProjectSheet sheet)
    {
        var isInCopiedFolder = sheet.IsLinted && project.Facts.Origins.IsCopy(sheet.File.FullPath);
        var hasLostSource =
            project.Facts.Origins.Of(sheet).Cause == ToolOutput.NamesSourceMap
            && !sheet.File.HasSourceMap
            && !project.Styles.Inputs.Any(input => input.IsSource);
        return isInCopiedFolder || hasLostSource;
    }

    private bool IsOwnBundle(OpenProject project, ProjectSheet sheet, NameChange change)
    {
        var covered = sheet.Classes.Select(found => found.Name).Where(change.Covers).ToList();
        if (sheet.Origin.Author == Author.Vendor || !covered.Exists(Handwritten.Contains))
        {
            return false;
        }

        // While an import is missing, a class that no source defines may come from it.
        if (
            !covered.TrueForAll(Handwritten.Contains)
            && project.Facts.Gaps.Own.Exists(gap => gap.Kind == GapKind.Import)
        )
        {
            return false;
        }

        var isConfigured = BundleConfigs.FileNames.Any(config =>
            Disk.Read($"{project.Items.Folder}/{config}")?.Text.Contains(sheet.File.DisplayPath) == true
        );
        return isConfigured
            || sheet.IsCompiledFromInput
            || project.Styles.IsOutputOfInput(sheet)
            || IsMadeOfKnownSources(project, sheet)
            || (IsOfOwnFamily(sheet, change.Old) && IsMappedToHandwritten(sheet));
    }

    // A bundle may hold a package that is not installed. Then the project may only restyle the class.
    private bool IsOfOwnFamily(ProjectSheet bundle, string name)
    {
        var family = Families.Of(name);
        var alike = bundle
            .Classes.Select(found => found.Name)
            .Where(each => Families.Of(each) == family)
            .Distinct()
            .ToList();
        return alike.Count(Handwritten.Contains) * 2 > alike.Count;
    }

    private bool IsMappedToHandwritten(ProjectSheet bundle) =>
        SourceMap
            .SourcesOf(bundle.File.FullPath)
            .Exists(path => _authors.TryGetValue(path, out var author) && author == Author.Project);

    // Most classes of a copied bootstrap.min.css are in no other file. Those of the project's bundle are.
    private bool IsMadeOfKnownSources(OpenProject project, ProjectSheet bundle)
    {
        bool IsInVendorSource(string name) =>
            project
                .Styles.LoadedRulesOf(name)
                .Any(rule => rule.Sheet != bundle && rule.Sheet.Origin.Author == Author.Vendor);

        var names = bundle.Classes.Select(found => found.Name).Distinct().ToList();
        return names.Count(name => Handwritten.Contains(name) || IsInVendorSource(name)) * 2 > names.Count;
    }
}
