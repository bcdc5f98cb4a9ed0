namespace BemGen.Css;

/// <summary>
/// Finds the classes of a selector list. One instance is reused, and allocates nothing once it has grown.
/// </summary>
internal sealed class SelectorReader
{
    /// <summary>
    /// Stands for text that only the Sass or Less compiler knows. It counts as a letter, so it spoils the name that it
    /// touches.
    /// </summary>
    public const char Unknown = '\uFFFF';

    private readonly Stack<Group> _groups = new();
    private SelectorPart[] _parts = new SelectorPart[16];
    private string _text = "";
    private int _count;
    private int _lastCompound;
    private int _selector;
    private int _selectorStart;
    private bool _isDeep;
    private bool _afterCombinator;
    private bool _isPastFirstCompound;
    private Group _group;

    public Span<SelectorPart> Parts => _parts.AsSpan(0, _count);

    public bool HasDeep { get; private set; }

    /// <summary>Whether <see cref="Unknown"/> stands where a class could be.</summary>
    public bool HasUnknown { get; private set; }

    /// <summary>The classes that the list may match besides its parts.</summary>
    public List<ClassPattern> Patterns { get; } = [];

    /// <summary>Every class that a selector names, also inside <c>:not()</c> and the like.</summary>
    public static List<string> ClassesOf(string selector)
    {
        var reader = new SelectorReader();
        reader.Read(selector, 0, selector.Length, isDeep: false);
        return
        [
            .. reader
                .Parts.ToArray()
                .Where(part => !part.IsParent)
                .Select(part => CssText.Unescape(selector, part.Start + 1, part.End)),
        ];
    }

    public void Read(string text, int start, int end, bool isDeep)
    {
        Reset(text, isDeep);
        for (var at = start; at < end; )
        {
            var token = SelectorToken.At(text, at, end);
            at = token.End;
            switch (token.Kind)
            {
                case SelectorTokenKind.Combinator:
                    _afterCombinator = true;
                    _isPastFirstCompound |= _selectorStart >= 0 && _groups.Count == 0;
                    break;
                case SelectorTokenKind.Comma:
                    EndSelector(token.Start, isDeep);
                    break;
                case SelectorTokenKind.Close:
                    CloseGroup();
                    break;
                case not SelectorTokenKind.Comment:
                    at = ReadSimple(token, end);
                    break;
            }
        }

        while (_groups.Count > 0)
        {
            CloseGroup();
        }

        EndSelector(end, isDeep);
    }

    private void Reset(string text, bool isDeep)
    {
        _text = text;
        _isDeep = isDeep;
        _count = _lastCompound = _selector = 0;
        _selectorStart = -1;
        _afterCombinator = _isPastFirstCompound = HasDeep = HasUnknown = false;
        _group = default;
        _groups.Clear();
        Patterns.Clear();
    }

    /// <summary>Gives the position to go on from.</summary>
    private int ReadSimple(SelectorToken token, int end)
    {
        _selectorStart = _selectorStart < 0 ? token.Start : _selectorStart;
        if (token.Kind == SelectorTokenKind.Deep)
        {
            MarkSubject();
            _isDeep = HasDeep = _afterCombinator = true;
            return token.End;
        }

        StartCompoundIfDue();
        switch (token.Kind)
        {
            case SelectorTokenKind.Class or SelectorTokenKind.Parent:
                return Add(token.Start, token.End);
            case SelectorTokenKind.Pseudo when token.End < end && _text[token.End] == '(':
                return OpenArguments(token, end);
            case SelectorTokenKind.Open:
                return OpenGroup(token.Start, new Group());
            case SelectorTokenKind.Attribute when !_group.IsNegated:
                ReadAttribute(token.Start, token.End);
                break;
            case SelectorTokenKind.Word when !_group.IsFormula:
                NoteUnknown(token.Start, token.End);
                break;
        }

        return token.End;
    }

    private void ReadAttribute(int start, int end)
    {
        if (_text.HasAtIgnoreCase(CssText.SkipSpace(_text, start + 1, end), "class"))
        {
            Patterns.AddRange(ClassPattern.OfAttribute(_text[(start + 1)..end].TrimEnd(']')));
        }
    }

    private bool NoteUnknown(int start, int end)
    {
        if (_text.AsSpan(start, end - start).IndexOf(Unknown) < 0)
        {
            return false;
        }

        HasUnknown = true;
        Patterns.Add(
            new ClassPattern(PatternKind.Unresolved, CssText.Unescape(_text, start, end).Replace(Unknown, '*'))
        );
        return true;
    }

    private int OpenArguments(SelectorToken pseudo, int end)
    {
        var (name, nameEnd) = (pseudo.Start + (_text[pseudo.Start + 1] == ':' ? 2 : 1), pseudo.End);
        bool Is(string word) => CssText.Matches(_text, name, nameEnd, word);
        bool Starts(string word) => CssText.Matches(_text, name, Math.Min(name + word.Length, nameEnd), word);

        // The names after a dot in ::view-transition-group(.x) are no HTML classes, and :extend(.x) only refers to one.
        return Starts("view-transition") || Is("extend")
            ? SelectorToken.SkipBracket(_text, nameEnd, end)
            : OpenGroup(
                nameEnd,
                new Group
                {
                    IsSameElement =
                        Is("is")
                        || Is("where")
                        || Is("not")
                        || Is("matches")
                        || Is("global")
                        || Is("local")
                        || Starts("nth-"),
                    IsNegated = Is("not"),
                    IsFormula = Starts("nth-") || Is("lang") || Is("dir"),
                }
            );
    }

    private int Add(int start, int end)
    {
        if (NoteUnknown(start + 1, end))
        {
            return end;
        }

        if (_count == _parts.Length)
        {
            Array.Resize(ref _parts, _count * 2);
        }

        _parts[_count++] = new SelectorPart
        {
            Start = start,
            End = end,
            IsParent = _text[start] == '&',
            Compound = _group.Compound,
            Selector = _selector,
            IsArgument = _groups.Count > 0,
            IsNegated = _group.IsNegated,
            IsDeep = _isDeep,
            IsAfterCombinator = _isPastFirstCompound,
        };
        return end;
    }

    private void StartCompoundIfDue()
    {
        if (_afterCombinator)
        {
            (_group.Compound, _group.FirstPart, _afterCombinator) = (++_lastCompound, _count, false);
        }
    }

    private int OpenGroup(int at, Group group)
    {
        group.IsNegated |= _group.IsNegated;
        group.IsSameElement &= _groups.Count < Limits.Nesting;
        _groups.Push(_group);
        (_group, _afterCombinator) = (group, true);
        StartCompoundIfDue();
        return at + 1;
    }

    private void CloseGroup()
    {
        if (_groups.Count > 0)
        {
            JoinOuterCompound();
            (_group, _afterCombinator) = (_groups.Pop(), false);
        }
    }

    // The last compound of an argument of :is() describes the element that :is() stands on.
    private void JoinOuterCompound()
    {
        for (var i = _group.FirstPart; _group.IsSameElement && i < _count; i++)
        {
            _parts[i].Compound = _parts[i].Compound == _group.Compound ? _groups.Peek().Compound : _parts[i].Compound;
        }
    }

    private void EndSelector(int at, bool isDeep)
    {
        if (_groups.Count > 0)
        {
            JoinOuterCompound();
        }
        else
        {
            MarkSubject();
            if (_count > 0 && _parts[_count - 1].Start == _selectorStart)
            {
                _parts[_count - 1].IsAlone = CssText.SkipTrivia(_text, _parts[_count - 1].End, at) == at;
            }

            _selector++;
            _selectorStart = -1;
            _isDeep = isDeep;
            _isPastFirstCompound = false;
        }

        _afterCombinator = true;
        StartCompoundIfDue();
    }

    private void MarkSubject()
    {
        for (var i = _group.FirstPart; i < _count; i++)
        {
            _parts[i].IsSubject |= _parts[i].Compound == _group.Compound;
        }

        _group.FirstPart = _count;
    }

    // The top level, or the arguments of one pseudo-class.
    private struct Group
    {
        public int Compound;
        public int FirstPart;
        public bool IsSameElement;
        public bool IsNegated;
        public bool IsFormula;
    }
}
