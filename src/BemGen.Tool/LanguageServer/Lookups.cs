using System.Globalization;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Styles;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.LanguageServer;

/// <summary>Completion, hover, definition and references.</summary>
internal static class Lookups
{
    // If there are more items, the list is marked incomplete, and the editor asks again as the word grows.
    public const int MaxCompletions = 200;
    private const int DeprecatedTag = 1;
    private const int ClassKind = 7;
    private const int EnumMemberKind = 20;

    public static CompletionList? Complete(Caret caret, ClientCapabilities client)
    {
        var project = caret.Project.Open;
        if (PropertyLookups.Complete(caret) is { } properties)
        {
            return properties;
        }

        if (Completions.At(project, caret.Path, caret.Position) is not var (replaced, classes))
        {
            return null;
        }

        var range = ProtocolPositions.RangeOf(caret.Lines, replaced);
        var items = classes
            .Take(MaxCompletions)
            .Select(
                (name, rank) =>
                {
                    var kind =
                        project.Facts.Known.Find(name)?.Parts.Modifier is null
                        || !client.KnowsCompletionKind(EnumMemberKind)
                            ? ClassKind
                            : EnumMemberKind;
                    var rules = ClassFinder.Rules(project, name);
                    var file = rules is [var first, ..] ? first.Sheet.File.DisplayPath : null;
                    return new CompletionItem(
                        name,
                        kind,
                        rank.ToString("D4", CultureInfo.InvariantCulture),
                        new RangeEdit(range, name),
                        file,
                        Documentation(rules.Take(1), client.ShowsMarkdownInCompletion)
                    )
                    {
                        Tags = project.Checks.Deprecated.ReasonOf(name) is null
                            ? null
                            : client.CompletionTags(DeprecatedTag),
                    };
                }
            );
        return new CompletionList(classes.Count > MaxCompletions, [.. items]);
    }

    public static Hover? Hover(Caret caret, ClientCapabilities client, CancellationToken cancellation) =>
        ClassAt(caret, cancellation) is { } found
        && Documentation(ClassFinder.Rules(caret.Project.Open, found.Name).Take(3), client.ShowsMarkdownInHover)
            is { } content
            ? new Hover(content, ProtocolPositions.RangeOf(caret.Lines, found.Span))
            : null;

    public static List<Location>? Definition(Caret caret, Session session, CancellationToken cancellation)
    {
        if (ClassAt(caret, cancellation) is not { Name: var name })
        {
            return PropertyLookups.Definition(caret) is { } declarations ? Locations(declarations, session) : null;
        }

        // This project may see the class only compiled. A referenced project has its source.
        var projects = session.Projects.Where(caret.Project.References).Prepend(caret.Project);
        var rules = projects
            .SelectMany(project => ClassFinder.Rules(project.Open, name))
            .DistinctBy(rule => rule.Sheet.File.FullPath)
            .OrderBy(rule => !rule.Sheet.IsLinted)
            .ToList();
        var places = rules.Select(rule => new ClassLocation(name, rule.Sheet.File.FullPath, rule.Class.RuleSpan));

        // An entity that only its children imply may still have a rule that nests them.
        return Locations(rules.Count > 0 ? places : ClassFinder.Selectors(caret.Project.Open, name), session);
    }

    public static List<Location>? References(
        Caret caret,
        Session session,
        bool withSelectors,
        CancellationToken cancellation
    )
    {
        if (ClassAt(caret, cancellation) is not { Name: var name })
        {
            return null;
        }

        var projects = Related(caret.Project, session).Select(project => project.Open).ToList();
        var selectors = withSelectors ? projects.SelectMany(project => ClassFinder.Selectors(project, name)) : [];
        return Locations(
            selectors.Concat(projects.SelectMany(project => ClassFinder.Uses(project, name, cancellation))),
            session
        );
    }

    /// <summary>The projects that references tie to one, in either direction. Others have pages of their own.</summary>
    public static List<WorkspaceProject> Related(WorkspaceProject project, Session session)
    {
        List<WorkspaceProject> related = [project];
        for (var i = 0; i < related.Count; i++)
        {
            var reached = related[i];
            var users = session.Projects.Where(other => other.References(reached));
            var styled = session.Projects.Where(other =>
                reached.References(other)
                && (
                    other.Open.Styles.Inputs.Count > 0 || other.Open.Documents.Any(document => document.Kind.IsMarkup())
                )
            );
            related.AddRange([.. users.Concat(styled).Except(related)]);
        }

        return related;
    }

    public static ClassLocation? ClassAt(Caret caret, CancellationToken cancellation) =>
        ClassFinder.At(caret.Project.Open, caret.Path, caret.Position, cancellation);

    private static List<Location> Locations(IEnumerable<ClassLocation> places, Session session) =>
        [
            .. from file in places.Distinct().GroupBy(place => place.Path)
            let lines = new LineMap(session.ProjectOf(file.Key)?.Open.TextOf(file.Key) ?? "")
            from place in file
            select new Location(session.UriOf(file.Key), ProtocolPositions.RangeOf(lines, place.Span)),
        ];

    private static MarkupContent? Documentation(
        IEnumerable<(ProjectSheet Sheet, StyleClass Class)> rules,
        bool isMarkdown
    )
    {
        var sections = rules.Select(rule => Section(rule.Sheet, rule.Class)).ToList();
        var content = isMarkdown
            ? new MarkupContent("markdown", string.Join("\n\n---\n\n", sections.Select(Fenced)))
            : new MarkupContent("plaintext", string.Join("\n\n", sections));
        return sections.Count == 0 ? null : content;
    }

    private static string Section(ProjectSheet sheet, StyleClass found)
    {
        var (comment, deprecation) = found.Doc?.ReadComment() ?? default;
        var remarks = new[]
        {
            sheet.File.DisplayPath,
            comment,
            deprecation is null ? null : $"@deprecated {deprecation}",
        }.OfType<string>();
        var declarations = (found.Doc?.Declarations?.Split('\n') ?? []).Select(line =>
            line == "…" ? "  …\n" : $"  {line};\n"
        );
        return $"{string.Concat(remarks.Select(remark => $"/* {remark} */\n"))}.{found.Name} {{\n{string.Concat(declarations)}}}";
    }

    // All of the stylesheet's text stands in a code block, with a fence that it cannot close.
    private static string Fenced(string css)
    {
        var fence = new string('`', 3 + css.Count(c => c == '`'));
        return $"{fence}css\n{css}\n{fence}";
    }
}
