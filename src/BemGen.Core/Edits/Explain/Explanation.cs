using BemGen.Checks;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Search;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>One answer of <c>why</c>: its topic, such as "rule" or "use", and what is known with its place.</summary>
internal sealed record Answer(string Topic, Reason Reason);

/// <summary>Puts the facts about a class or a file into words. It decides nothing itself.</summary>
internal sealed class Explanation(OpenProject project, RepositoryChecks checks, CancellationToken cancellation)
{
    private readonly ProjectFacts _facts = project.Facts;

    /// <summary>Whether the project has a rule for a class, or a file that spells it.</summary>
    public bool Knows(string name) =>
        _facts.Known.Find(name) is not null
        || _facts.Known.HasOtherRule(name)
        || project.Documents.Any(document => document.CertainClasses.Contains(name));

    /// <param name="name">The class.</param>
    /// <param name="refusalOf">See <see cref="Pruning"/>.</param>
    public IEnumerable<Answer> OfClass(string name, Func<string, string?> refusalOf)
    {
        var uses = checks.Facts.UsesOf(project, name).Select(use => new Answer("use", use.Reason));
        var standing = checks.Facts.StandingOf(project, name);
        var hasRule = _facts.Known.Find(name) is not null || _facts.Known.HasOtherRule(name);
        var verdict = hasRule
            ? standing.Reason with
            {
                Text =
                    standing.Usage == Usage.Used
                        ? $"used, because {standing.Reason.Text}"
                        : $"{Word(standing.Usage)}. {standing.Sentence}",
            }
            : new Reason("written, with no rule in sight");
        return
        [
            .. Rules(name),
            Owner(name),
            .. uses,
            new("verdict", verdict),
            .. hasRule && standing.NextStep is { } step ? new[] { new Answer("next", new Reason(step)) } : [],
            .. Findings(name),
            Prune(name, standing, refusalOf),
        ];
    }

    /// <summary>None for a file that the project does not read.</summary>
    public IEnumerable<Answer> OfFile(string path)
    {
        if (project.Styles.Find(path) is { } sheet)
        {
            var role =
                sheet.File.Kind == InputKind.Loaded
                    ? "loaded, so its classes are known and get no members"
                    : $"an input of the catalog '{sheet.File.Settings.Catalog}'";
            var scope = sheet.Owner is { } owner ? $", scoped to {ProjectPath.FileName(owner)}" : "";
            yield return new("role", new Reason(role + scope, path));
            yield return Origin(_facts.Origins.Of(sheet), path);
            yield return new(
                "check",
                new Reason(
                    _facts.Origins.IsOwn(sheet)
                        ? "reports on it, and prune may change it"
                        : "does not report on it. Lint=\"true\" on its BemStyles item makes it the project's own",
                    path
                )
            );
        }
        else if (project.FindDocument(path) is { } document)
        {
            yield return new(
                "role",
                new Reason(
                    $"read for the classes that it uses{(document.IsInDoubt ? "; a tag, string or bracket in it is left open" : "")}",
                    path
                )
            );
            yield return Origin(_facts.Origins.Of(document), path);
            yield return new(
                "check",
                new Reason(_facts.Origins.IsOwn(document) ? "reports on it" : "does not report on it", path)
            );
        }
    }

    public static Answer Origin(FileOrigin origin, string path) =>
        new("origin", new Reason($"{Word(origin.Author)}, because {origin.Cause}", path));

    public static string Word(Usage usage) => usage.ToString().ToLowerInvariant();

    private static string Word(Author author) =>
        author switch
        {
            Author.Project => "the project's own",
            Author.Vendor => "a vendor's",
            _ => "generated",
        };

    private IEnumerable<Answer> Rules(string name)
    {
        var places = ClassFinder
            .Selectors(project, name)
            .DistinctByKey(place => (place.Path, place.Span.Start))
            .ToList();
        var other =
            _facts.Known.HasOtherRule(name) ? "a style element, an attribute selector or @utility has it"
            : _facts.Known.IsInLibrary(name) ? "a referenced library has it"
            : "none is in sight";
        return places.Count == 0
            ? [new Answer("rule", new Reason(other))]
            : from place in places
            let sheet = project.Styles.Find(place.Path)
            where sheet is not null
            select new Answer(
                "rule",
                new Reason($"in a stylesheet that is {Word(_facts.Origins.Of(sheet).Author)}", place.Path, place.Span)
            );
    }

    private Answer Owner(string name)
    {
        var block = (_facts.Known.Find(name)?.Convention ?? project.Manifest.Defaults.Convention).Split(name).Block;
        var others = (project.Styles.Own.Find(name) is null ? null : _facts.Owners.WhyRestyled(name))
            ?? _facts.Owners.WhyNotOwn(block);
        return new Answer(
            "owner",
            others is null
                ? new Reason(
                    $"the project, because its own stylesheets have the block '{block}' and no other adds to it"
                )
                : others with
                {
                    Text = $"not the project alone, because {others.Text}",
                }
        );
    }

    private IEnumerable<Answer> Findings(string name)
    {
        var findings = checks.Check(project, withUnused: true).FindAll(finding => finding.Class == name);
        var verdicts = project.Checks.VerdictsOn(name).ToList();
        var slips = verdicts
            .Select(each => each.Verdict.Slip)
            .OfType<Slip>()
            .Select(slip => new Answer("slip", new Reason($"of the kind '{slip.Kind.Name}': {slip.Cause}")));
        var said = findings.Select(finding => new Reason(
            $"{finding.Kind.Id}: {finding.Message.TrimEnd('.')}",
            finding.Path,
            finding.Span
        ));
        var quiet = verdicts
            .Select(each => WhyQuiet(name, each.Verdict, each.Document.Path, each.Span))
            .DefaultIfEmpty(new Reason("it has a rule, and is not surely unused"))
            .DistinctByKey(reason => reason.Text)
            .Select(reason => reason with { Text = $"says nothing, because {reason.Text}" });
        return slips.Concat((findings.Count > 0 ? said : quiet).Select(reason => new Answer("check", reason)));
    }

    private Reason WhyQuiet(string name, Verdict verdict, string path, TextSpan span) =>
        verdict.Kind is null
            ? verdict.Reason
            : checks.WhyHook(project, name) ?? new Reason("a comment silences it", path, span);

    private Answer Prune(string name, Standing standing, Func<string, string?> refusalOf)
    {
        var hasOwnRule = project.Styles.RulesOf(name).Any(rule => _facts.Origins.IsOwn(rule.Sheet));
        var cause =
            !hasOwnRule ? "no stylesheet of the project's own has a rule for it"
            : standing.Usage == Usage.Used ? "it is used"
            : KeptAmongOthers(name, standing, refusalOf);
        var outcome =
            cause is not null ? $"leaves it, because {cause}"
            : standing.Usage == Usage.Unused ? "takes it"
            : "takes it only under --unsure, or where --block names its block";
        return new Answer("prune", new Reason(outcome));
    }

    // Whether a rule can go depends on the classes that go with it.
    private string? KeptAmongOthers(string name, Standing standing, Func<string, string?> refusalOf)
    {
        var choice = new PruneChoice([], TakesUnsure: standing.Usage == Usage.Unsure);
        var chosen = choice.IdleIn(project, checks.Facts).Where(choice.Takes).Select(idle => idle.Name).ToList();
        return chosen.Contains(name)
            ? new Pruning(refusalOf, checks.Facts.MayNameProperty).Add(project, chosen, cancellation).Find(name)
            : "bem-ignore stands above its rules";
    }
}
