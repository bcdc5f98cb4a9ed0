using BemGen.Checks;
using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Edits;

/// <summary>A class attribute taken apart, where each part is sure to mean the same in a builder.</summary>
/// <param name="Classes">The literal ones, each with its condition.</param>
/// <param name="Mixes">Expressions that are surely strings, and stand between spaces.</param>
internal sealed record AttributeParts(List<WantedClass> Classes, List<string> Mixes)
{
    private static readonly string[] PureMarks = [".", "?.", "!", "==", "!=", "&&", "||", "<", ">", "<=", ">="];

    /// <summary>Whether an expression stands before a literal class, where a builder would put it last.</summary>
    public bool MovesMix { get; private set; }

    /// <summary>The conditional that is all of an attribute, if both of its branches are literals.</summary>
    public static Conditional? LoneChoice(Document document, AttributeValue value)
    {
        var tokens = document.Code;
        var isAll = value.Attribute.Code is [var code] && code.Length + 1 == value.Span.Length;
        var choice = isAll ? Conditional.TryParse(tokens, ExpressionIn(tokens, value.Attribute.Code[0])) : null;
        return
            choice is not null
            && LiteralClasses(tokens, choice.Then) is not null
            && LiteralClasses(tokens, choice.Otherwise) is not null
            ? choice
            : null;
    }

    public static AttributeParts? OfLiteral(TokenList tokens, TokenRange literal) =>
        LiteralClasses(tokens, literal) is { } names
            ? new AttributeParts([.. names.Select(name => new WantedClass(name))], [])
            : null;

    /// <summary>Null where a part is joined to another, or is code of which too little is known.</summary>
    public static AttributeParts? TryParse(Document document, AttributeValue value)
    {
        var code = value.Attribute.Code;
        bool IsLoneCode(ClassWord word) => word.Text == ClassWords.Unknown.ToString();
        if (!value.Words.All(word => word.IsWhole || IsLoneCode(word)))
        {
            return null;
        }

        var always = new Queue<ClassWord>(
            value.Words.Where(word => word.IsWhole && !code.Any(piece => piece.Contains(word.Span.Start)))
        );
        var parts = new AttributeParts([], []);
        foreach (var piece in code)
        {
            parts.AddLiterals(always, before: piece.Start);
            if (!parts.TryAdd(document, ExpressionIn(document.Code, piece)))
            {
                return null;
            }
        }

        parts.AddLiterals(always, before: int.MaxValue);
        return parts;
    }

    private static TokenRange ExpressionIn(TokenList tokens, TextSpan piece)
    {
        var from = tokens.IndexAt(piece.Start);
        while (tokens[from].Kind == TokenKind.Break && from < tokens.Count)
        {
            from++;
        }

        var range = tokens[from].Start < piece.End ? tokens.ExpressionAt(from) : default;
        return WithoutParentheses(tokens, range);
    }

    private static TokenRange WithoutParentheses(TokenList tokens, TokenRange range)
    {
        while (range.Count > 2 && tokens.Opens(range.From, '(') && tokens[range.From].Partner == range.To - 1)
        {
            range = tokens.Inside(range.From);
        }

        return range;
    }

    private static string[]? LiteralClasses(TokenList tokens, TokenRange range)
    {
        var isNothing =
            (range.Count == 1 && tokens.Is(range.From, "null"))
            || (range.Count == 3 && tokens.Is(range.To - 1, "Empty"));
        var text = isNothing ? "" : tokens.StringOf(range);
        return text is null || text.IndexOf('\\') >= 0 ? null : text.SplitClasses();
    }

    // True for a condition that can be written twice: it calls nothing and declares no variable.
    private static bool IsPure(TokenList tokens, TokenRange range) =>
        Enumerable
            .Range(range.From, range.Count)
            .All(at =>
                tokens[at].Kind switch
                {
                    TokenKind.Mark => Array.Exists(PureMarks, mark => tokens.Is(at, mark)),
                    TokenKind.Name => !tokens.IsName(at + 1),
                    _ => tokens[at].Group is '\0' or Token.String,
                }
            );

    private static bool IsDeclaredString(TokenList tokens, string name)
    {
        var declarations = Enumerable
            .Range(0, tokens.Count)
            .Where(at => tokens.Is(at, name) && (Assignments.IsDeclared(tokens, at) || tokens.Is(at + 1, "=>")))
            .ToList();
        bool IsString(int at) =>
            !tokens.Opens(at + 1, '(') && tokens.Is(tokens.Is(at - 1, "?") ? at - 2 : at - 1, "string");
        return declarations.Count > 0 && declarations.TrueForAll(IsString);
    }

    private void AddLiterals(Queue<ClassWord> words, int before)
    {
        while (words.Count > 0 && words.Peek().Span.Start < before)
        {
            MovesMix |= Mixes.Count > 0;
            Classes.Add(new WantedClass(words.Dequeue().Text));
        }
    }

    private bool TryAdd(Document document, TokenRange expression)
    {
        var tokens = document.Code;
        if (LiteralClasses(tokens, expression) is { } constant)
        {
            Classes.AddRange(constant.Select(name => new WantedClass(name)));
            return true;
        }

        if (
            expression.Count == 1
            && tokens.IsName(expression.From)
            && IsDeclaredString(tokens, tokens.TextOf(expression.From))
        )
        {
            Mixes.Add(tokens.TextOf(expression.From));
            return true;
        }

        return Conditional.TryParse(tokens, expression) is { } choice && TryAdd(document, choice);
    }

    private bool TryAdd(Document document, Conditional choice)
    {
        var tokens = document.Code;
        var range = WithoutParentheses(tokens, choice.Condition);
        var span = tokens.SpanOf(range);
        var condition = span.In(document.Text);

        // C# finds no extension method for a dynamic argument. A name such as @class is read without its @.
        var mayBeDynamic =
            condition.Contains("ViewBag")
            || document.Text.Contains("dynamic")
            || (condition.Contains("Model") && document.Kind == DocumentKind.View && !document.Text.Contains("@model"));
        if (
            mayBeDynamic
            || document.Text.At(span.Start - 1) == '@'
            || LiteralClasses(tokens, choice.Then) is not { } then
            || LiteralClasses(tokens, choice.Otherwise) is not { } otherwise
        )
        {
            return false;
        }

        // A class of both branches is always there.
        var common = then.Intersect(otherwise).ToList();
        (then, otherwise) = ([.. then.Except(common)], [.. otherwise.Except(common)]);
        if (then.Length + otherwise.Length != 1 && !IsPure(tokens, range))
        {
            return false;
        }

        Classes.AddRange(common.Select(name => new WantedClass(name)));

        var isName = Enumerable
            .Range(range.From, range.Count)
            .All(at => tokens.IsDot(at) || (tokens.IsName(at) && !tokens.IsName(at + 1)));
        Classes.AddRange(then.Select(name => new WantedClass(name, condition)));
        Classes.AddRange(otherwise.Select(name => new WantedClass(name, isName ? $"!{condition}" : $"!({condition})")));
        return true;
    }
}
