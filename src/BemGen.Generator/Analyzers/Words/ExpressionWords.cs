using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BemGen.Analyzers.Words;

/// <summary>Finds the text that a C# expression yields. A literal that is compared, or passed to a method, is none of it.</summary>
internal sealed class ExpressionWords(ClassWords words, int offset, Func<ExpressionSyntax, string?>? constant)
{
    private const int MaxDepth = 48;

    // The C# parser backtracks, so deep brackets can take it very long.
    private const int MaxLength = 8000;
    private const int MaxBrackets = 12;

    /// <summary>For C# in markup, which stands at <paramref name="offset"/> of its file.</summary>
    public static void Add(ClassWords words, string code, int offset)
    {
        if (code is ['(', ..] && code.IndexOf('"') >= 0 && IsSimpleEnough(code) && SyntaxFactory.ParseExpression(code) is { ContainsDiagnostics: false } expression)
        {
            new ExpressionWords(words, offset, null).Add(expression, 0);
        }
        else
        {
            words.AddUnknown();
        }
    }

    /// <summary>With a model, constants count as their text.</summary>
    public static List<ClassWord> Of(ExpressionSyntax expression, SemanticModel? model, CancellationToken cancellation)
    {
        string? Constant(ExpressionSyntax part) => model?.GetConstantValue(part, cancellation).Value as string;
        var words = new ClassWords();
        new ExpressionWords(words, 0, Constant).Add(expression, 0);
        var found = words.Finish();
        if (found.TrueForAll(word => word.IsWhole) || Constant(expression) is not { } joined)
        {
            return found;
        }

        words = new ClassWords();
        words.AddText(joined, Blank(expression), expression.SpanStart);
        return words.Finish();
    }

    // No word is found in it, so each gets the span of the whole expression.
    private static string Blank(ExpressionSyntax expression) => new(' ', expression.Span.Length);

    private static bool IsSimpleEnough(string code)
    {
        var depth = 0;
        return code.Length <= MaxLength && code.All(c => (depth += c is '(' or '[' or '{' or '<' ? 1 : c is ')' or ']' or '}' or '>' && depth > 0 ? -1 : 0) <= MaxBrackets);
    }

    private static Stack<ExpressionSyntax> Operands(ExpressionSyntax sum)
    {
        var operands = new Stack<ExpressionSyntax>();
        for (; sum is BinaryExpressionSyntax binary && binary.IsKind(SyntaxKind.AddExpression); sum = binary.Left)
        {
            operands.Push(binary.Right);
        }

        operands.Push(sum);
        return operands;
    }

    private void Add(ExpressionSyntax expression, int depth)
    {
        void Inner(ExpressionSyntax inner) => Add(inner, depth + 1);
        switch (depth > MaxDepth ? null : expression)
        {
            case LiteralExpressionSyntax { Token.Value: string or char } literal:
                AddToken(literal.Token, literal.Token.ValueText);
                break;
            case LiteralExpressionSyntax { Token.Value: null } or ThrowExpressionSyntax or MemberAccessExpressionSyntax { Name.Identifier.Text: "Empty" }:
                break;
            case ParenthesizedExpressionSyntax parenthesized:
                Inner(parenthesized.Expression);
                break;
            case CastExpressionSyntax cast:
                Inner(cast.Expression);
                break;
            case ConditionalExpressionSyntax conditional:
                words.AddEither([conditional.WhenTrue, conditional.WhenFalse], Inner);
                break;
            case SwitchExpressionSyntax choice:
                words.AddEither(choice.Arms.Select(arm => arm.Expression), Inner);
                break;
            case BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.CoalesceExpression):
                words.AddEither([binary.Left, binary.Right], Inner);
                break;
            case BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.AddExpression):
                Operands(binary).ToList().ForEach(Inner);
                break;
            case InterpolatedStringExpressionSyntax interpolated:
                AddContents(interpolated, Inner);
                break;
            case IdentifierNameSyntax or MemberAccessExpressionSyntax when constant?.Invoke(expression) is { } value:
                words.AddText(value, Blank(expression), offset + expression.SpanStart);
                break;
            default:
                words.AddUnknown();
                break;
        }
    }

    private void AddContents(InterpolatedStringExpressionSyntax interpolated, Action<ExpressionSyntax> addHole)
    {
        foreach (var content in interpolated.Contents)
        {
            if (content is InterpolatedStringTextSyntax text)
            {
                AddToken(text.TextToken, text.TextToken.ValueText);
            }
            else if (content is InterpolationSyntax hole)
            {
                addHole(hole.Expression);
            }
        }
    }

    private void AddToken(SyntaxToken token, string value) => words.AddText(value, token.Text, offset + token.SpanStart);
}
