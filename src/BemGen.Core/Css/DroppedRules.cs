using BemGen.Css;

namespace BemGen.Css;

/// <summary>
/// Finds the rules of plain CSS that a browser drops. It reads all up to a <c>{</c> as that rule's selector, so a stray
/// piece before a rule spoils it. Each kind of fault is reported once for a file.
/// </summary>
internal sealed class DroppedRules(string text, SheetBuilder sheet)
{
    private const string LineComment = "CSS has no // comments";
    private const string Doubled = "CSS takes one @, and @@ is Razor's way to write it";

    private readonly HashSet<string> _reported = [];
    private (TextSpan Span, string Cause, string Cure)? _stray;

    /// <summary>Takes a statement that stands outside all blocks and opens none.</summary>
    public void SeeLoose(Statement statement)
    {
        var first = statement.IsEmpty ? ' ' : text[statement.Start];
        var isAtRule = first == '@' && text.At(statement.Start + 1) != '@';
        if (statement.Ending == Ending.EndOfFile || (isAtRule && statement.Ending == Ending.Semicolon))
        {
            return;
        }

        var start = new TextSpan(statement.Start, 2);
        var end = new TextSpan(CssText.SkipTrivia(text, statement.End, text.Length), 1);
        _stray ??=
            StartsWith(statement, "//") ? (start, LineComment, "Write /* */")
            : StartsWith(statement, "@@") ? (start, Doubled, "Take one out")
            : statement.Ending == Ending.CloseBrace ? (end, "This } closes nothing", "Take it out")
            : statement.IsEmpty ? (end, "This ; ends nothing", "Take it out")
            : (statement.Span, "This stands outside any rule", "Move it into one, or take it out");
    }

    /// <summary>Takes the prelude of a block that stands in no style rule.</summary>
    public void SeeRule(Statement prelude, bool isIgnored)
    {
        var fault = _stray;
        var start = prelude.Start;
        _stray = null;
        while (text.At(start) == '/' && text.At(start + 1) == '/')
        {
            fault ??= (new TextSpan(start, 2), LineComment, "Write /* */");
            start = CssText.SkipSpace(
                text,
                CssText.SkipComment(text, start, prelude.End, lineComments: true),
                prelude.End
            );
            if (start >= prelude.End)
            {
                // The rule itself is behind //, so losing it is what was meant.
                return;
            }
        }

        if (StartsWith(prelude, "@@"))
        {
            fault ??= (new TextSpan(start, 2), Doubled, "Take one out");
        }

        if (fault is var (span, cause, cure) && !isIgnored && _reported.Add(cause))
        {
            sheet.Report(
                ProblemKind.DroppedRule,
                span,
                $"{cause}, so the browser drops the rule '{RuleDoc.Quote(text[start..prelude.End])}'. {cure}"
            );
        }
    }

    public void SeeEnd()
    {
        if (_stray is var (span, cause, cure) && cause != LineComment)
        {
            sheet.Report(
                ProblemKind.StrayEnd,
                span,
                $"{cause}, so the browser drops the first rule of the next component in the bundle. {cure}"
            );
        }
    }

    private bool StartsWith(Statement statement, string mark) =>
        !statement.IsEmpty && text.HasAtIgnoreCase(statement.Start, mark);
}
