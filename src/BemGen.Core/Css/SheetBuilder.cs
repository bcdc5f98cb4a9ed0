using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>Gathers what is found in one file. A class that was seen before costs no allocation.</summary>
internal sealed class SheetBuilder(InputFile file, string source, bool isUnicode)
{
    // More than anyone reads, and few enough for the editor to show.
    private const int MaxProblems = 200;

    private ClassTable _classes = new();
    private readonly Dictionary<(StyleClass Host, StyleClass State), StateLink> _states = [];
    private readonly List<EnumComment> _enums = [];
    private readonly List<SheetProblem> _problems = [];
    private readonly HashSet<ClassPattern> _patterns = [];
    private readonly HashSet<ClassOccurrence> _places = [];
    private bool _isFull;

    public InputFile File => file;

    /// <summary>Set by <c>bem-ignore-file</c>.</summary>
    public bool IsIgnored { get; set; }

    public List<SheetImport> Imports { get; } = [];

    public List<StyleRule> Rules { get; } = [];

    public int ClassCount => _classes.All.Count;

    /// <summary>
    /// Notes the class whose name, escapes and all, is the given range. Null where it cannot be a member.
    /// </summary>
    public StyleClass? AddClass(string text, int start, int end, TextSpan place, bool isIgnored)
    {
        var raw = text.AsSpan(start, end - start);
        var name = raw.IndexOf('\\') < 0 ? raw : CssText.Unescape(text, start, end).AsSpan();
        var known = _classes.Find(name) ?? Create(name, raw, place);
        known?.See(place, isIgnored);
        return known;
    }

    public bool HasClass(string name) => _classes.Find(name.AsSpan()) is not null;

    public bool NeedsStateDoc(StyleClass host, StyleClass state) =>
        _states.TryGetValue((host, state), out var link) ? link.Doc is null : _states.Count < Limits.ClassesInCatalog;

    public void AddState(StyleClass host, StyleClass state, RuleDoc? doc)
    {
        if (NeedsStateDoc(host, state) && (doc is not null || !_states.ContainsKey((host, state))))
        {
            _states[(host, state)] = new StateLink(host.Name, state.Name, doc);
        }
    }

    public void AddOccurrence(string text, int start, int end, TextSpan place)
    {
        if (file.KeepsOccurrences)
        {
            _places.Add(new ClassOccurrence(CssText.Unescape(text, start, end), place));
        }
    }

    public void AddPattern(ClassPattern pattern)
    {
        if (_patterns.Count < Limits.ClassesInCatalog && pattern.Text.Length <= Limits.NameLength)
        {
            _patterns.Add(pattern);
        }
    }

    /// <summary>Takes back the classes that came after the first <paramref name="count"/>.</summary>
    public void KeepFirst(int count)
    {
        var dropped = new HashSet<StyleClass>(_classes.All.Skip(count));
        foreach (
            var link in _states.Keys.Where(link => dropped.Contains(link.Host) || dropped.Contains(link.State)).ToList()
        )
        {
            _states.Remove(link);
        }

        _classes = _classes.First(count);
    }

    public void AddEnum(EnumComment comment) => _enums.Add(comment);

    public void Report(ProblemKind kind, TextSpan span, string detail)
    {
        var problem = new SheetProblem(kind, span, detail);
        if (
            _problems.Count < (kind == ProblemKind.Unreadable ? MaxProblems + 10 : MaxProblems)
            && !_problems.Contains(problem)
        )
        {
            _problems.Add(problem);
        }
    }

    public Sheet Build() =>
        new(file, source)
        {
            Classes = _classes.All,
            States = [.. _states.Values],
            Enums = _enums,
            Problems = _problems,
            Patterns = _patterns,
            Imports = Imports,
            Rules = Rules,
            Occurrences = _places,
            IsIgnored = IsIgnored,
        };

    private StyleClass? Create(ReadOnlySpan<char> name, ReadOnlySpan<char> raw, TextSpan place)
    {
        if (IsUndecoded(raw))
        {
            Report(
                ProblemKind.Unreadable,
                place,
                "A class name here is not in UTF-8, so it was left out. Save the file as UTF-8"
            );
        }
        else if (name.Length > Limits.NameLength)
        {
            Report(
                ProblemKind.Unreadable,
                place,
                $"A class name here is longer than the limit of {Limits.NameLength} characters, so it was left out. "
                    + "Shorten it"
            );
        }
        else if (_classes.All.Count < Limits.ClassesInCatalog)
        {
            var text = name.ToString();
            return _classes.Add(new StyleClass(this, text, place, file.Settings.Convention.IsState(text)));
        }
        else if (!_isFull)
        {
            _isFull = true;
            Report(
                ProblemKind.Unreadable,
                place,
                $"The file passes the limit of {Limits.Format(Limits.ClassesInCatalog)} classes in a catalog, "
                    + "so those from here on were left out. "
                    + "Split it over several catalogs"
            );
        }

        return null;
    }

    private bool IsUndecoded(ReadOnlySpan<char> raw)
    {
        foreach (var c in raw)
        {
            if (c is CssText.Undecoded or '\0' || (c >= '\x80' && !isUnicode))
            {
                return true;
            }
        }

        return false;
    }
}
