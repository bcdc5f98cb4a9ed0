using System.Runtime.CompilerServices;
using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>The custom properties and animations of one stylesheet, outside its comments.</summary>
internal sealed class SheetMentions
{
    private static readonly ConditionalWeakTable<Sheet, SheetMentions> Known = new();

    private readonly string _text;
    private readonly Dictionary<int, TextSpan> _commentsByNext = [];

    private SheetMentions(Sheet sheet)
    {
        _text = sheet.Text;
        var hasAny = _text.Contains("--") || _text.Contains("animation") || _text.Contains("keyframes");
        All = hasAny ? NameMentions.In(WithoutComments(Dialects.FromPath(sheet.File.FullPath) != Dialect.Css)) : [];
    }

    public List<NameMention> All { get; }

    public static SheetMentions Of(Sheet sheet) => Known.GetValue(sheet, each => new SheetMentions(each));

    /// <summary>The comment above a mention, and its declaration if it is one.</summary>
    public RuleDoc DocOf(NameMention mention)
    {
        var start = mention.Span.Start;
        var before = _text.SkipBackWhile(start, CssText.IsSpace);
        var isRegistered = CssText.EndsWith(_text, 0, before, "@property");
        _commentsByNext.TryGetValue(isRegistered ? before - "@property".Length : start, out var comment);
        var doc = new RuleDoc(_text, comment);
        if (mention.Kind == MentionKind.Sets && !isRegistered)
        {
            var end = _text.IndexOfAny([';', '}', '\n'], start, Math.Min(Limits.NameLength, _text.Length - start));
            doc.AddDeclaration(_text, start, end < 0 ? mention.Span.End : end);
        }

        return doc;
    }

    private string WithoutComments(bool hasLineComments)
    {
        char[]? blanked = null;
        char[] marks = ['/', '"', '\''];
        for (var at = _text.IndexOfAny(marks); at >= 0; )
        {
            // The // of a URL starts no comment.
            var end =
                _text[at] == '/'
                    ? CssText.SkipComment(
                        _text,
                        at,
                        _text.Length,
                        hasLineComments && _text.At(at - 1) is not (':' or '(')
                    )
                    : CssText.SkipString(_text, at, _text.Length);
            if (_text[at] == '/' && end > at)
            {
                (blanked ??= _text.ToCharArray()).AsSpan(at, end - at).Fill(' ');
                Note(TextSpan.FromBounds(at, end));
            }

            at = _text.IndexOfAny(marks, Math.Min(Math.Max(end, at + 1), _text.Length));
        }

        return blanked is null ? _text : new string(blanked);
    }

    // A comment after a declaration on its line belongs to that one.
    private void Note(TextSpan comment)
    {
        var next = _text.SkipSpace(comment.End);
        var isTrailing =
            _text.At(_text.SkipBackWhile(comment.Start, c => c is ' ' or '\t') - 1) == ';'
            && _text.SkipLine(comment.End) < next;
        if (!isTrailing)
        {
            // A description and a bem-name may stand one above the other.
            var hasEarlier = _commentsByNext.TryGetValue(comment.Start, out var earlier);
            var both = TextSpan.FromBounds(earlier.Start, comment.End);
            _commentsByNext[next] = hasEarlier && NameDirective.IsIn(_text, both) ? both : comment;
        }
    }
}
