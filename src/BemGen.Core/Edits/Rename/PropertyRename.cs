using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>Works out the renaming of a custom property in stylesheets, markup, scripts and typed members. It writes nothing.</summary>
/// <param name="projects">Those that references tie together.</param>
/// <param name="old">With both hyphens.</param>
/// <param name="new">Likewise.</param>
/// <param name="isOfUsesOnly">Another's stylesheet has renamed it already, so the new name may exist.</param>
internal sealed class PropertyRename(IReadOnlyList<OpenProject> projects, string old, string @new, bool isOfUsesOnly)
{
    private readonly RenamePlan _plan = new();

    public static bool IsProperty(string name) => name is ['-', '-', _, ..];

    public RenamePlan Plan(RepositoryFiles repository, CancellationToken cancellation)
    {
        var held = projects.SelectMany(FilesOf).DistinctByKey(file => file.Path).ToList();
        var paths = repository
            .Paths.Union(projects.SelectMany(VendorScripts.Find))
            .Except(held.Select(file => file.Path));
        var others = repository
            .Texts(paths.Where(path => !path.EndsWithIgnoreCase(".map")), cancellation)
            .Select(file => new Source(file.Path, file.Text, AuthorOf(file, repository.Root)));
        foreach (var file in held.Concat(others).Where(file => file.Text.Contains("--")))
        {
            cancellation.ThrowIfCancellationRequested();
            NameMentions.In(file.Text).ForEach(mention => Visit(file, mention));
        }

        RenameMembers(cancellation);
        _plan.Notices.UnionWith(
            repository.Unread.Select(file => new Remark(file.Key, null, $"It could not be searched. {file.Value}"))
        );
        if (
            !isOfUsesOnly
            && projects
                .SelectMany(project => project.Facts.Gaps.All)
                .FirstOrDefault(gap => gap is { IsSure: true, System.Prefix: null })
                is { } unseen
        )
        {
            _plan.Warnings.Add($"A stylesheet that cannot be seen may have '{old}' too: {unseen.Name}.");
        }

        return _plan;
    }

    private static IEnumerable<Source> FilesOf(OpenProject project)
    {
        var origins = project.Facts.Origins;
        var sheets = project
            .Styles.Inputs.Concat(project.Styles.Loaded)
            .Select(sheet => new Source(sheet.File.FullPath, sheet.Text, origins.Of(sheet).Author));
        var documents = project
            .Documents.Where(document => document.Text.Length > 0)
            .Select(document => new Source(document.Path, document.Text, origins.Of(document).Author));
        return sheets.Concat(documents);
    }

    private static Author AuthorOf(TextFile file, string root) =>
        Authorship.OfText(ProjectPath.Relative(root, file.Path), file.Text);

    private bool IsOwnInput(string path) =>
        projects.Any(project => project.Styles.Find(path) is { } sheet && project.Facts.Origins.IsOwn(sheet));

    private void Visit(Source file, NameMention mention)
    {
        Remark Say(string message) => Remark.At(file.Path, file.Text, mention.Span.Start, message);

        var author = IsOwnInput(file.Path) ? Author.Project : file.Author;

        // In a text of another kind, such a word is as likely an option of some command.
        var isRead =
            Dialects.FromPath(file.Path) is not null
            || DocumentKinds.FromPath(file.Path) is not null
            || mention.Kind != MentionKind.Other;
        if (mention.Name == @new && isRead && !isOfUsesOnly)
        {
            _plan.Refusals.Add(Say($"'{@new}' exists already. Choose another name."));
        }
        else if (
            mention.Kind == MentionKind.Built
            && author == Author.Project
            && isRead
            && Wildcard.IsMatch(mention.Name, old)
        )
        {
            _plan.KeptUses.Add(
                Say(
                    $"'{old}' would keep its old name: code builds '{mention.Name}' here. Write the whole names out first."
                )
            );
        }
        else if (mention.Name != old)
        {
            return;
        }
        else if (!isRead)
        {
            _plan.LookAlikes.Add(Say($"'{old}' was left."));
        }
        else if (author == Author.Vendor)
        {
            _plan.KeptUses.UnionWith(
                isOfUsesOnly
                    ? []
                    :
                    [
                        new Remark(
                            file.Path,
                            null,
                            $"'{old}' would keep its old name here, in a file that is not the project's own. Keep this name."
                        ),
                    ]
            );
        }
        else if (!isOfUsesOnly || !IsDeclaredByLibrary(file.Path))
        {
            _plan.Changes.Edit(file.Path, file.Text, mention.Span, @new);
            _plan.Notices.UnionWith(
                author == Author.Tool
                    ? [new Remark(file.Path, null, "A tool wrote this file, which needs rebuilding.")]
                    : []
            );
        }
    }

    // A library that keeps the old name for a while has both.
    private bool IsDeclaredByLibrary(string path) =>
        projects.Any(project =>
            project.Manifest.NeedsHost
            && project.Styles.Find(path)?.File.Kind == InputKind.Stylesheet
            && project.Styles.PropertyMembers.Any(member => member.Class == @new)
        );

    private void RenameMembers(CancellationToken cancellation)
    {
        var members = new SideRename(projects, _plan);
        foreach (var project in projects.Where(project => project.HasPackage && !isOfUsesOnly))
        {
            var edited = _plan
                .Changes.Files.Where(file => project.Styles.Find(file.Path) is not null)
                .ToDictionary(file => file.Path, file => file.NewText);
            members.EditProperties(project.Styles, project.WithSheets(edited, cancellation).Styles, name =>
                name == old ? @new : name
            );
        }

        var owners = projects
            .SelectMany(project => project.Libraries)
            .Concat(
                projects
                    .Where(project => project.HasPackage)
                    .Select(project => BlockOwners.AsLibrary(project.Styles, cancellation))
            );
        foreach (var library in isOfUsesOnly ? owners : [])
        {
            foreach (var catalog in library.Catalogs?.Names ?? [])
            {
                members.Edit(
                    catalog + SideCatalog.PropertiesSuffix,
                    new() { [library.MemberOf(old)] = library.MemberOf(@new) }
                );
            }
        }
    }

    private sealed record Source(string Path, string Text, Author Author);
}
