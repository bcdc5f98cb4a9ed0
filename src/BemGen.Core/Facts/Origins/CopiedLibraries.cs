using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Finds libraries that were copied into the project under any folder name, such as an editor with its skins. The sign
/// is a folder whose stylesheets have classes that only the scripts and pages of that same folder write.
/// </summary>
internal sealed class CopiedLibraries(ProjectStyles styles, IProjectHost host)
{
    private const int FewestClasses = 3;

    // A project may write a few of a library's classes: one in this many.
    private const int TolerableShare = 5;

    private List<string> Folders => field ??= host.Documents.Any(IsPlainScript) ? FindFolders() : [];

    /// <summary>The library's folder that a file lies in, or null.</summary>
    public string? FolderOf(string path) => Folders.Find(folder => ProjectPath.IsInside(folder, path));

    private static bool IsPlainScript(Document document) =>
        document.Kind == DocumentKind.Script && document.Path.EndsWithIgnoreCase(".js");

    private List<string> FindFolders()
    {
        var project = styles.Manifest.ProjectFolder;
        IEnumerable<string> FoldersOf(string path) =>
            ProjectPath
                .Ancestors(path)
                .TakeWhile(folder => ProjectPath.IsInside(project, folder) && !folder.EndsWithIgnoreCase("/wwwroot"));

        var documents = host.Documents.ToLookupByEach(document => FoldersOf(document.Path));
        var sheets = styles
            .Inputs.Where(sheet => sheet.IsLinted)
            .ToLookupByEach(sheet => FoldersOf(sheet.File.FullPath));

        // C#, Razor, TypeScript and levels are the project's own work.
        var candidates = sheets.Where(inside =>
            documents[inside.Key].Any(IsPlainScript)
            && documents[inside.Key]
                .All(document =>
                    IsPlainScript(document)
                    || (document.Kind == DocumentKind.Html && !document.Path.EndsWithIgnoreCase(".vue"))
                    || !document.IsOwn
                )
            && inside.All(sheet => sheet.File is { Level: 0, IsLintChosen: false })
        );
        var writers = new Lazy<ILookup<string, string>>(() =>
            host
                .Documents.Where(document => document.IsOwn)
                .SelectMany(document => document.CertainClasses, (document, name) => (document.Path, name))
                .ToLookup(each => each.name, each => each.Path)
        );
        return
        [
            .. candidates
                .Where(inside => IsCopy(inside.Key, inside, documents[inside.Key], writers.Value))
                .Select(inside => inside.Key),
        ];
    }

    private bool IsCopy(
        string folder,
        IEnumerable<ProjectSheet> sheets,
        IEnumerable<Document> documents,
        ILookup<string, string> writers
    )
    {
        // A file of the same name elsewhere is likely part of a second copy.
        HashSet<string> namesInside =
        [
            .. sheets
                .Select(sheet => sheet.File.FullPath)
                .Concat(documents.Select(document => document.Path))
                .Select(ProjectPath.FileName),
        ];
        bool IsOutside(string path) => !namesInside.Contains(ProjectPath.FileName(path));

        // A class such as "active", which stylesheets elsewhere have too, is no evidence.
        bool IsOnlyHere(string name) =>
            styles.LoadedRulesOf(name).All(rule => ProjectPath.IsInside(folder, rule.Sheet.File.FullPath))
            && !styles.RulesOf(name).Any(rule => IsOutside(rule.Sheet.File.FullPath));

        HashSet<string> classes = [];
        foreach (var sheet in sheets)
        {
            var names = sheet.Classes.Select(found => found.Name).Distinct().Where(IsOnlyHere).ToList();
            if (names.Count(name => writers[name].Any(IsOutside)) * TolerableShare > names.Count)
            {
                return false;
            }

            classes.UnionWith(names);
        }

        var writtenOutside = classes.Count(name => writers[name].Any(IsOutside));
        classes.IntersectWith(
            documents.SelectMany(document => DocumentWords.Of(document).Whole, (_, word) => word.Text)
        );
        return classes.Count >= FewestClasses && writtenOutside * TolerableShare <= classes.Count;
    }
}
