using BemGen.Checks;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Works out the renaming of a block, element or modifier in some projects. It writes nothing.</summary>
internal sealed class Renamer
{
    private readonly IReadOnlyList<OpenProject> _projects;
    private readonly NameChange _change;
    private readonly RenamePlan _plan = new();
    private readonly HashSet<string> _affected;
    private readonly HashSet<string> _ownSheets;

    private Renamer(IReadOnlyList<OpenProject> projects, NameChange change)
    {
        (_projects, _change) = (projects, change);
        _affected = [.. projects.SelectMany(KnownNames).Where(change.Covers)];
        _ownSheets =
        [
            .. projects
                .SelectMany(project => project.Styles.Inputs.Where(sheet => IsHandwritten(project, sheet)))
                .Select(sheet => sheet.File.FullPath),
        ];
    }

    /// <summary>Null where no project knows the old name. A key needs no rule of its own.</summary>
    public static NameChange? Find(IEnumerable<OpenProject> projects, string old, string @new) =>
        projects
            .SelectMany(project => project.Checks.Known.Vocabularies)
            .SelectMany(vocabulary =>
                vocabulary.All.Where(known => known.Name.Starts(old)).OrderBy(known => known.Name.Length)
            )
            .Select(known => (known.Name, Change: new NameChange(old, @new, known.Convention)))
            .FirstOrDefault(each => each.Change.Covers(each.Name))
            .Change;

    /// <summary>The projects must keep places.</summary>
    public static RenamePlan Plan(
        IReadOnlyList<OpenProject> projects,
        NameChange change,
        CancellationToken cancellation
    ) => new Renamer(projects, change).Run(cancellation);

    private static IEnumerable<string> KnownNames(OpenProject project) =>
        project.Checks.Known.Vocabularies.SelectMany(vocabulary => vocabulary.All, (_, known) => known.Name);

    // Lint="false" alone does not make a file another's.
    private static bool IsHandwritten(OpenProject project, ProjectSheet sheet) =>
        sheet.IsLinted || (IsInProject(project, sheet) && !IsOutput(project, sheet));

    private static bool IsInProject(OpenProject project, ProjectSheet sheet) =>
        sheet.File.AuthorIn(project.Items.Folder) != Author.Vendor;

    private static bool IsOutput(OpenProject project, ProjectSheet sheet)
    {
        if (sheet.File.Kind == InputKind.Loaded)
        {
            return project.Styles.IsOutputOfInput(sheet);
        }

        return sheet.IsCompiledFromInput
            || sheet.Read.LooksGenerated
            || InputResolver.AuthorOf(sheet.File, project.Items.Folder) == Author.Tool;
    }

    private RenamePlan Run(CancellationToken cancellation)
    {
        var handwritten = new HashSet<string>(
            SheetsOfAll()
                .Where(each => _ownSheets.Contains(each.Sheet.File.FullPath))
                .SelectMany(each => each.Sheet.Classes, (_, found) => found.Name)
        );

        // What a tool wrote from the project's own rules is renamed with them, so that the page is right before the
        // next build too.
        var editable = new HashSet<string>(_ownSheets);
        editable.UnionWith(
            SheetsOfAll()
                .Where(each => IsInProject(each.Project, each.Sheet) && IsOutput(each.Project, each.Sheet))
                .Where(each =>
                    each.Sheet.Classes.All(found => !_change.Covers(found.Name) || handwritten.Contains(found.Name))
                )
                .Select(each => each.Sheet.File.FullPath)
        );

        foreach (var (_, sheet) in SheetsOfAll())
        {
            cancellation.ThrowIfCancellationRequested();
            RefuseTaken(sheet);
            if (editable.Contains(sheet.File.FullPath))
            {
                SheetRename.Edit(sheet, _change, _affected, _plan);
            }
            else
            {
                RefuseOthers(sheet);
            }
        }

        RefuseUnseen(handwritten, cancellation);
        var levels = new LevelRename(_change, _plan);
        foreach (var project in _projects)
        {
            levels.Plan(project, cancellation);
        }

        levels.EditReferences(
            SheetsOfAll().Select(each => each.Sheet).Where(sheet => _ownSheets.Contains(sheet.File.FullPath))
        );
        if (_plan.Refusals.Count == 0)
        {
            foreach (var project in _projects)
            {
                RenameUses(project, cancellation);
            }
        }

        NoteLookAlikes();
        return _plan;
    }

    private IEnumerable<(OpenProject Project, ProjectSheet Sheet)> SheetsOfAll() =>
        _projects.SelectMany(
            project => project.Styles.Inputs.Concat(project.Styles.Loaded),
            (project, sheet) => (project, sheet)
        );

    private void RefuseOthers(ProjectSheet sheet)
    {
        if (sheet.Classes.FirstOrDefault(found => _change.Covers(found.Name)) is { } found)
        {
            _plan.Refuse(
                sheet.File.FullPath,
                sheet.Text,
                found.Span,
                $"'{found.Name}' comes from this stylesheet, which is not the project's own."
            );
        }
    }

    private void RefuseTaken(ProjectSheet sheet)
    {
        var back = new NameChange(_change.New, _change.Old, _change.Convention);
        if (sheet.Classes.FirstOrDefault(found => back.Covers(found.Name) && !_change.Covers(found.Name)) is { } found)
        {
            _plan.Refuse(
                sheet.File.FullPath,
                sheet.Text,
                found.Span,
                $"'{_change.New}' exists already: this rule has '{found.Name}'."
            );
        }
    }

    private void RefuseUnseen(HashSet<string> handwritten, CancellationToken cancellation)
    {
        foreach (var project in _projects)
        {
            cancellation.ThrowIfCancellationRequested();
            var inLibraries = project
                .Libraries.Where(library => !_projects.Any(other => other.Items.Folder == library.Folder))
                .SelectMany(library => library.Classes.All, (_, known) => known.Name);
            var unseen = _affected.Where(handwritten.Contains).Where(project.Checks.IsOfUnseenStyles);
            if (inLibraries.Where(_change.Covers).Concat(unseen).FirstOrDefault() is { } name)
            {
                _plan.Refusals.Add(
                    new Remark(
                        project.Items.Folder,
                        null,
                        $"'{name}' comes from a library or a design system whose stylesheet is not among these projects."
                    )
                );
            }

            if (
                _plan.Refusals.Count == 0
                && (
                    project.Checks.Known.Find(_change.New) is not null || project.Checks.Known.HasOtherRule(_change.New)
                )
            )
            {
                _plan.Refusals.Add(
                    new Remark(project.Items.Folder, null, $"'{_change.New}' exists already in this project.")
                );
            }
        }
    }

    // The stylesheets are read again as they would be: only that shows that each class became the one that it should,
    // and no other changed.
    private void RenameUses(OpenProject project, CancellationToken cancellation)
    {
        var edited = _plan.Changes.Files.Where(file => Dialects.Of(file.Path) is not null && project.Has(file.Path));
        var renamed = edited
            .Aggregate(project, (state, file) => state.With(file.Path, file.NewText, cancellation))
            .WithEntities(_change.Apply);
        foreach (var sheet in project.Styles.Inputs)
        {
            SheetRename.Verify(sheet, renamed.Styles.Find(sheet.File.FullPath), _change, _plan);
        }

        var members = new MemberRename(
            _change,
            project.Styles.Members(cancellation),
            renamed.Styles.Members(cancellation),
            _plan
        );
        members.WarnOfNumbers();
        var literals = new LiteralRename(_change, _affected, _plan);
        foreach (var document in project.Documents.Where(document => document.IsOwn))
        {
            cancellation.ThrowIfCancellationRequested();
            literals.Edit(document, project);
            members.Edit(document, TypedChains.In(document, project.Styles, cancellation));
        }

        foreach (
            var document in _projects
                .Where(other => other != project)
                .SelectMany(other => other.Documents)
                .Where(document => document.IsOwn && project.FindDocument(document.Path) is null)
        )
        {
            members.Edit(document, TypedChains.OfLibrary(document, project.Styles, cancellation));
        }
    }

    private void NoteLookAlikes()
    {
        var documents = _projects
            .SelectMany(project => project.Documents)
            .Select(document => (document.Path, document.Text));
        var sheets = SheetsOfAll()
            .Where(each => _ownSheets.Contains(each.Sheet.File.FullPath))
            .Select(each => (Path: each.Sheet.File.FullPath, each.Sheet.Text));
        foreach (var (path, text) in documents.Concat(sheets).Where(file => file.Text.Contains(_change.Old)))
        {
            var lines = new LineMap(text);
            foreach (
                var word in text.Runs(CssText.IsNameChar)
                    .Where(word => _change.Covers(word.In(text)) && _plan.Changes.Find(path)?.Touches(word) != true)
            )
            {
                _plan.LookAlikes.Add(new Remark(path, lines.PlaceOf(word.Start), $"'{word.In(text)}' was left."));
            }
        }
    }
}
