namespace BemGen.Css;

internal enum Ending
{
    OpenBrace,
    Semicolon,
    CloseBrace,
    EndOfFile,
}

/// <summary>A prelude or a declaration, trimmed, which may be empty, and what ends it.</summary>
internal readonly record struct Statement(int Start, int End, Ending Ending, TextSpan Comment)
{
    public bool IsEmpty => Start == End;

    public TextSpan Span => TextSpan.FromBounds(Start, End);
}

/// <summary>Gives a stylesheet's statements one by one, whether braces or indentation nest them.</summary>
internal abstract class StatementSource(string text, SheetBuilder sheet)
{
    public Definition? Definition => Comments.Definition;

    protected CommentReader Comments { get; } = new(text, sheet);

    protected string Text { get; } = text;

    protected SheetBuilder Sheet { get; } = sheet;

    public abstract Statement Next();

    public bool TakeIgnore() => Comments.TakeIgnore();

    /// <summary>Passes over the block that was just opened, with all that it holds.</summary>
    public void SkipBlock()
    {
        for (var depth = 1; depth > 0; )
        {
            depth += Next().Ending switch
            {
                Ending.OpenBrace => 1,
                Ending.CloseBrace => -1,
                Ending.EndOfFile => -depth,
                _ => 0,
            };
        }
    }

    public void SkipTooDeep(Statement opener)
    {
        Sheet.Report(
            ProblemKind.Unreadable,
            opener.Span,
            $"This rule is nested deeper than the limit of {Limits.Nesting} levels, so it was not read. Nest less"
        );
        SkipBlock();
    }
}
