using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Tool.Workspaces;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class MigrateCommand(Terminal terminal, bool isDryRun)
{
    private static readonly Dictionary<LeftBecause, string> Reasons = new()
    {
        [LeftBecause.NoTypedClass] = "with no block or element that has a member",
        [LeftBecause.OnlyLoaded] = "with classes that are loaded and not typed",
        [LeftBecause.Component] = "given to a component",
        [LeftBecause.TagHelper] = "given to a tag helper",
        [LeftBecause.Expression] = "with code that a builder is not sure to render alike",
        [LeftBecause.HiddenCatalog] = "where another name hides the catalog",
        [LeftBecause.StaticMarkup] = "in static markup that Blazor would render differently",
        [LeftBecause.Ignored] = "under bem-ignore",
        [LeftBecause.Unwritable] = "in the files named above",
    };

    // A diff is piped on, so nothing else goes with it.
    private TextWriter Notes => isDryRun ? terminal.Error : terminal.Output;

    public int Run(string path, string[] blocks, CancellationToken cancellation)
    {
        var target = Target.Read(path, terminal, keepsPlaces: false, cancellation);
        if (
            blocks.FirstOrDefault(block =>
                !target.Projects.Exists(project => project.Open.Styles.Typed.Blocks.Contains(block))
            ) is
            { } unknown
        )
        {
            var advice = Spelling.Suggest(
                unknown,
                target.Projects.SelectMany(project => project.Open.Styles.Typed.Blocks),
                "--block takes a block as its class is written."
            );
            throw new UserError($"'{unknown}' is no typed block. {advice}");
        }

        var hasAny = target.Projects.Exists(project => project.Evaluated.HasBemGen);
        foreach (
            var project in target.Projects.Where(project =>
                !project.Evaluated.HasBemGen
                && (!hasAny || project.Open.Documents.Any(document => document.Kind.IsRazor()))
            )
        )
        {
            terminal.Error.WriteLine(
                $"{project.Evaluated.Name} does not reference BemGen, so it was left. "
                    + $"Run 'dotnet add {terminal.Display(project.Evaluated.File)} package BemGen' first."
            );
        }

        return hasAny ? Migrate(target, blocks, cancellation) : ExitCodes.Failed;
    }

    private int Migrate(Target target, string[] blocks, CancellationToken cancellation)
    {
        var changes = new Changes();
        var migrations = target
            .Projects.Where(project => project.Evaluated.HasBemGen)
            .Select(project => (Project: project, Migration: new Migration(project.Open, blocks)))
            .ToList();
        migrations.ForEach(each => each.Migration.Plan(changes, document => CanWrite(document, target), cancellation));
        if (!target.Apply(changes, isDryRun, terminal, cancellation))
        {
            return ExitCodes.Failed;
        }

        var attributes = Terminal.Count(migrations.Sum(each => each.Migration.Typed), "class attribute");
        var typed = $"{attributes} in {Terminal.Count(changes.Files.Count(), "file")}.";
        if (isDryRun)
        {
            Notes.WriteLine($"Would type {typed}");
        }
        else
        {
            terminal.Summary($"Typed {typed}", Color.Green);
        }

        foreach (
            var left in migrations
                .SelectMany(each => each.Migration.Left)
                .GroupBy(left => left.Key, left => left.Value)
                .OrderByDescending(left => left.Sum())
        )
        {
            Notes.WriteLine(FormattableString.Invariant($"Left {left.Sum():N0} {Reasons[left.Key]}."));
        }

        foreach (var (project, migration) in migrations)
        {
            foreach (var (line, classes) in TypingHints.For(project.Open, migration.LoadedClasses))
            {
                Notes.WriteLine(
                    $"To type {Terminal.Count(classes, "loaded class", "loaded classes")}, add to {project.Evaluated.Name}: {line}"
                );
            }
        }

        return ExitCodes.Done;
    }

    // A file that two projects compile may find no catalog, or another, in one of them.
    private bool CanWrite(Document document, Target target)
    {
        var isShared = target.Projects.Count(project => project.Open.Has(document.Path)) > 1;
        var refusal = isShared ? "It belongs to more than one project." : target.Guard.Refusal(document.Path);
        if (refusal is not null)
        {
            Notes.WriteLine($"{terminal.Display(document.Path)} was left. {refusal}");
        }

        return refusal is null;
    }
}
