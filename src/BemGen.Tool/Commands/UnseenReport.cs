using BemGen.Checks;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>Tells, once for a run, what BemGen could not see and which command would bring it.</summary>
internal sealed class UnseenReport(Target target, Func<string, string> display, bool listsAll)
{
    private const int MostListed = 5;

    private readonly List<WorkspaceProject> _projects = target.Projects;

    /// <summary>Empty where nothing is missing.</summary>
    public List<string> Lines()
    {
        List<string> lines = [.. Imports(), .. Packages(), .. Links(), .. UnreadFiles(), .. Submodules()];
        if (_projects.Exists(project => project.Open.Manifest.IsStrict && project.Open.Facts.BlindSpots.HideRules))
        {
            lines.Add(ProjectChecks.StrictLimitMessage);
        }

        return lines.Count > 0 || listsAll ? [.. lines, .. ShareInSight()] : [];
    }

    /// <summary>Each stylesheet that was read, and as what.</summary>
    public IEnumerable<string> Stylesheets() =>
        _projects
            .SelectMany(
                project => project.Open.Styles.Inputs.Concat(project.Open.Styles.Loaded),
                (project, sheet) => $"Read {display(sheet.File.FullPath)}: {RoleOf(sheet, project.Open)}"
            )
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static string RoleOf(ProjectSheet sheet, OpenProject project) =>
        sheet.File.Kind == InputKind.Loaded
            ? "loaded, so known and not typed"
            : project.Facts.Origins.Of(sheet) switch
            {
                { Author: Author.Project } => sheet.IsLinted ? "typed, the project's own" : "typed, with Lint off",
                { Author: Author.Vendor } origin => $"typed, a vendor's: {origin.Cause}",
                var origin => $"typed, generated: {origin.Cause}",
            };

    private static string? NpmFolder(OpenProject project, string url) =>
        BundledStyles
            .PackageFiles(project.Items)
            .Where(file =>
                new NpmPackage(Disk.Read(file)?.Text).Dependencies.Any(name =>
                    url.Contains(name) && !Directory.Exists($"{ProjectPath.Folder(file)}/node_modules/{name}")
                )
            )
            .Select(ProjectPath.Folder)
            .FirstOrDefault();

    private string? CommandFor(OpenProject project, string url)
    {
        if (NpmFolder(project, url) is { } folder)
        {
            return $"Run 'npm install' in {Folder(folder)}.";
        }

        var isLibMans = url.Contains("lib/") && File.Exists($"{project.Items.Folder}/libman.json");
        return isLibMans ? $"Run 'libman restore' in {Folder(project.Items.Folder)}."
            : IsOfPackage(project, url) && !project.Items.IsRestored ? "Run 'dotnet restore'."
            : null;
    }

    // A referenced project serves under _content/ too, and there only its build brings the file.
    private static bool IsOfPackage(OpenProject project, string url) =>
        url.Contains(Authorship.AssetUrlPrefix)
        && !project.Items.References.Any(reference =>
            url.ContainsIgnoreCase(WebAssets.UrlOfProject(reference.Include))
        );

    private string Folder(string path) => display(path) is var shown and not "." ? shown : "this folder";

    private IEnumerable<string> Imports() =>
        from project in _projects
        from import in project.Open.Styles.Unseen.MissingImports
        group import.Url by CommandFor(project.Open, import.Url)
            ?? "Install their packages, or add their folder as a BemLoadPath item." into alike
        select $"Not seen: {List(alike, "import")} {alike.Key}";

    private IEnumerable<string> Packages()
    {
        // Only a project with pages can load a package's stylesheets.
        var unrestored = _projects.FindAll(project =>
            project.Evaluated.UnrestoredPackages.Count > 0
            && project.Open.Documents.Any(document => document.Kind.IsMarkup())
        );
        if (unrestored.Count > 0)
        {
            var packages = List(unrestored.SelectMany(project => project.Evaluated.UnrestoredPackages), "package");
            var verb = unrestored.Count == 1 ? "is" : "are";
            yield return $"Not seen: any stylesheets of {packages} {Terminal.Count(unrestored.Count, "project")} {verb} not restored. Run 'dotnet restore'.";
        }
    }

    private IEnumerable<string> Links() =>
        from project in _projects
        from url in project.Open.Facts.Markup.MissingLinks.Concat(project.Open.Styles.Unseen.Remote)
        let advice = Authorship.IsRemoteUrl(url)
            ? "BemGen uses no network."
            : CommandFor(project.Open, url) ?? "If a build writes them, run it first."
        group url by advice into alike
        select $"Not seen: {List(alike, "linked stylesheet")} {alike.Key}";

    private IEnumerable<string> UnreadFiles()
    {
        var sheets = _projects
            .SelectMany(project => project.Open.Styles.Loaded)
            .Where(sheet => sheet.IsPartlyUnread)
            .Select(sheet => (Path: sheet.File.FullPath, Cause: "part or all of it cannot be read"));
        return _projects
            .SelectMany(project => project.Open.Unread)
            .Concat(sheets)
            .Distinct()
            .Select(file => $"Not seen: {display(file.Path)}: {file.Cause}.");
    }

    private IEnumerable<string> Submodules() =>
        target.Repository.MissingSubmodules is [_, ..] missing
            ? [$"Not seen: {List(missing.Select(display), "submodule")} Run 'git submodule update --init'."]
            : [];

    private IEnumerable<string> ShareInSight()
    {
        var hasRule = (
            from facts in _projects.Select(project => project.Open.Facts)
            from value in facts.Written.Attributes
            from word in value.Words
            where word.IsWhole
            select facts.Known.Find(word.Text) is not null || facts.Known.HasOtherRule(word.Text)
        ).ToList();
        if (hasRule.Count > 0)
        {
            var share = 100L * hasRule.Count(each => each) / hasRule.Count;
            yield return $"{share}% of the {Terminal.Count(hasRule.Count, "class", "classes")} in markup have a rule in sight.";
        }
    }

    private string List(IEnumerable<string> names, string noun)
    {
        var all = names.Distinct().Order(StringComparer.Ordinal).ToList();
        var shown = listsAll ? all : [.. all.Take(MostListed)];
        var more = shown.Count < all.Count ? ", and more that --verbose lists" : "";
        return $"{Terminal.Count(all.Count, noun)} ({string.Join(", ", shown)}{more}).";
    }
}
