using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Search;

/// <summary>
/// Looks for some classes in the text of any file. It is the fallback for what no reader understood, so a word is enough
/// to count as a use.
/// </summary>
internal sealed class TextSearch
{
    private static readonly Regex MarkupComment = new(@"@\*[\s\S]*?\*@|<!--[\s\S]*?-->", RegexOptions.CultureInvariant);

    private readonly HashSet<string> _names;
    private readonly HashSet<string> _wantedInFull;
    private readonly string[] _delimiters;

    // Names such as w-1/2, which are more than one word.
    private readonly List<string> _withMarks;
    private readonly ILookup<string, string> _byPattern;
    private readonly ILookup<string, string> _byLetters;
    private readonly MemberNames _members;
    private readonly HeldPieces _pieces;
    private readonly bool[] _hasLength = new bool[Limits.NameLength + 1];

    /// <param name="names">The classes to look for.</param>
    /// <param name="wantedInFull">Those of which the first use is not enough.</param>
    /// <param name="projects">Give their naming and their typed members.</param>
    /// <param name="cancellation">Ends the work.</param>
    public TextSearch(
        IEnumerable<string> names,
        HashSet<string> wantedInFull,
        IReadOnlyList<OpenProject> projects,
        CancellationToken cancellation
    )
    {
        (_names, _wantedInFull) = ([.. names], wantedInFull);
        _delimiters =
        [
            .. projects
                .SelectMany(project => project.Styles.Own.Conventions)
                .SelectMany(each => each.Delimiters)
                .Distinct(),
        ];
        foreach (var name in _names.Where(name => name.Length <= Limits.NameLength))
        {
            _hasLength[name.Length] = true;
        }

        _withMarks = [.. _names.Where(name => !name.All(CssText.IsNameChar))];
        _byPattern = _names.ToLookupByEach(PatternsOf);
        var computesClass = projects.Any(project =>
            project.Styles.Inputs.Count > 0 && project.Facts.Uses(cancellation).ComputesClass
        );
        _byLetters = (computesClass ? _names : []).ToLookup(Spelling.Letters);
        _members = new MemberNames(projects, _names, cancellation);
        _pieces = new HeldPieces(_names);
    }

    public Dictionary<string, List<ClassUse>> Uses { get; } = [];

    /// <summary>The plain words that stand in a file which its reader may have misread.</summary>
    public Dictionary<string, Reason> Doubts { get; } = [];

    public static bool MayUseClasses(string path) =>
        Dialects.FromPath(path) is null && !path.EndsWithIgnoreCase(".map") && !path.EndsWithIgnoreCase(".csproj");

    /// <param name="file">Any text.</param>
    /// <param name="read">The file as its project read it, which knows whether a plain word in it is a class.</param>
    /// <param name="isOwn">Whether people wrote it for this repository.</param>
    public void Scan(TextFile file, Document? read, bool isOwn)
    {
        var kind = DocumentKinds.FromPath(file.Path);
        var text =
            kind?.IsMarkup() == true
                ? MarkupComment.Replace(file.Text, match => new string(' ', match.Length))
                : file.Text;
        var useKind = kind == DocumentKind.Script && !isOwn ? UseKind.VendorScript : UseKind.Text;
        var attributes = new Lazy<List<TextSpan>>(() => isOwn ? [.. LooseText.ClassAttributes(text)] : []);
        var isInDoubt = new Lazy<bool>(() => read is { IsOwn: true, IsInDoubt: true });
        var (isProse, makesMarkup) = (
            TextDestination.IsProseOrInfrastructure(file.Path),
            TextDestination.MayMakeMarkup(file.Path)
        );
        Dictionary<string, TextSpan> identifiers = [];
        var mayHaveMembers =
            !_members.IsEmpty && kind is DocumentKind.CSharp or DocumentKind.Component or DocumentKind.View;
        foreach (var run in text.Runs(CssText.IsNameChar).Where(run => run.Length <= Limits.NameLength))
        {
            // A file that its project read is searched only for whole names, and most words have another length.
            if (read is not null && !mayHaveMembers && !_hasLength[run.Length] && !_hasLength[run.Length - 1])
            {
                continue;
            }

            // In "\ncard" the n belongs to the escape.
            var isEscaped = text.At(run.Start - 1) == '\\' && !_names.Contains(run.In(text));
            var span = isEscaped ? TextSpan.FromBounds(run.Start + 1, run.End) : run;
            var word = span.In(text);
            bool IsInAttribute() => attributes.Value.Exists(value => value.Contains(run.Start));

            if (
                _names.Contains(word)
                && (
                    !word.All(char.IsLetter)
                    || (read is null && (!isProse || IsInAttribute() || text.At(run.Start - 1) == '.'))
                )
            )
            {
                Add(word, new ClassUse(useKind, file.Path, span));
            }
            else if (_names.Contains(word) && isInDoubt.Value)
            {
                Doubts[word] = new Reason(ClassStandings.NotUnderstood, file.Path, span);
            }

            if (read is null && PatternAt(text, run) is { } pattern && _byPattern.Contains(pattern))
            {
                var isBuilt = IsInAttribute();
                var mayBeClass = isBuilt || (makesMarkup && !TextDestination.IsElsewhere(text, run));
                AddAll(
                    mayBeClass ? _byPattern[pattern] : [],
                    new ClassUse(isBuilt ? UseKind.BuiltName : UseKind.Fragment, file.Path, run, pattern)
                );
            }

            if (mayHaveMembers && !identifiers.ContainsKey(word))
            {
                identifiers[word] = span;
            }
        }

        foreach (var name in useKind == UseKind.VendorScript ? _pieces.JoinedFrom(HeldPieces.In(text)) : [])
        {
            Add(name, new ClassUse(UseKind.Fragment, file.Path, default, name));
        }

        _members.In(file.Path, identifiers).ToList().ForEach(each => Add(each.Class, each.Use));
        AddOthers(
            file.Path,
            text,
            useKind,
            mayHaveEnums: read is null && kind is DocumentKind.CSharp or DocumentKind.Script
        );
    }

    /// <summary>An assembly can set the names that its strings hold or build.</summary>
    public void ScanAssembly(string path, IEnumerable<string> strings)
    {
        ClassUse Holding(string text) => new(UseKind.Package, path, default, text);

        HashSet<string> pieces = [];
        foreach (var text in strings)
        {
            // A plain word in a message is no class.
            var isSentence = char.IsUpper(text.At(0)) && text.Contains(" ") && !text.Contains("<");
            foreach (var run in text.Runs(CssText.IsNameChar).Where(run => run.Length <= Limits.NameLength))
            {
                var word = run.In(text);
                var isStart = word[^1] is '-' or '_' && text.At(run.End) is '\0' or '{' or '"' or '\'' or '$';
                AddAll(_names.Contains(word) && !(isSentence && word.All(char.IsLetter)) ? [word] : [], Holding(word));
                AddAll(isStart && !isSentence ? _byPattern[word + "*"] : [], Holding(word + "*"));
                if (run.End == text.Length && text.At(run.Start - 1) is '\0' or '}' or ' ' && !isSentence)
                {
                    pieces.Add(word);
                }
            }
        }

        AddAll(_pieces.JoinedFrom(pieces), Holding("its pieces"));
    }

    private static IEnumerable<string> PatternsOf(string name) =>
        from at in Enumerable.Range(1, Math.Max(name.Length - 1, 0))
        where name[at] is '-' or '_'
        from pattern in new[] { name[..(at + 1)] + "*", "*" + name[at..] }
        select pattern;

    // "card--" + size and `${block}__title` may build any class with that start or end.
    private string? PatternAt(string text, TextSpan run)
    {
        var isStart =
            text[run.End - 1] is '-' or '_'
            && text.At(run.End) is '"' or '\'' or '`' or '{' or '$' or '@' or '#' or '<' or '%';
        if (isStart && run.In(text).Count(char.IsLetter) >= 2)
        {
            return run.In(text) + "*";
        }

        var isEnd =
            text.At(run.Start - 1) is '"' or '\'' or '`' or '}' or ')'
            && Array.Exists(_delimiters, delimiter =>
                run.Length > delimiter.Length && text.HasAtIgnoreCase(run.Start, delimiter)
            );
        return isEnd ? "*" + run.In(text) : null;
    }

    private void AddOthers(string path, string text, UseKind kind, bool mayHaveEnums)
    {
        foreach (var name in _withMarks)
        {
            if (text.IndexOf(name, StringComparison.Ordinal) is >= 0 and var start)
            {
                Add(name, new ClassUse(kind, path, new TextSpan(start, name.Length)));
            }
        }

        foreach (var member in mayHaveEnums && _byLetters.Count > 0 ? EnumMembers.In(text) : [])
        {
            AddAll(_byLetters[Spelling.Letters(member.In(text))], new ClassUse(UseKind.EnumMember, path, member));
        }
    }

    private void AddAll(IEnumerable<string> names, ClassUse use)
    {
        foreach (var name in names)
        {
            Add(name, use);
        }
    }

    private void Add(string name, ClassUse use)
    {
        var uses = Uses.GetOrAdd(name, _ => []);
        if (uses.Count == 0 || _wantedInFull.Contains(name))
        {
            uses.Add(use);
        }
    }
}
