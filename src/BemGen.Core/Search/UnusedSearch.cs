using System.Text.RegularExpressions;
using BemGen.Catalogs;
using BemGen.Checks;
using BemGen.Css;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Search;

/// <summary>
/// Looks through a repository for the classes that their own project does not use. A word is enough to count as a use,
/// because a rule may be deleted on this verdict.
/// </summary>
internal sealed class UnusedSearch
{
    private static readonly Regex MarkupComment = new(
        @"@\*[\s\S]*?(?:\*@|\z)|<!--[\s\S]*?(?:-->|\z)",
        RegexOptions.CultureInvariant
    );

    private readonly HashSet<string> _unused;

    // Names such as w-1/2, which are more than one word.
    private readonly List<string> _withMarks;
    private readonly HashSet<string> _starts = [];
    private readonly HashSet<string> _ends = [];
    private readonly ILookup<string, (string Class, string Folder, string[] Path)> _members;

    private UnusedSearch(
        IReadOnlyList<OpenProject> projects,
        IEnumerable<string> candidates,
        CancellationToken cancellation
    )
    {
        _unused = [.. candidates];
        _withMarks = [.. _unused.Where(name => !name.All(CssText.IsNameChar))];
        _members = projects
            .Where(project => project.HasPackage)
            .SelectMany(project => MembersOf(project, cancellation))
            .Where(member => _unused.Contains(member.Class))
            .ToLookup(member => member.Path[0]);
    }

    /// <summary>Those of the candidates that no file has.</summary>
    public static HashSet<string> Among(
        IEnumerable<string> candidates,
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        CancellationToken cancellation
    )
    {
        var search = new UnusedSearch(projects, candidates, cancellation);
        // With several styled projects, one's markup may use another's classes.
        var styled = projects.Where(project => project.Styles.Inputs.Count > 0).ToList();
        HashSet<string> checkedFiles = styled is [var only]
            ? [.. only.Documents.Select(document => document.Path)]
            : [];
        var paths = search._unused.Count == 0 ? [] : repository.Paths.Union(projects.SelectMany(VendorScripts.Find));
        foreach (var file in repository.Texts(paths.Where(MayUseClasses), cancellation))
        {
            search.Scan(file, wasChecked: checkedFiles.Contains(file.Path));
        }

        search._unused.RemoveWhere(name =>
            Enumerable
                .Range(1, name.Length - 1)
                .Any(at => search._starts.Contains(name[..at]) || search._ends.Contains(name[at..]))
        );
        search._unused.ExceptWith(search.AssembledIn(projects, styled));
        return search._unused;
    }

    private static bool MayUseClasses(string path) =>
        Dialects.FromPath(path) is null && !path.EndsWithIgnoreCase(".map") && !path.EndsWithIgnoreCase(".csproj");

    /// <summary>For each class, the C# names that another project must write to get it.</summary>
    private static IEnumerable<(string Class, string Folder, string[] Path)> MembersOf(
        OpenProject project,
        CancellationToken cancellation
    )
    {
        foreach (
            var entity in project.Styles.Members(cancellation).Blocks.SelectMany(block => block.Elements.Prepend(block))
        )
        {
            var path = entity.Path.Split('.');
            var below = entity
                .Flags.Select(flag => (flag.Class, flag.Name))
                .Concat(entity.Keys.SelectMany(key => key.Values, (key, value) => (value.Class, key.Name)));
            yield return (entity.Class, project.Items.Folder, path);
            foreach (var (@class, name) in below)
            {
                yield return (@class, project.Items.Folder, [.. path, name]);
            }
        }
    }

    private List<string> AssembledIn(IReadOnlyList<OpenProject> projects, List<OpenProject> styled) =>
        [
            .. from name in _unused
            from known in styled.Select(project => project.Styles.Own.Find(name)).OfType<KnownClass>()
            where projects.Any(project => project.Checks.Assembled.Sources(known).Any())
            select name,
        ];

    /// <param name="file">Any text.</param>
    /// <param name="wasChecked">Its project has read it as markup or code, and knows that a plain word in it is no class.</param>
    private void Scan(TextFile file, bool wasChecked)
    {
        var kind = DocumentKinds.FromPath(file.Path);
        var text = kind?.IsMarkup() == true ? MarkupComment.Replace(file.Text, " ") : file.Text;
        HashSet<string> words = [];
        foreach (var run in text.Runs(CssText.IsNameChar).Where(run => run.Length <= Limits.NameLength))
        {
            // In "\ncard" the n belongs to the escape.
            var word = run.In(text);
            words.Add(word);
            words.Add(text.At(run.Start - 1) == '\\' ? word[1..] : word);
            if (!wasChecked)
            {
                NotePart(word, text.At(run.Start - 1), text.At(run.End));
            }
        }

        _unused.ExceptWith(wasChecked ? words.Where(word => !word.All(char.IsLetter)) : words);
        _unused.ExceptWith(_withMarks.Where(text.Contains));
        if (kind is DocumentKind.CSharp or DocumentKind.Component or DocumentKind.View)
        {
            _unused.ExceptWith(
                words
                    .SelectMany(word => _members[word])
                    .Where(member => !ProjectPath.IsInside(member.Folder, file.Path) && member.Path.All(words.Contains))
                    .Select(member => member.Class)
            );
        }
    }

    // "card--" + size and `${block}__title` may build any class with that start or end.
    private void NotePart(string word, char before, char after)
    {
        if (
            word[^1] is '-' or '_'
            && after is '"' or '\'' or '`' or '{' or '$' or '@' or '#' or '<' or '%'
            && word.Count(char.IsLetter) >= 2
        )
        {
            _starts.Add(word);
        }

        if (
            (word.StartsWithOrdinal("__") || word.StartsWithOrdinal("--"))
            && before is '"' or '\'' or '`' or '}' or ')'
            && word.Length > 2
        )
        {
            _ends.Add(word);
        }
    }
}
