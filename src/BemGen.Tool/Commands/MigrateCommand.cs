using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Tool.Workspaces;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class MigrateCommand(Terminal terminal, bool isDryRun, bool isVerbose)
{
    private static readonly Dictionary<LeftBecause, string> Reasons = new()
    {
        [LeftBecause.NoTypedClass] = "with no block or element that has a member",
        [LeftBecause.OnlyLoaded] = "with classes that are loaded and not typed",
        [LeftBecause.OnlyRestyled] = "whose only typed class is a vendor's that the project restyles",
        [LeftBecause.Order] = "whose order of classes a selector or script may depend on",
        [LeftBecause.Component] = "given to a component's parameter that is not known to be a string",
        [LeftBecause.TagHelper] = "given to a tag helper",
        [LeftBecause.Expression] = "with code that a builder is not sure to render alike",
        [LeftBecause.HiddenCatalog] = "where another name hides the catalog",
        [LeftBecause.StaticMarkup] = "in static markup that Blazor would render differently",
        [LeftBecause.Ignored] = "under bem-ignore",
        [LeftBecause.Unwritable] = "in a file that cannot be changed",
    };

    private readonly List<string> _unwritable = [];

    public int Run(string path, string[] blocks, CancellationToken cancellation)
    {
        using var writing = new WritingCommand(terminal, "migrate" + CommandLine.BlockOptions(blocks), isDryRun);
        using var target = writing.Read(path, new ReadOptions(), cancellation);
        if (target.Projects.Count == 0 && !target.IsWhole)
        {
            return ExitCodes.WrongCall;
        }

        target.RequireBlocks(blocks);

        var hasAny = target.Projects.Exists(project => project.Evaluated.HasBemGen);
        foreach (
            var project in target.Projects.Where(project =>
                !project.Evaluated.HasBemGen
                && (!hasAny || project.Open.Documents.Any(document => document.Kind.IsRazor()))
            )
        )
        {
            terminal.Note(
                $"{project.Evaluated.Name} does not reference BemGen, so it was left. "
                    + $"Run 'dotnet add {terminal.Display(project.Evaluated.File)} package BemGen' first."
            );
        }

        return hasAny ? Migrate(target, writing, blocks, cancellation) : target.ExitCode(ExitCodes.Failed);
    }

    private int Migrate(Target target, WritingCommand writing, string[] blocks, CancellationToken cancellation)
    {
        var changes = new Changes();
        var inSight = target
            .WithRelated(_ => false, cancellation)
            .SelectMany(project => project.Open.Documents)
            .ToList();
        var migrations = target
            .Projects.Where(project => project.Evaluated.HasBemGen)
            .Select(project => (Project: project, Migration: new Migration(project.Open, blocks, inSight)))
            .ToList();
        migrations.ForEach(each => each.Migration.Plan(changes, document => CanWrite(document, target), cancellation));
        var attributes = Terminal.Count(migrations.Sum(each => each.Migration.Typed), "class attribute");
        var left = migrations.SelectMany(each => each.Migration.Left).ToList();
        var places = left.Select(each =>
            Remark.At(
                each.Document.Path,
                each.Document.Text,
                each.Span.Start,
                $"Left: an attribute {Reasons[each.Reason]}."
            )
        );
        var counts = left.GroupBy(each => each.Reason).OrderByDescending(same => same.Count());
        List<string> report =
        [
            .. isVerbose ? places.Select(terminal.Display) : [],
            .. _unwritable,
            $"{(isDryRun ? "Would type" : "Typed")} {attributes} in {Terminal.Count(changes.Files.Count(), "file")}.",
            .. counts.Select(same => FormattableString.Invariant($"Left {same.Count():N0} {Reasons[same.Key]}.")),
            .. migrations.SelectMany(each => Hints(each.Project, each.Migration)),
        ];
        return writing.Apply(changes, report, target, cancellation);
    }

    private static IEnumerable<string> Hints(WorkspaceProject project, Migration migration)
    {
        foreach (var (line, classes) in TypingHints.For(project.Open, migration.LoadedClasses))
        {
            yield return $"To type {Terminal.Count(classes, "loaded class", "loaded classes")}, add to {project.Evaluated.Name}: {line}";
            if (line.Contains("node_modules/"))
            {
                yield return "With that line, the C# build needs 'npm install' to have run first, in CI too.";
            }
        }
    }

    // A file that two projects compile may find no catalog, or another, in one of them.
    private bool CanWrite(Document document, Target target)
    {
        var isShared = target.Projects.Count(project => project.Open.ContainsFile(document.Path)) > 1;
        var refusal = isShared ? "It belongs to more than one project." : target.Guard.Refusal(document.Path);
        if (refusal is not null)
        {
            _unwritable.Add($"{terminal.Display(document.Path)} was left. {refusal}");
        }

        return refusal is null;
    }
}
