using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using BemGen.Checks;
using BemGen.Tool.LanguageServer;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>The commands and their options, which are permanent once released.</summary>
internal static class CommandLine
{
    private const string Name = "bemgen";

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // Not a RootCommand, whose help would call it after its assembly.
        var root = new Command(Name, "Checks, types and renames the BEM classes of Blazor and Razor projects.")
        {
            new HelpOption(),
            new VersionOption(),
            Check(terminal, cancellation),
            Migrate(terminal, cancellation),
            Rename(terminal, cancellation),
            LanguageServer(cancellation),
        };

        // No response files: @ starts much that people paste from Razor.
        var parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            return parsed.Action is ParseErrorAction
                ? throw new UserError(Explain(parsed))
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
            terminal.Error.WriteLine($"bemgen: {e.Message}");
            return ExitCodes.WrongCall;
        }
    }

    private static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name));
        var isRoot = command.Name == Name;
        var help = isRoot ? $"See '{Name} --help'." : $"See '{Name} {command.Name} --help'.";
        var unknown = parsed
            .Tokens.Select(token => token.Value)
            .Where(word => word.Starts("-") && !names.Contains(word))
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault();
        var kind = isRoot ? "command" : "option or argument";
        return unknown is null
            ? $"{string.Join(' ', parsed.Errors[0].Message.Words())} {help}"
            : $"'{unknown}' is no {kind} here. {Spelling.Suggest(unknown, names, help)}";
    }

    private static Command Check(Terminal terminal, CancellationToken cancellation)
    {
        var path = PathArgument();
        var severity = new Option<string>("--severity")
        {
            Description = "The lowest level to print.",
            DefaultValueFactory = _ => "warning",
        }.AcceptOnlyFromAmong("info", "warning", "error");
        var format = new Option<string>("--format")
        {
            Description = "The compiler's lines, or SARIF 2.1.",
            DefaultValueFactory = _ => "text",
        }.AcceptOnlyFromAmong("text", "sarif");
        var command = new Command(
            "check",
            "Prints what a build with BemGen would report. Needs no package, restore or build."
        )
        {
            path,
            severity,
            format,
        };
        command.SetAction(parsed =>
        {
            var lowest = Enum.Parse<Severity>(parsed.GetRequiredValue(severity), ignoreCase: true);
            return new CheckCommand(terminal, lowest, parsed.GetValue(format) == "sarif").Run(
                parsed.GetRequiredValue(path),
                cancellation
            );
        });
        return command;
    }

    private static Command Migrate(Terminal terminal, CancellationToken cancellation)
    {
        var (path, dryRun) = (PathArgument(), DryRunOption());
        var blocks = new Option<string[]>("--block")
        {
            Description = "Only attributes with a class of this block. Can be given again.",
            HelpName = "NAME",
        };
        var command = new Command("migrate", "Rewrites literal classes in .razor and .cshtml files as typed builders.")
        {
            path,
            blocks,
            dryRun,
        };
        command.SetAction(parsed =>
            new MigrateCommand(terminal, parsed.GetValue(dryRun)).Run(
                parsed.GetRequiredValue(path),
                parsed.GetValue(blocks) ?? [],
                cancellation
            )
        );
        return command;
    }

    private static Command Rename(Terminal terminal, CancellationToken cancellation)
    {
        var old = new Argument<string>("OLD") { Description = "A block, element or modifier, such as card__title." };
        var @new = new Argument<string>("NEW") { Description = "Its new name, such as card__heading." };
        var (path, dryRun) = (PathArgument(), DryRunOption());
        var command = new Command(
            "rename",
            "Renames a block, element or modifier, and all below it, wherever it is written."
        )
        {
            old,
            @new,
            path,
            dryRun,
        };
        command.SetAction(parsed =>
            new RenameCommand(terminal, parsed.GetValue(dryRun)).Run(
                parsed.GetRequiredValue(old),
                parsed.GetRequiredValue(@new),
                parsed.GetRequiredValue(path),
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

    private static Argument<string> PathArgument()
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

    private static Option<bool> DryRunOption() =>
        new("--dry-run") { Description = "Prints a unified diff, and changes nothing." };
}
