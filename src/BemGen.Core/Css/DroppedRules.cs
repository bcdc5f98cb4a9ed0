namespace BemGen.Css;

/// <summary>What a block of plain CSS holds, which decides how a browser recovers from a fault in it.</summary>
internal enum Contents
{
    /// <summary>Rules alone, as at the top of a file or in an <c>@media</c> there. A <c>;</c> ends none of them.</summary>
    Rules,

    /// <summary>Declarations and nested rules.</summary>
    Styles,

    /// <summary>Whatever another at-rule holds, which a tool may give a meaning.</summary>
    Unknown,
}

/// <summary>
/// Finds the rules of plain CSS that a browser drops, by the recovery of CSS Syntax 3: all from the end of one rule to the
/// next <c>{</c> is a selector list, and must be a valid one. Each cause is reported once for a file.
/// </summary>
internal sealed class DroppedRules(string text, SheetBuilder sheet)
{
    private const string TakeOut = "Take it out";
    private const string WriteComment = "Write /* */";

    /// <summary>The pieces that have a better message than the general one.</summary>
    private static readonly (string Piece, string Cause, string Cure)[] KnownPieces =
    [
        ("//", "CSS has no // comments", WriteComment),
        ("@*", "CSS has no @* *@ comments", WriteComment),
        ("*@", "CSS has no @* *@ comments", WriteComment),
        ("-->", "CSS has no <!-- --> comments", WriteComment),
        ("@@", "CSS takes one @, and @@ is Razor's way to write it", "Take one out"),
        ("*/", "This */ ends no comment", TakeOut),
        ("<", "A stylesheet can hold no HTML tag", TakeOut),
        ("{", "This { has no selector", "Add one"),
        ("}", "This } closes nothing", TakeOut),
        (";", "This ; ends nothing", TakeOut),
        (",", "This comma lacks a selector on one side", TakeOut),
    ];

    private readonly HashSet<string> _reported = [];

    /// <summary>The first fault since the last rule ended.</summary>
    private Fault? _stray;

    /// <summary>Takes a statement that opens no block.</summary>
    public void SeeLoose(Statement statement, Contents contents, bool isAtTop)
    {
        var endsBlock = statement.Ending == Ending.CloseBrace && !isAtTop;
        if (contents != Contents.Rules || endsBlock)
        {
            _stray = null;
            return;
        }

        var start = isAtTop ? SkipHtmlCommentMarks(statement) : statement.Start;
        if (statement.Ending == Ending.EndOfFile || (IsAtRule(start) && statement.Ending == Ending.Semicolon))
        {
            return;
        }

        var terminator = CssText.SkipTrivia(text, statement.End, text.Length);
        _stray ??= KnownFault(start < statement.End ? start : terminator)
            ?? new Fault(statement.Span, "This stands outside any rule", "Move it into one, or take it out");
    }

    /// <summary>Takes the prelude of a block.</summary>
    public void SeeRule(Statement prelude, Contents contents, bool isAtTop, bool isIgnored)
    {
        var start = isAtTop ? SkipHtmlCommentMarks(prelude) : prelude.Start;
        var fault = _stray ?? (contents == Contents.Unknown ? null : FaultOf(start, prelude.End, contents));
        _stray = null;
        while (start < prelude.End && text.HasAtIgnoreCase(start, "//"))
        {
            start = CssText.SkipSpace(
                text,
                CssText.SkipComment(text, start, prelude.End, lineComments: true),
                prelude.End
            );
        }

        // Where the rule itself is behind //, losing it is what was meant.
        var isCommentedOut = start >= prelude.End && !prelude.IsEmpty;
        if (fault is not null && !isCommentedOut && !isIgnored && _reported.Add(fault.Cause))
        {
            var rule = RuleDoc.Quote(text[start..Math.Max(start, prelude.End)]);
            sheet.Report(
                ProblemKind.DroppedRule,
                fault.Span,
                $"{fault.Cause}, so the browser drops the rule '{rule}'. {fault.Cure}"
            );
        }
    }

    /// <param name="unclosed">The selector of a rule that is never closed, and has taken in the rules after it.</param>
    public void SeeEnd(TextSpan? unclosed)
    {
        if (unclosed is { } span)
        {
            sheet.Report(
                ProblemKind.DroppedRule,
                span,
                "This rule is never closed, so the rules after it count as nested in it. Add its }"
            );
        }
        else if (_stray is not null && !text.HasAtIgnoreCase(_stray.Span.Start, "//"))
        {
            sheet.Report(
                ProblemKind.StrayEnd,
                _stray.Span,
                $"{_stray.Cause}, so the browser drops the first rule of the next component in the bundle. {_stray.Cure}"
            );
        }
    }

    private Fault? FaultOf(int start, int end, Contents contents)
    {
        if (IsAtRule(start))
        {
            var name = TextSpan.FromBounds(start, CssText.SkipName(text, start + 1, end));
            return AtRules.TakesNoBlock(text, start, end)
                ? new Fault(name, $"This {name.In(text)} lacks its ;", "Add it")
                : null;
        }

        var list = TextSpan.FromBounds(start, Math.Max(start, end));
        if (SelectorGrammar.FirstFault(text, list, isNested: contents == Contents.Styles) is not { } at)
        {
            return null;
        }

        var piece = TextSpan.FromBounds(
            at,
            text[at] == '[' ? Prelude.Skip(text, at, end) : Math.Max(CssText.SkipName(text, at + 1, end), at + 1)
        );
        return KnownFault(at)
            ?? new Fault(piece, $"'{RuleDoc.Quote(piece.In(text))}' cannot stand here in a selector", "Correct it");
    }

    private Fault? KnownFault(int at) =>
        KnownPieces
            .Where(known => text.HasAtIgnoreCase(at, known.Piece))
            .Select(known => new Fault(new TextSpan(at, known.Piece.Length), known.Cause, known.Cure))
            .FirstOrDefault();

    private bool IsAtRule(int start) =>
        text.At(start) == '@' && start + 1 < text.Length && CssText.StartsIdent(text, start + 1, text.Length);

    // Between the rules at the top of a file, a browser passes over these two.
    private int SkipHtmlCommentMarks(Statement statement)
    {
        var at = statement.Start;
        while (at < statement.End && (text.HasAtIgnoreCase(at, "<!--") || text.HasAtIgnoreCase(at, "-->")))
        {
            at = CssText.SkipTrivia(text, at + (text[at] == '<' ? "<!--" : "-->").Length, statement.End);
        }

        return at;
    }

    private sealed record Fault(TextSpan Span, string Cause, string Cure);
}
