using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using BemGen.Checks;
using BemGen.Tool.LanguageServer;
using BemGen.Tool.Output;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>The commands and their options, which are permanent once released.</summary>
internal static class CommandLine
{
    private const string Name = "bemgen";

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // A RootCommand would show the assembly's name in the help, in place of bemgen.
        var root = new Command(Name, "Checks, types and renames the BEM classes of Blazor and Razor projects.")
        {
            new HelpOption(),
            new VersionOption(),
            CheckSyntax.Create(terminal, cancellation),
            Baseline(terminal, cancellation),
            Fetch(terminal, cancellation),
            ExplainId(terminal),
            Why(terminal, cancellation),
            EditSyntax.Migrate(terminal, cancellation),
            EditSyntax.Rename(terminal, cancellation),
            EditSyntax.Prune(terminal, cancellation),
            EditSyntax.Abandon(terminal, cancellation),
            Report(terminal, cancellation),
            LanguageServer(cancellation),
        };

        // Response files are off, because people paste Razor text that starts with @.
        var parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            return parsed.Action is ParseErrorAction
                ? throw new UserError(DescribeError(parsed))
                : parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Output,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("bemgen: stopped. No file was changed.");
            return ExitCodes.Interrupted;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            terminal.Note($"bemgen: {e.Message}");
            return (e as UserError)?.ExitCode ?? ExitCodes.WrongCall;
        }
    }

    private static string DescribeError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name));
        var isRoot = command.Name == Name;
        var help = isRoot ? $"See '{Name} --help'." : $"See '{Name} {command.Name} --help'.";
        var unknown = parsed
            .Tokens.Select(token => token.Value)
            .Where(word => word.StartsWithOrdinal("-") && !names.Contains(word))
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault();
        var kind = isRoot ? "command" : "option or argument";
        return unknown is null
            ? $"{string.Join(' ', parsed.Errors[0].Message.Words())} {help}"
            : $"'{unknown}' is no {kind} here. {Spelling.Suggest(unknown, names, help)}";
    }

    private static Command Baseline(Terminal terminal, CancellationToken cancellation)
    {
        var (path, strict) = (PathArgument(), StrictOption());
        var command = new Command("baseline", "Records today's warnings, so that only new ones show.") { path, strict };
        command.SetAction(parsed =>
            new BaselineCommand(terminal, parsed.GetValue(strict)).Run(parsed.GetRequiredValue(path), cancellation)
        );
        return command;
    }

    private static Command Fetch(Terminal terminal, CancellationToken cancellation)
    {
        var path = PathArgument();
        var dryRun = new Option<bool>("--dry-run") { Description = "Lists the URLs, and asks no host." };
        var command = new Command(
            "fetch",
            "Brings the stylesheets and scripts that pages load from other hosts into obj."
        )
        {
            path,
            dryRun,
        };
        command.SetAction(parsed =>
            new FetchCommand(terminal, parsed.GetValue(dryRun)).Run(parsed.GetRequiredValue(path), cancellation)
        );
        return command;
    }

    private static Command ExplainId(Terminal terminal)
    {
        var id = new Argument<string>("ID") { Description = "A diagnostic, such as BEM101." };
        var command = new Command("explain", "Prints a diagnostic's section of the manual.") { id };
        command.SetAction(parsed => terminal.Output.WriteLine(Manual.SectionOf(KnownId(parsed.GetRequiredValue(id)))));
        return command;
    }

    private static Command Why(Terminal terminal, CancellationToken cancellation)
    {
        var subject = new Argument<string>("CLASS") { Description = "A class, or the path of a file." };
        var (path, format) = (PathArgument(), FormatOption());
        var command = new Command("why", "Says what is known of a class or a file, and what each command makes of it.")
        {
            subject,
            path,
            format,
        };
        command.SetAction(parsed =>
            new WhyCommand(terminal, parsed.GetValue(format) == "json").Run(
                parsed.GetRequiredValue(subject),
                parsed.GetRequiredValue(path),
                cancellation
            )
        );
        return command;
    }

    private static Command Report(Terminal terminal, CancellationToken cancellation)
    {
        var path = PathArgument();
        var output = new Option<string>("--output")
        {
            Description = "The file to write.",
            HelpName = "FILE",
            DefaultValueFactory = _ => "bemgen-report.html",
        };
        var command = new Command("report", "Writes one HTML file of the blocks, their uses and their faults.")
        {
            path,
            output,
        };
        command.SetAction(parsed =>
            new ReportCommand(terminal).Run(
                parsed.GetRequiredValue(path),
                parsed.GetRequiredValue(output),
                cancellation
            )
        );
        return command;
    }

    private static Command LanguageServer(CancellationToken cancellation)
    {
        // Many clients pass --stdio unasked.
        var command = new Command("lsp", "Serves an editor as a language server on standard input and output.")
        {
            new Option<bool>("--stdio") { Hidden = true },
        };
        command.SetAction(_ => Connection.ServeConsole(cancellation));
        return command;
    }

    /// <exception cref="UserError">No diagnostic has this id.</exception>
    public static string KnownId(string id) =>
        Manual.SectionOf(id) is not null
            ? id.ToUpperInvariant()
            : throw new UserError($"'{id}' is no diagnostic. These exist: {string.Join(", ", Manual.Ids)}.");

    public static Argument<string> PathArgument()
    {
        var path = new Argument<string>("PATH")
        {
            Description = "A project, a solution or a folder.",
            DefaultValueFactory = _ => ".",
        };
        path.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] }])
            {
                result.AddError("Unknown option.");
            }
        });
        return path;
    }

    public static Option<bool> DryRunOption() =>
        new("--dry-run") { Description = "Prints a unified diff, and changes nothing." };

    public static Option<bool> StrictOption() =>
        new("--strict")
        {
            Description = "Strict mode, whatever the project says: every class with no rule gets a warning.",
        };

    public static Option<string> FormatOption() =>
        new Option<string>("--format")
        {
            Description = "Lines to read, or JSON.",
            DefaultValueFactory = _ => "text",
        }.AcceptOnlyFromAmong("text", "json");

    /// <summary>As the user would type them again.</summary>
    public static string BlockOptions(IEnumerable<string> blocks) =>
        string.Concat(blocks.Select(block => $" --block {block}"));
}
