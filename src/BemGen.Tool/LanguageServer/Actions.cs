using BemGen.Checks;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;

namespace BemGen.Tool.LanguageServer;

/// <summary>Rename and the fixes. The editor makes the edits.</summary>
internal static class Actions
{
    private const string QuickFix = "quickfix";
    private const string Rewrite = "refactor.rewrite";
    private const int MaxRemarks = 5;

    public static string[] Kinds => [QuickFix, Rewrite];

    public static RenameTarget? PrepareRename(Caret caret, CancellationToken cancellation) =>
        Lookups.ClassAt(caret, cancellation) is { } found && caret.Project.Open.Facts.Known.Find(found.Name) is not null
            ? new RenameTarget(ProtocolPositions.RangeOf(caret.Lines, found.Span), found.Name)
            : null;

    public static WorkspaceEdit? Rename(Caret caret, string newName, Session session, CancellationToken cancellation)
    {
        if (Lookups.ClassAt(caret, cancellation) is not { } found)
        {
            return null;
        }

        var projects = Lookups.Related(caret.Project, session).ConvertAll(project => project.Open);
        var root = Repositories.RootOf(caret.Project.Open.Items.Folder, [caret.Project.Evaluated.File]);
        if (Journal.Read(root) is { } pending)
        {
            throw new UserError(pending.Describe());
        }

        var plan = Renaming.Plan(
            projects,
            Repositories.FilesOf(root),
            new RenameRequest(found.Name, newName),
            new WriteGuard(session.Roots.Append(root)),
            cancellation
        );
        plan.Refusals.UnionWith(plan.KeptUses);
        if (plan.Refusals.Count > 0)
        {
            throw new UserError($"'{found.Name}' cannot be renamed whole. {Listed(plan.Refusals)}");
        }

        if (plan.Changes.Moves.Any() && !session.Client.RenamesFiles)
        {
            throw new UserError(
                $"Files must be renamed too, which this editor cannot do. Run 'bemgen rename {found.Name} {newName}'."
            );
        }

        foreach (var warning in plan.Warnings)
        {
            session.Warn(warning);
        }

        foreach (
            var remarks in new[] { plan.LikelyUses, plan.LookAlikes, plan.Notices }.Where(remarks => remarks.Count > 0)
        )
        {
            session.Warn(Listed(remarks));
        }

        return EditOf(
            plan.Changes.Files,
            session,
            [.. plan.Changes.Moves.Select(move => new RenameFile(session.UriOf(move.From), ProjectPath.ToUrl(move.To)))]
        );
    }

    public static List<CodeAction> Fixes(Caret caret, Range range, Session session, CancellationToken cancellation)
    {
        var project = caret.Project.Open;
        if (project.TextOf(caret.Path) is not { } text)
        {
            return [];
        }

        var document = project.FindDocument(caret.Path);

        var asked = ProtocolPositions.SpanOf(caret.Lines, range);
        bool IsAsked(TextSpan span) => span.Start <= asked.End && asked.Start <= span.End;
        WorkspaceEdit Editing(IEnumerable<TextEdit> edits)
        {
            var change = new FileChange(caret.Path, text);
            foreach (var edit in edits)
            {
                change.Add(edit);
            }
            return EditOf([change], session, []);
        }

        List<CodeAction> actions = [];
        foreach (
            var report in Publisher
                .ReportsOf(caret.Project, caret.Path, cancellation)
                .Where(report => IsAsked(report.Finding.Span))
        )
        {
            List<Diagnostic> mended = [Publisher.Describe(report, caret.Lines, session.Client)];
            if (report.Finding.Replacement is { } meant)
            {
                actions.Add(
                    new CodeAction(
                        meant.Length == 0 ? "Take it out" : $"Change to '{meant}'",
                        QuickFix,
                        Editing([new TextEdit(report.Finding.ReplacedSpan, meant)]),
                        mended,
                        IsPreferred: session.Client.TakesPreferredActions ? true : null
                    )
                );
            }

            if (
                report.Finding.Kind == DiagnosticKinds.HandedToChild
                && document is not null
                && IsolationCure.For(project, document, report.Finding) is { IsEmpty: false } cure
            )
            {
                var edit = EditOf(cure.Files, session, []);
                actions.Add(
                    new CodeAction($"Let '{report.Finding.Class}' reach this tag with ::deep", QuickFix, edit, mended)
                );
            }

            var lacksRule =
                report.Finding.Kind == DiagnosticKinds.UnknownClass
                || report.Finding.Kind == DiagnosticKinds.NoRule
                || report.Finding.Kind == DiagnosticKinds.Strict;
            if (
                lacksRule
                && document is not null
                && report.Finding.Class is { } name
                && MissingRule.Add(project, name) is { } rule
            )
            {
                actions.Add(
                    new CodeAction(
                        $"Add a rule for '{name}' to {ProjectPath.FileName(rule.Path)}",
                        QuickFix,
                        EditOf([rule], session, []),
                        mended
                    )
                );
            }
        }

        if (document is null)
        {
            return actions;
        }

        var canBeTyped = caret.Project.Evaluated.HasBemGen && document.Kind.IsRazor();
        foreach (
            var value in document.Values.OfType<AttributeValue>().Where(value => canBeTyped && IsAsked(value.Span))
        )
        {
            if (
                new Migration(project, [], project.Documents).Rewrite(document, value, cancellation) is
                ([.., var typed] edits, null)
            )
            {
                actions.Add(new CodeAction($"Use {typed.NewText}", Rewrite, Editing(edits)));
            }
        }

        return actions;
    }

    private static WorkspaceEdit EditOf(IEnumerable<FileChange> files, Session session, List<RenameFile> moves)
    {
        var edits = files.Select(file => EditOf(file, session));
        return session.Client.TakesDocumentChanges
            ? new WorkspaceEdit([.. edits, .. moves])
            : new WorkspaceEdit(null, edits.ToDictionary(edit => edit.TextDocument.Uri, edit => edit.Edits));
    }

    private static DocumentEdit EditOf(FileChange file, Session session)
    {
        var lines = new LineMap(file.OldText);
        var document = new VersionedDocument(session.UriOf(file.Path), session.OpenFiles.Find(file.Path)?.Version);
        return new DocumentEdit(
            document,
            [.. file.Edits.Select(edit => new RangeEdit(ProtocolPositions.RangeOf(lines, edit.Span), edit.NewText))]
        );
    }

    private static string Listed(HashSet<Remark> remarks)
    {
        static string Line(Remark remark) =>
            FormattableString.Invariant(
                $"{ProjectPath.FileName(remark.Path)}{(remark.LineColumn is { } place ? $":{place.Line + 1}" : "")}: {remark.Message}"
            );
        return string.Join(' ', remarks.Take(MaxRemarks).Select(Line))
            + (remarks.Count > MaxRemarks ? " And more." : "");
    }
}
