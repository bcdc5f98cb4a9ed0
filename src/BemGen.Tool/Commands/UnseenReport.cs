using BemGen.Checks;
using BemGen.Facts;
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
    public List<string> Lines() => [.. Gaps(), .. UnreadFiles(), .. Submodules()];

    /// <summary>With no gap, an odd count changes no verdict. It only points at a setting.</summary>
    public IEnumerable<string> Hints() =>
        from project in _projects
        let facts = project.Open.Facts
        let families = facts.Gaps.All is [] ? facts.Owners.Families.Restyled : []
        let prefixes = families
            .Where(family => facts.Styles.Own.NamesOfFamily(family).Any(facts.Known.HasDelimiter))
            .Select(family => family + "-")
            .ToList()
        where prefixes.Count > 0 && project.Open.Manifest.Foreign is []
        select $"Hint: {project.Evaluated.Name} writes many classes with no rule that start with {string.Join(" or ", prefixes)}. "
            + "If their CSS comes from elsewhere, name that start in BemForeign.";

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

    private static string NounOf(GapKind kind) =>
        kind switch
        {
            GapKind.Import => "import",
            GapKind.Link => "linked stylesheet",
            GapKind.Unreadable => "unreadable stylesheet",
            GapKind.DesignSystem => "design system",
            GapKind.Package => "unrestored package",
            _ => "project",
        };

    private string Folder(string path) => display(path) is var shown and not "." ? shown : "this folder";

    // Only a project with markup has a page that could load a stylesheet.
    private IEnumerable<string> Gaps() =>
        from project in _projects
        let hasMarkup = project.Open.Documents.Any(document => document.Kind.IsMarkup())
        from gap in project.Open.Facts.Gaps.All
        where gap.Cure is not null && (gap.IsSure || hasMarkup)
        group gap.Name by (gap.Kind, gap.Cure) into alike
        orderby alike.Key.Kind
        let whose = alike.Key.Kind == GapKind.App ? "the app of " : ""
        let place = alike.Key.Cure.Folder is { } folder ? $" in {Folder(folder)}" : ""
        select $"Not seen: {whose}{List(alike, NounOf(alike.Key.Kind))} {alike.Key.Cure.Advice}{place}.";

    private IEnumerable<string> UnreadFiles() =>
        _projects
            .SelectMany(project => project.Open.Unread)
            .Distinct()
            .Select(file => $"Not seen: {display(file.Path)}: {file.Cause}.");

    private IEnumerable<string> Submodules() =>
        target.Repository.MissingSubmodules is [_, ..] missing
            ? [$"Not seen: {List(missing.Select(display), "submodule")} Run 'git submodule update --init'."]
            : [];

    public IEnumerable<string> ShareInSight()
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
