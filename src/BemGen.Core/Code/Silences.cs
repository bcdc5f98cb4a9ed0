namespace BemGen.Code;

/// <summary>The parts of a file in which its author asked for no report.</summary>
internal sealed class Silences
{
    private readonly List<(TextSpan Span, string? Id)> _spans = [];
    private readonly Dictionary<string, int> _disabledSince = [];

    /// <summary>Set by <c>bem-ignore-file</c>.</summary>
    public bool IsWholeFile { get; private set; }

    /// <summary>Each <c>bem-ignore</c> comment, with the text that it silences.</summary>
    public List<(TextSpan Comment, TextSpan Silenced)> Comments { get; } = [];

    /// <summary>
    /// Obeys the comment whose text starts at <paramref name="body"/>, and says whether it silences what comes next.
    /// </summary>
    public bool ReadComment(string text, int body)
    {
        var word = text.SkipSpace(body);
        bool Says(string directive) =>
            text.HasAtIgnoreCase(word, directive)
            && text.SkipIdentifier(word + directive.Length) == word + directive.Length;
        IsWholeFile |= Says("bem-ignore-file");
        return Says("bem-ignore") && !Says("bem-ignore-file");
    }

    /// <summary>Obeys a line such as <c>#pragma warning disable BEM101</c>.</summary>
    public void ReadPragma(string line, int position)
    {
        if (
            line.Split('/')[0].Replace(',', ' ').TrimStart('#').Words()
            is not ["pragma", "warning", var action, ..] words
        )
        {
            return;
        }

        List<string> ids = [.. words.Skip(3)];
        if (action == "disable")
        {
            foreach (var id in ids.DefaultIfEmpty(""))
            {
                _disabledSince.GetOrAdd(id, _ => position);
            }

            return;
        }

        foreach (
            var (id, since) in _disabledSince.Where(disabled => ids.Count == 0 || ids.Contains(disabled.Key)).ToList()
        )
        {
            _disabledSince.Remove(id);
            Add(TextSpan.FromBounds(since, position), id.Length == 0 ? null : id);
        }
    }

    public void AddComment(TextSpan comment, TextSpan silenced)
    {
        Comments.Add((comment, silenced));
        Add(silenced);
    }

    public void Add(TextSpan span, string? id = null) => _spans.Add((span, id));

    public bool Covers(string id, int position)
    {
        var isInSpan = _spans.Exists(silence => silence.Span.Contains(position) && (silence.Id ?? id) == id);
        bool IsDisabled(string key) => _disabledSince.TryGetValue(key, out var since) && since <= position;
        return IsWholeFile || isInSpan || IsDisabled(id) || IsDisabled("");
    }
}
