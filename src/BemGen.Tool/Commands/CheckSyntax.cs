using System.CommandLine;
using BemGen.Checks;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>The options of <c>check</c>, which are permanent once released.</summary>
internal static class CheckSyntax
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var (path, dryRun) = (CommandLine.PathArgument(), CommandLine.DryRunOption());
        var severity = Choice("--severity", "The lowest severity to print.", "warning", "info", "error");
        var format = Choice(
            "--format",
            "The compiler's lines, SARIF 2.1, JSON, or annotations for GitHub Actions.",
            "text",
            "sarif",
            "json",
            "github"
        );
        var only = List("--only", "IDS", "Only these diagnostics, with commas between them.");
        var ignore = List("--ignore", "IDS", "All but these diagnostics.");
        var exclude = List("--exclude", "GLOB", "Leaves out these files or projects. Can be given again.");
        var statistics = Flag("--statistics", "Counts by id and by class, in place of each finding.");
        var fix = Flag(
            "--fix",
            "Makes the safe fixes: successors, separators, a letter in a misspelt word, and each bem-ignore that silences nothing."
        );
        var noBaseline = Flag("--no-baseline", "Also shows what the baseline hides.");
        var strict = CommandLine.StrictOption();
        var since = new Option<string>("--since")
        {
            Description = "Only what the change since this branch or commit broke, uncommitted work included.",
            HelpName = "REF",
        };
        var failOnUnseen = Flag("--fail-on-unseen", "Gives exit code 1 while a stylesheet is out of sight.");
        var verbose = Flag("--verbose", "Lists each stylesheet that was read, and as what.");
        var command = new Command(
            "check",
            "Prints what a build with BemGen would report. Needs no package, restore or build."
        )
        {
            path,
            since,
            severity,
            format,
            only,
            ignore,
            exclude,
            statistics,
            strict,
            fix,
            dryRun,
            noBaseline,
            failOnUnseen,
            verbose,
        };
        command.SetAction(parsed =>
        {
            List<string> Ids(Option<string[]> option) =>
                [
                    .. (parsed.GetValue(option) ?? [])
                        .SelectMany(ids => ids.Replace(',', ' ').Words())
                        .Select(CommandLine.KnownId),
                ];

            // Asking for an info by its id would otherwise print nothing.
            var asksForInfo =
                parsed.GetResult(severity)?.Implicit != false
                && DiagnosticKinds.All.Any(kind => kind.Severity == Severity.Info && Ids(only).Contains(kind.Id));
            var lowest = asksForInfo
                ? Severity.Info
                : Enum.Parse<Severity>(parsed.GetRequiredValue(severity), ignoreCase: true);
            var options = new CheckOptions(
                lowest,
                Enum.Parse<OutputFormat>(parsed.GetRequiredValue(format), ignoreCase: true)
            )
            {
                Only = Ids(only),
                Ignored = Ids(ignore),
                ExcludedGlobs = parsed.GetValue(exclude) ?? [],
                ShowsStatistics = parsed.GetValue(statistics),
                Fixes = parsed.GetValue(fix),
                IsDryRun = parsed.GetValue(dryRun),
                UsesBaseline = !parsed.GetValue(noBaseline),
                IsStrict = parsed.GetValue(strict),
                IsVerbose = parsed.GetValue(verbose),
                FailsOnUnseen = parsed.GetValue(failOnUnseen),
                Since = parsed.GetValue(since),
            };
            return options is { ShowsStatistics: true, Format: not OutputFormat.Text }
                ? throw new UserError("--statistics prints text. Leave out --format.")
                : new CheckCommand(terminal, options).Run(parsed.GetRequiredValue(path), cancellation);
        });
        return command;
    }

    private static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name)
        {
            Description = description,
            DefaultValueFactory = _ => choices[0],
        }.AcceptOnlyFromAmong(choices);

    private static Option<string[]> List(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };
}
