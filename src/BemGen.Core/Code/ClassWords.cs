namespace BemGen.Code;

/// <summary>A class that a text can give.</summary>
/// <param name="Text">With <see cref="ClassWords.Unknown"/> for each part that only the running program knows.</param>
/// <param name="Span">Where it was typed.</param>
/// <param name="IsWhole">
/// It is one piece of literal text, and nothing is ever joined to it. Only such a word is judged.
/// </param>
/// <param name="Branch">0 where it is always there; words of one alternative share a number.</param>
internal sealed record ClassWord(string Text, TextSpan Span, bool IsWhole, int Branch)
{
    /// <summary>Its alternative is the one that applies when no other does, as after <c>:</c> or <c>_ =&gt;</c>.</summary>
    public bool IsInDefaultArm { get; init; }
}

/// <summary>
/// Cuts a class list into words, where the list is made of literal text, alternatives and unknown parts.
/// </summary>
internal sealed class ClassWords
{
    public const char Unknown = '\0';

    // Each conditional in a row doubles the ways in which a word can continue.
    private const int MaxOpenWords = 32;

    // Marks of HTML entities and of client-side templates, as in card--{{size}}.
    private static readonly char[] NotPlain = ['&', '{', '}', '<', '>', '$', '"', '\\', Unknown];

    private readonly List<ClassWord> _words = [];
    private readonly HashSet<TextSpan> _joined = [];

    private readonly List<TextSpan> _names = [];

    // The words that the next text may continue. Null stands for the gap between two.
    private List<ClassWord?> _open = [null];
    private int _branch;
    private int _branches;
    private bool _isInDefaultArm;

    /// <summary>The variables and methods whose text it takes, and whether that is only part of a class.</summary>
    public IEnumerable<(TextSpan Name, bool IsJoined)> Names => _names.Select(name => (name, _joined.Contains(name)));

    /// <summary>The names that are indexed, as in <c>Tones[kind]</c>, so that their values are the classes.</summary>
    public List<TextSpan> Tables { get; } = [];

    /// <summary>The arguments of the helpers that are called for text, as in <c>When(open, "menu--open")</c>.</summary>
    public List<TokenRange> HelperArguments { get; } = [];

    /// <param name="value">The text as the program has it.</param>
    /// <param name="typed">The text as it stands in the file, with quotes and escapes.</param>
    /// <param name="start">Where <paramref name="typed"/> stands.</param>
    public void AddText(string value, string typed, int start)
    {
        var searched = 0;
        for (var at = 0; at < value.Length; )
        {
            var end = at;
            while (end < value.Length && !value[end].IsClassSeparator())
            {
                end++;
            }

            if (end == at)
            {
                Close();
                at++;
                continue;
            }

            var word = value[at..end];
            var found = searched < 0 ? -1 : typed.IndexOf(word, searched, StringComparison.Ordinal);
            searched = found < 0 ? -1 : found + word.Length;
            Continue(word, found < 0 ? new TextSpan(start, typed.Length) : new TextSpan(start + found, word.Length));
            at = end;
        }
    }

    public void AddUnknown() => Continue(Unknown.ToString(), default);

    public void AddName(TextSpan name)
    {
        _names.Add(name);
        Continue(Unknown.ToString(), name);
    }

    /// <summary>Adds what one of the alternatives adds, not knowing which.</summary>
    public void AddEither<T>(IEnumerable<T> alternatives, Action<T> add, bool endsInDefault = false)
    {
        var (before, outer, outerIsDefault) = (_open, _branch, _isInDefaultArm);
        var arms = alternatives.ToList();
        List<ClassWord?> after = [];
        for (var i = 0; i < arms.Count; i++)
        {
            (_open, _branch) = ([.. before], ++_branches);
            _isInDefaultArm = endsInDefault && i > 0 && i == arms.Count - 1;
            add(arms[i]);
            after.AddRange(_open);
        }

        (_open, _branch, _isInDefaultArm) = ([.. after.Distinct()], outer, outerIsDefault);
        if (_open.Count is 0 or > MaxOpenWords)
        {
            AddUnknown();
            Close();
            AddUnknown();
        }
    }

    public List<ClassWord> Finish()
    {
        Close();
        if (_branches == 0)
        {
            return _words;
        }

        return
        [
            .. _words.Select(word => _joined.Contains(word.Span) ? word with { IsWhole = false } : word).Distinct(),
        ];
    }

    private void Continue(string text, TextSpan span)
    {
        for (var i = 0; i < _open.Count; i++)
        {
            if (_open[i] is { } word)
            {
                _joined.Add(word.Span);
                _joined.Add(span);
                _open[i] = word with
                {
                    Text = word.Text.Length > Limits.NameLength ? word.Text : word.Text + text,
                    IsWhole = false,
                };
            }
            else
            {
                _open[i] = new ClassWord(text, span, IsPlain(text), _branch) { IsInDefaultArm = _isInDefaultArm };
            }
        }
    }

    // A word that ends in a delimiter, such as card--, is only the start of a class.
    private static bool IsPlain(string text) => text.IndexOfAny(NotPlain) < 0 && text[^1] is not ('-' or '_');

    /// <summary>Ends the word, as a space does.</summary>
    public void Close()
    {
        foreach (var word in _open)
        {
            if (word is not null)
            {
                _words.Add(word);
            }
        }

        _open.Clear();
        _open.Add(null);
    }
}
