using BemGen.Naming;

namespace BemGen.Code;

/// <summary>An argument that spells part of a class.</summary>
/// <param name="Span">Where it is typed; for a literal, without its quotes.</param>
/// <param name="InClass">The part of the class that it gives.</param>
/// <param name="IsLiteral">Whether it can be edited in place.</param>
internal readonly record struct BuiltWord(TextSpan Span, TextSpan InClass, bool IsLiteral);

/// <summary>A class that a <c>BemBuilder</c> makes.</summary>
/// <param name="Class">
/// With <see cref="ClassWords.Unknown"/> for what is not constant; for a key, without its value.
/// </param>
/// <param name="Owner">The block or element that the call was made on; null for a block.</param>
/// <param name="Words">The arguments that spell it.</param>
internal sealed record BuiltClass(string Class, string? Owner, IReadOnlyList<BuiltWord> Words)
{
    public bool IsElement { get; init; }

    /// <summary>Its value is not constant.</summary>
    public bool IsKey { get; init; }

    public bool IsWhole => Class.IndexOf(ClassWords.Unknown) < 0;
}

/// <summary>Finds the classes that calls on a <c>BemBuilder</c> make.</summary>
internal sealed class BuilderCalls(TokenList tokens, BuilderOrigin origin)
{
    private const int MaxAlternatives = 64;

    private static readonly string Unknown = ClassWords.Unknown.ToString();

    public static bool KeepsBuilder(string method) =>
        method is "Element" or "Modifier" or "Modifiers" or "ToggleModifier" or "RemoveModifier" or "Mix" or "MixFrom";

    public static IEnumerable<BuiltClass> FindClasses(
        TokenList tokens,
        Func<string, IEnumerable<TokenList>> filesOfType
    )
    {
        var mayHaveAny =
            tokens.Count > 0
            && (
                tokens.Text.Contains("BemBuilder")
                || tokens.Text.Contains(".Element(")
                || tokens.Text.Contains("Modifier")
            );
        var calls = new BuilderCalls(tokens, new BuilderOrigin(filesOfType));
        return mayHaveAny ? Enumerable.Range(0, tokens.Count).Where(tokens.IsName).SelectMany(calls.At) : [];
    }

    private IEnumerable<BuiltClass> At(int name)
    {
        if (tokens.Is(name, "new"))
        {
            return BlockAt(name);
        }

        var makesClass =
            tokens.Is(name, "Element")
            || tokens.Is(name, "Modifier")
            || tokens.Is(name, "Modifiers")
            || tokens.Is(name, "ToggleModifier")
            || tokens.Is(name, "RemoveModifier");
        if (!makesClass || !tokens.IsDot(name - 1) || tokens.Arguments(name + 1) is not [_, ..] arguments)
        {
            return [];
        }

        var start = tokens.ChainStart(name);
        var entity = origin.EntityOf(
            new CodeRange(tokens, new TokenRange(tokens.Is(start - 1, "new") ? start - 1 : start, name - 1))
        );
        var takesList = tokens.Is(name, "Modifiers");
        var names = (takesList ? arguments : arguments.Take(1)).SelectMany(Alternatives);
        var value =
            !takesList && arguments is [_, var second, ..] && tokens.Is(name, "Modifier") ? second : (TokenRange?)null;
        return names.SelectMany(each => Classes(entity, tokens.Is(name, "Element"), each, value));
    }

    private IEnumerable<BuiltClass> BlockAt(int keyword)
    {
        var open = keyword + 1;
        while (tokens.IsName(open) || tokens.IsDot(open))
        {
            open++;
        }

        var creation = new CodeRange(tokens, new TokenRange(keyword, tokens.Next(open)));
        if (
            BuilderOrigin.Creation(creation, "BemBuilder") is not [var name, ..]
            || origin.EntityOf(creation) is not { } entity
        )
        {
            return [];
        }

        return
        [
            new BuiltClass(entity.Parts.Block, null, [Word(name, entity.Prefix.Length, entity.Parts.Block.Length)]),
        ];
    }

    private IEnumerable<BuiltClass> Classes(BuiltEntity? entity, bool isElement, TokenRange name, TokenRange? value)
    {
        var text = tokens.Is(name.From, "null") ? "" : origin.TextOf(new CodeRange(tokens, name))?.Trim();
        if (text == "" || (entity is null && text is null))
        {
            return [];
        }

        if (entity is null)
        {
            return [new BuiltClass(Unknown + KebabCase.From(text ?? ""), null, []) { IsKey = value is not null }];
        }

        var grammar = entity.Grammar;
        var word = text is null ? Unknown : entity.Word(text);
        var owner = isElement ? entity.Parts.Block : grammar.Format(entity.Parts);
        var plain = owner + (isElement ? grammar.ElementDelimiter : grammar.ModifierDelimiter) + word;
        var named = new BuiltClass(plain, owner, [Word(name, plain.Length - word.Length, plain.Length)])
        {
            IsElement = isElement,
        };
        return value is { } given ? Alternatives(given).SelectMany(each => WithValue(named, each, grammar)) : [named];
    }

    private IEnumerable<BuiltClass> WithValue(BuiltClass named, TokenRange value, NameGrammar grammar)
    {
        var text =
            value.Count == 1 && tokens[value.From].Kind == TokenKind.Number
                ? tokens.TextOf(value.From)
                : tokens.StringOf(value)?.Trim();
        if (text is null)
        {
            // The argument may be a condition or a value. Treating it as a key gives the right verdict for both.
            return [named with { IsKey = !tokens.Is(value.From, "true") && !tokens.Is(value.From, "when") }];
        }

        var whole = named.Class + grammar.ValueDelimiter + text;
        return text.Length == 0
            ? []
            :
            [
                named with
                {
                    Class = whole,
                    Words = [named.Words[0], Word(value, whole.Length - text.Length, whole.Length)],
                },
            ];
    }

    private BuiltWord Word(TokenRange argument, int start, int end)
    {
        var literal = tokens.PlainString(argument);
        return new BuiltWord(
            literal is { } text ? tokens[text].Span : tokens.SpanOf(argument),
            TextSpan.FromBounds(start, end),
            literal is not null
        );
    }

    private IEnumerable<TokenRange> Alternatives(TokenRange argument)
    {
        var pending = new Stack<TokenRange>([argument]);
        for (var steps = 0; pending.Count > 0 && steps < MaxAlternatives; steps++)
        {
            var range = pending.Pop();
            if (Conditional.TryParse(tokens, range) is { } conditional)
            {
                pending.Push(conditional.Otherwise);
                pending.Push(conditional.Then);
            }
            else if (range.Count > 0)
            {
                yield return range;
            }
        }
    }
}
