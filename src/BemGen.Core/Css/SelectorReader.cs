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
            var c = text[at];
            if (CssText.IsSpace(c) || c is '>' or '+' or '~')
            {
                _afterCombinator = true;
                _isPastFirstCompound |= _selectorStart >= 0 && _groups.Count == 0;
                at++;
            }
            else if (c == ',')
            {
                EndSelector(at++, isDeep);
            }
            else if (c == ')')
            {
                CloseGroup();
                at++;
            }
            else
            {
                // A // comment is no CSS, but its words are no classes either.
                var afterComment = c == '/' ? CssText.SkipComment(text, at, end, lineComments: true) : at;
                at = afterComment > at ? afterComment : ReadSimple(at, end);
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

    private int ReadSimple(int at, int end)
    {
        var text = _text;
        _selectorStart = _selectorStart < 0 ? at : _selectorStart;
        if (text[at] == ':')
        {
            return ReadPseudo(at, end);
        }

        StartCompoundIfDue();
        switch (text[at])
        {
            case '.' when CssText.StartsIdent(text, at + 1, end):
            case '&':
                return Add(at, CssText.SkipName(text, at + 1, end));
            case '"' or '\'':
                return CssText.SkipString(text, at, end);
            case '[':
                return ReadAttribute(at, end);
            case '(':
                return OpenGroup(at, new Group());
            case '#':
                return CssText.SkipName(text, at + 1, end);
            default:
                var nameEnd = CssText.SkipName(text, at, end);
                if (!_group.IsFormula)
                {
                    NoteUnknown(at, nameEnd);
                }

                return Math.Max(nameEnd, at + 1);
        }
    }

    private int ReadAttribute(int at, int end)
    {
        var after = SkipBracket(at, end, '[', ']');
        if (!_group.IsNegated && _text.HasAtIgnoreCase(CssText.SkipSpace(_text, at + 1, after), "class"))
        {
            Patterns.AddRange(ClassPattern.OfAttribute(_text[(at + 1)..after].TrimEnd(']')));
        }

        return after;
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

    private int ReadPseudo(int at, int end)
    {
        var name = at + 1 < end && _text[at + 1] == ':' ? at + 2 : at + 1;
        var nameEnd = CssText.SkipName(_text, name, end);
        bool Is(string word) => CssText.Matches(_text, name, nameEnd, word);
        bool Starts(string word) => CssText.Matches(_text, name, Math.Min(name + word.Length, nameEnd), word);

        if (name == at + 2 && Is("deep"))
        {
            MarkSubject();
            _isDeep = HasDeep = _afterCombinator = true;
            return nameEnd;
        }

        StartCompoundIfDue();
        if (nameEnd == end || _text[nameEnd] != '(')
        {
            return nameEnd;
        }

        // The names after a dot in ::view-transition-group(.x) are no HTML classes, and :extend(.x) only refers to one.
        return Starts("view-transition") || Is("extend")
            ? SkipBracket(nameEnd, end, '(', ')')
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

    private int SkipBracket(int at, int end, char open, char close)
    {
        var depth = 0;
        do
        {
            depth +=
                _text[at] == open ? 1
                : _text[at] == close ? -1
                : 0;
            at = _text[at] switch
            {
                '"' or '\'' => CssText.SkipString(_text, at, end),
                '\\' => CssText.SkipEscape(_text, at, end),
                _ => Math.Max(CssText.SkipComment(_text, at, end, lineComments: false), at + 1),
            };
        } while (depth > 0 && at < end);
        return at;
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
