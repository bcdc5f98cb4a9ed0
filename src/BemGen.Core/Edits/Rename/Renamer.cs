using BemGen.Checks;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Works out the renaming of a class across a repository. It writes nothing.</summary>
internal sealed class Renamer
{
    private readonly List<OpenProject> _projects;
    private readonly RepositoryFiles _repository;
    private readonly RenameScope _scope;
    private readonly NameChange _change;
    private readonly RenamePlan _plan = new();
    private readonly HashSet<string> _affected;
    private readonly SheetAuthors _authors;
    private readonly CancellationToken _cancellation;

    private Renamer(
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        NameChange change,
        CancellationToken cancellation
    )
    {
        (_repository, _change, _cancellation) = (repository, change, cancellation);
        _scope = new RenameScope(repository, projects, change, cancellation);
        _projects = [.. projects, _scope.Loose];
        var written = _projects
            .SelectMany(project => project.Documents)
            .SelectMany(document => document.CertainClasses);
        var known = _projects.SelectMany(KnownClasses).Select(each => each.Name);
        _affected = [.. known.Concat(change.IsOfUsesOnly ? written : []).Where(change.Covers)];
        _authors = new SheetAuthors(_projects, change);
    }

    private IEnumerable<ProjectSheet> Sheets =>
        _projects.SelectMany(project => project.Styles.Inputs.Concat(project.Styles.Loaded));

    /// <summary>
    /// Null where no project knows the old name. A key needs no rule of its own, and neither does a script's hook.
    /// </summary>
    public static NameChange? Find(IEnumerable<OpenProject> projects, string old, string @new) =>
        projects
            .SelectMany(project =>
                KnownClasses(project)
                    .Where(known => known.Name.StartsWithOrdinal(old))
                    .OrderBy(known => known.Name.Length)
            )
            .Select(known => (known.Name, Change: new NameChange(old, @new, known.Convention)))
            .FirstOrDefault(each => each.Change.Covers(each.Name))
            .Change;

    /// <summary>
    /// For a class that markup writes, and whose rule lies in a stylesheet that no project reads. Null for any other name.
    /// </summary>
    public static NameChange? FindBeside(
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        string old,
        string @new,
        CancellationToken cancellation
    )
    {
        var writer = projects.FirstOrDefault(project =>
            project.Documents.Any(document => document.CertainClasses.Contains(old))
        );
        if (writer is null)
        {
            return null;
        }

        var change = new NameChange(old, @new, writer.Manifest.Defaults.Convention);
        var beside = new RenameScope(repository, projects, change, cancellation).Loose;
        return beside.Styles.Own.Find(old) is null ? null : change;
    }

    /// <summary>For a name that needs no rule. Null where no project writes it.</summary>
    public static NameChange? FindWritten(IEnumerable<OpenProject> projects, string old, string @new) =>
        (
            from project in projects
            let change = new NameChange(old, @new, project.Manifest.Defaults.Convention)
            where project.Documents.SelectMany(document => document.CertainClasses).Any(change.Covers)
            select change
        ).FirstOrDefault();

    /// <summary>For a name that is gone, and that only typed code may still have. Null where no project knows the new name.</summary>
    public static NameChange? FindByNewName(IEnumerable<OpenProject> projects, string old, string @new) =>
        Find(projects, @new, old) is { } reversed ? new NameChange(old, @new, reversed.Convention) : null;

    /// <summary>The projects must keep occurrences.</summary>
    public static RenamePlan Plan(
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        NameChange change,
        CancellationToken cancellation
    ) => new Renamer(projects, repository, change, cancellation).Run();

    private static IEnumerable<KnownClass> KnownClasses(OpenProject project)
    {
        var facts = project.Facts;
        var withoutStylesheet = project
            .Documents.SelectMany(document => document.CertainClasses)
            .Distinct()
            .Where(name =>
                name.StartsWithOrdinal("js-") || facts.Known.HasOtherRule(name) || facts.Written.IsHook(name)
            );
        return facts
            .Known.Vocabularies.SelectMany(vocabulary => vocabulary.All)
            .Concat(withoutStylesheet.Select(name => KnownClass.Styled(name, project.Manifest.Defaults.Convention)));
    }

    private RenamePlan Run()
    {
        if (_change.IsOfUsesOnly)
        {
            foreach (var sheet in Sheets.Where(sheet => sheet.IsLinted))
            {
                SheetRename.EditUses(sheet, _change, _plan);
                _plan.Notices.UnionWith(
                    sheet
                        .Occurrences.Where(place => _change.Covers(place.Name))
                        .Select(place =>
                            Remark.At(
                                sheet.File.FullPath,
                                sheet.Text,
                                place.Span.Start,
                                $"This selector still has '{place.Name}'. --uses-only changes no rule."
                            )
                        )
                );
            }
        }
        else
        {
            RenameRules();
        }

        if (_plan.Refusals.Count == 0)
        {
            _projects.ForEach(RenameUses);
            var leftovers = RenameInOtherText();
            var facts = new RepositoryFacts(_projects, _repository, _cancellation) { Asked = _affected };
            new UnchangedUses(_projects, facts, _scope, _change, _plan).Check(_affected);
            leftovers.Tell();
        }

        return _plan;
    }

    private void RenameRules()
    {
        var obstacles = new RenameObstacles(_projects, _change, _affected, _plan);
        foreach (var sheet in Sheets)
        {
            _cancellation.ThrowIfCancellationRequested();
            obstacles.RefuseTaken(sheet);
            RenameIn(sheet, obstacles);
        }

        var withProjectFile = _projects.FindAll(project => project != _scope.Loose);
        withProjectFile.ForEach(obstacles.Check);
        obstacles.WarnOfUnseen(withProjectFile, _cancellation);

        var levels = new LevelRename(_change, _plan);
        _projects.ForEach(project => levels.Plan(project, _cancellation));
        levels.EditReferences(Sheets.Where(sheet => _authors.AuthorOf(sheet) == Author.Project));
    }

    private void RenameIn(ProjectSheet sheet, RenameObstacles obstacles)
    {
        switch (_authors.AuthorOf(sheet))
        {
            case Author.Project:
                SheetRename.Edit(sheet, _change, _affected, _plan);
                break;
            case Author.Tool:
                // It is renamed too, so that the page is right before the next build.
                SheetRename.Edit(sheet, _change, [], _plan);
                _plan.Notices.Add(
                    new Remark(
                        sheet.File.FullPath,
                        null,
                        "This file is built from the project's stylesheets, and needs rebuilding."
                    )
                );
                break;
            default:
                obstacles.RefuseVendors(sheet);
                break;
        }
    }

    // The stylesheets are read again as they would be. Only that shows that each class became the right one.
    private OpenProject WithRenamedRules(OpenProject project)
    {
        var edited = _plan.Changes.Files.Where(file =>
            Dialects.FromPath(file.Path) is not null && project.ContainsFile(file.Path)
        );
        var renamed = project
            .WithSheets(edited.ToDictionary(file => file.Path, file => file.NewText), _cancellation)
            .WithEntities(_change.Apply);
        foreach (var sheet in project.Styles.Inputs)
        {
            SheetRename.Verify(sheet, renamed.Styles.Find(sheet.File.FullPath), _change, _plan);
        }

        return renamed;
    }

    private void RenameUses(OpenProject project)
    {
        var renamed = _change.IsOfUsesOnly ? project : WithRenamedRules(project);
        var literals = new LiteralRename(_change, _affected, _plan);
        foreach (var document in project.Documents.Where(document => IsEditable(project, document)))
        {
            _cancellation.ThrowIfCancellationRequested();
            literals.Edit(document, project);
        }

        if (project.HasPackage)
        {
            RenameMembers(project, project.Styles.CatalogSet, renamed.Styles.CatalogSet);
            new SideRename(_projects, _plan).EditAssets(project.Styles, renamed.Styles, _change, _cancellation);
        }

        foreach (
            var library in project
                .Libraries.Where(library => _change.IsOfUsesOnly && library.Folder is null)
                .Select(library => library.Catalogs)
                .OfType<CatalogSet>()
        )
        {
            RenameMembers(owner: null, library, library);
        }
    }

    private bool IsEditable(OpenProject project, Document document) =>
        document.IsOwn
        && (
            !project.Facts.Origins.IsCopy(document.Path)
            || project.Styles.Inputs.Any(sheet =>
                project.Facts.Origins.IsCopy(sheet.File.FullPath) && _authors.AuthorOf(sheet) == Author.Project
            )
        );

    private void RenameMembers(OpenProject? owner, CatalogSet before, CatalogSet after)
    {
        // A library may have dropped the old name already, while code still has its member.
        before = _change.IsOfUsesOnly
            ? before.WithEarlierNames(new NameChange(_change.New, _change.Old, _change.Convention).Apply)
            : before;
        var members = new MemberRename(_change, before.Members(_cancellation), after.Members(_cancellation), _plan);
        if (!_change.IsOfUsesOnly)
        {
            members.WarnOfNumbers();
        }

        foreach (var user in _projects)
        {
            var shared = CatalogImports.Shared(user.Documents);
            foreach (
                var document in user.Documents.Where(document =>
                    document.IsOwn && (user == owner || owner?.FindDocument(document.Path) is null)
                )
            )
            {
                members.Edit(
                    document,
                    TypedChains.WithImports(
                        document,
                        before,
                        CatalogImports.Read(document, shared, before),
                        isOfProject: user == owner,
                        _cancellation
                    )
                );
            }
        }
    }

    private Leftovers RenameInOtherText()
    {
        var (texts, leftovers) = (new TextRename(_change, _plan), new Leftovers(_change, _plan));
        var documents = _projects
            .SelectMany(project => project.Documents)
            .Select(document => new TextFile(document.Path, document.Text));
        var sheets = Sheets
            .Where(sheet => _authors.AuthorOf(sheet) != Author.Vendor && !_change.IsOfUsesOnly)
            .Select(sheet => new TextFile(sheet.File.FullPath, sheet.Text));

        // The projects' texts come first, because an editor may hold newer ones than the disk.
        var held = documents
            .Concat(sheets)
            .Where(file => file.Text.Contains(_change.FirstWord))
            .DistinctByKey(file => file.Path)
            .ToList();
        var heldPaths = new HashSet<string>(held.Select(file => Disk.Real(Disk.LinkTarget(file.Path))));
        var others = _scope
            .Mentioning.Where(path => !_change.IsOfUsesOnly || Dialects.FromPath(path) is null)
            .Where(path => !heldPaths.Contains(Disk.Real(Disk.LinkTarget(path))))
            .Select(path => new TextFile(path, Disk.Read(path)?.Text ?? ""));
        foreach (var file in held.Concat(others))
        {
            _cancellation.ThrowIfCancellationRequested();
            var occurrences = leftovers.Occurrences(file.Text);
            if (Dialects.FromPath(file.Path) is null && _scope.MayEdit(file.Path))
            {
                EditStylesInText(file);
                texts.Edit(file, occurrences);
            }

            var read = _projects
                .Select(project => project.FindDocument(file.Path))
                .FirstOrDefault(document => document?.Text == file.Text);
            leftovers.Note(file, occurrences, _scope.IsOwn(file.Path), read);
        }

        _plan.Notices.UnionWith(
            _repository.Unread.Select(file => new Remark(file.Key, null, $"It could not be searched. {file.Value}"))
        );
        return leftovers;
    }

    // An SVG image or a template of an unknown kind may have a style element.
    private void EditStylesInText(TextFile file)
    {
        if (DocumentKinds.FromPath(file.Path) is null && file.Text.Contains("<style"))
        {
            EmbeddedStyleRename.Edit(
                Document.Read(file.Path, file.Text, isOwn: true, _cancellation),
                _scope.Loose.Manifest,
                _change,
                _plan
            );
        }
    }
}
