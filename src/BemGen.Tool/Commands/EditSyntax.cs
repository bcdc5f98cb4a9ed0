using System.CommandLine;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Commands;

/// <summary>The options of the commands that change source, which are permanent once released.</summary>
internal static class EditSyntax
{
    public static Command Migrate(Terminal terminal, CancellationToken cancellation)
    {
        var (path, dryRun) = (CommandLine.PathArgument(), CommandLine.DryRunOption());
        var blocks = Blocks("Only attributes with a class of this block.");
        var verbose = new Option<bool>("--verbose") { Description = "Lists each attribute that was left, and why." };
        var command = new Command("migrate", "Rewrites literal classes in .razor and .cshtml files as typed builders.")
        {
            path,
            blocks,
            verbose,
            dryRun,
        };
        command.SetAction(parsed =>
            new MigrateCommand(terminal, parsed.GetValue(dryRun), parsed.GetValue(verbose)).Run(
                parsed.GetRequiredValue(path),
                parsed.GetValue(blocks) ?? [],
                cancellation
            )
        );
        return command;
    }

    public static Command Rename(Terminal terminal, CancellationToken cancellation)
    {
        var old = new Argument<string>("OLD")
        {
            Description = "A block, element or modifier, such as card__title. Or, after --, a custom property.",
        };
        var @new = new Argument<string>("NEW") { Description = "Its new name, such as card__heading." };
        var (path, dryRun, format) = (
            CommandLine.PathArgument(),
            CommandLine.DryRunOption(),
            CommandLine.FormatOption()
        );
        var force = new Option<bool>("--force")
        {
            Description = "Goes on past a use that it cannot change, and asks nothing.",
        };
        var usesOnly = new Option<bool>("--uses-only")
        {
            Description = "Changes no rule, so NEW may exist and OLD need not.",
        };
        var command = new Command(
            "rename",
            "Gives a class, and all below it, any other name, wherever the repository has it."
        )
        {
            old,
            @new,
            path,
            force,
            usesOnly,
            format,
            dryRun,
        };
        command.SetAction(parsed =>
        {
            var request = new RenameRequest(
                parsed.GetRequiredValue(old),
                parsed.GetRequiredValue(@new),
                parsed.GetValue(usesOnly)
            );
            var rename = new RenameCommand(
                terminal,
                parsed.GetValue(dryRun),
                parsed.GetValue(force),
                parsed.GetValue(format) == "json"
            );
            return rename.Run(request, parsed.GetRequiredValue(path), cancellation);
        });
        return command;
    }

    public static Command Prune(Terminal terminal, CancellationToken cancellation)
    {
        var (path, dryRun, format) = (
            CommandLine.PathArgument(),
            CommandLine.DryRunOption(),
            CommandLine.FormatOption()
        );
        var blocks = Blocks("Only the classes of this block, the unsure ones too.");
        var unsure = new Option<bool>("--unsure")
        {
            Description = "Also takes the classes that a library or run-time code may set.",
        };
        var command = new Command("prune", "Takes the rules of unused classes out of the project's own stylesheets.")
        {
            path,
            blocks,
            unsure,
            format,
            dryRun,
        };
        command.SetAction(parsed =>
        {
            var choice = new PruneChoice(parsed.GetValue(blocks) ?? [], parsed.GetValue(unsure));
            var prune = new PruneCommand(terminal, choice, parsed.GetValue(dryRun), parsed.GetValue(format) == "json");
            return prune.Run(parsed.GetRequiredValue(path), cancellation);
        });
        return command;
    }

    public static Command Abandon(Terminal terminal, CancellationToken cancellation)
    {
        var path = CommandLine.PathArgument();
        var command = new Command(WritingCommand.Abandon, "Takes back what a command did before it was killed.")
        {
            path,
        };
        command.SetAction(parsed =>
        {
            var given = parsed.GetRequiredValue(path);
            var found = ProjectFinder.Find(ProjectPath.Combine(terminal.Folder, given), shownAs: given);
            var root = Repositories.RootOf(found.Root, found.Files);
            using var writing = new WritingCommand(terminal, WritingCommand.Abandon, isDryRun: false);
            writing.Prepare(root, new WriteGuard(found.Files.Select(ProjectPath.Folder).Append(root)), cancellation);
            terminal.Print("No command is pending.");
        });
        return command;
    }

    private static Option<string[]> Blocks(string description) =>
        new("--block") { Description = $"{description} Can be given again.", HelpName = "NAME" };
}
