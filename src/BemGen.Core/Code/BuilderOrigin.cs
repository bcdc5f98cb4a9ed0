using BemGen.Naming;

namespace BemGen.Code;

/// <summary>The block or element that a <c>BemBuilder</c> stands for, with the options that spell its names.</summary>
internal sealed record BuiltEntity(NameGrammar Grammar, bool IsKebab, string Prefix, NameParts Parts)
{
    public string Word(string name) => IsKebab ? KebabCase.From(name) : name;
}

/// <summary>An expression, in the file that it stands in.</summary>
internal readonly record struct CodeRange(TokenList Tokens, TokenRange Range);

/// <summary>
/// Follows a <c>BemBuilder</c> back to its constructor, through calls and through variables that cannot come to mean
/// another.
/// </summary>
/// <param name="filesOfType">The files that may declare a type of this name.</param>
internal sealed class BuilderOrigin(Func<string, IEnumerable<TokenList>> filesOfType)
{
    // This also stops cyclic field initializers.
    private const int MaxSteps = 200;

    private readonly Dictionary<TokenList, ILookup<string, int>> _names = [];
    private int _steps;

    /// <summary>Null where any part of the way is not constant.</summary>
    public BuiltEntity? EntityOf(CodeRange builder)
    {
        _steps = 0;
        return Follow(builder);
    }

    /// <summary>
    /// The arguments of <c>new</c> with this type, written out or taken from the variable; null for any other
    /// expression.
    /// </summary>
    public static List<TokenRange>? Creation(CodeRange code, string type)
    {
        var (tokens, (from, to)) = code;
        var after = from + 1;
        while (tokens.IsName(after) || tokens.IsDot(after) || tokens.Is(after, "::"))
        {
            after++;
        }

        var isTargetTyped = after == from + 1 && (type != "BemBuilder" || IsDeclaredAs(tokens, from, type));
        var end = tokens.Opens(after, '(') ? tokens.Next(after) : after;
        var isAll = (tokens.Opens(end, '{') ? tokens.Next(end) : end) == to;
        var hasType = isTargetTyped || tokens.Is(after - 1, type);
        return tokens.Is(from, "new") && isAll && hasType ? tokens.Arguments(after) : null;
    }

    /// <summary>The text of a literal, or of a constant.</summary>
    public string? TextOf(CodeRange code) => Source(code) is var (tokens, range) ? tokens.StringOf(range) : null;

    private static bool IsDeclaredAs(TokenList tokens, int value, string type)
    {
        var name = tokens.Closes(value - 2, '{') ? tokens[value - 2].Partner - 1 : value - 2;
        return tokens.Is(name - 1, type);
    }

    private BuiltEntity? Follow(CodeRange builder)
    {
        if (Source(builder) is not { } source)
        {
            return null;
        }

        var (tokens, range) = source;
        if (Creation(source, "BemBuilder") is [var block, ..] arguments)
        {
            var plain = new BuiltEntity(NameGrammar.TwoDashes, false, "", default);
            var options = arguments is [_, var given] ? Configure(plain, new CodeRange(tokens, given)) : plain;
            return options is not null && TextOf(new CodeRange(tokens, block)) is { } name
                ? options with
                {
                    Parts = new NameParts(options.Prefix + options.Word(name)),
                }
                : null;
        }

        var method = tokens[range.To - 1].Partner - 1;
        if (
            !tokens.Closes(range.To - 1, '(')
            || method <= range.From
            || !tokens.IsDot(method - 1)
            || !BuilderCalls.KeepsBuilder(tokens.TextOf(method))
        )
        {
            return null;
        }

        var entity = Follow(new CodeRange(tokens, range with { To = method - 1 }));
        if (entity is null || !tokens.Is(method, "Element"))
        {
            return entity;
        }

        var element = tokens.Arguments(method + 1) is [var argument] ? TextOf(new CodeRange(tokens, argument)) : null;
        return element is null ? null : entity with { Parts = new NameParts(entity.Parts.Block, entity.Word(element)) };
    }

    private BuiltEntity? Configure(BuiltEntity plain, CodeRange options)
    {
        if (
            Source(options) is not { } source
            || (Creation(source, "BemOptions") is null && !source.Tokens.Is(source.Range.From, "null"))
        )
        {
            return null;
        }

        var (tokens, last) = (source.Tokens, source.Range.To - 1);
        BuiltEntity? entity = plain;
        foreach (var option in tokens.Closes(last, '{') ? tokens.Split(tokens.Inside(tokens[last].Partner), ",") : [])
        {
            var value = new CodeRange(tokens, option with { From = option.From + 2 });
            entity = entity is null
                ? null
                : (tokens.TextOf(option.From), tokens.TextOf(value.Range.From)) switch
                {
                    ("Naming", _) => Grammar(value) is { } grammar ? entity with { Grammar = grammar } : null,
                    ("Prefix", _) => TextOf(value) is { } prefix ? entity with { Prefix = prefix } : null,
                    ("KebabCase", ("true" or "false") and var given) => entity with { IsKebab = given == "true" },
                    ("Strict" or "ClassMap", _) => entity,
                    _ => null,
                };
        }

        return entity;
    }

    private NameGrammar? Grammar(CodeRange naming)
    {
        if (Source(naming) is not { } source)
        {
            return null;
        }

        var (tokens, range) = source;
        if (tokens.Is(range.To - 3, "BemNaming") && tokens.IsName(range.To - 1))
        {
            return NameGrammar
                .Presets.FirstOrDefault(preset => preset.Name == KebabCase.From(tokens.TextOf(range.To - 1)))
                .Grammar;
        }

        var delimiters = Creation(source, "BemNaming")
            ?.Take(3)
            .Select(tokens.StringOf)
            .Where(NameGrammar.IsDelimiter)
            .ToList();
        return delimiters is [{ } element, { } modifier, { } value] && element != modifier
            ? new NameGrammar(element, modifier, value)
            : null;
    }

    /// <summary>The expression itself, or what the variable that it names was given.</summary>
    private CodeRange? Source(CodeRange code)
    {
        while (++_steps < MaxSteps)
        {
            var (tokens, range) = code;
            var isLocal = range.Count == 1 || (range.Count == 3 && tokens.Is(range.From, "this"));
            var isMember = range.Count == 3 && tokens.IsName(range.From) && tokens.IsDot(range.From + 1);
            var earlier =
                !tokens.IsName(range.To - 1) ? null
                : isLocal ? Initializer(tokens, tokens.TextOf(range.To - 1), range.From)
                : isMember ? Member(tokens.TextOf(range.From), tokens.TextOf(range.To - 1))
                : null;
            if (earlier is not { } found)
            {
                return code;
            }

            code = found;
        }

        return null;
    }

    private CodeRange? Member(string type, string name) =>
        char.IsUpper(type[0])
        && filesOfType(type).Select(tokens => Initializer(tokens, name, use: null)).OfType<CodeRange>().ToList()
            is [var only]
            ? only
            : null;

    private CodeRange? Initializer(TokenList tokens, string name, int? use)
    {
        var names = _names.GetOrAdd(tokens, all =>
            Enumerable.Range(0, all.Count).Where(all.IsName).ToLookup(all.TextOf)
        );
        var mentions = names[name]
            .Take(MaxSteps * 5)
            .Where(at => !tokens.IsDot(at - 1) || tokens.Is(at - 2, "this"))
            .ToList();
        var declarations = mentions.FindAll(at =>
            Assignments.IsDeclared(tokens, at) && (use is not { } place || IsInScope(tokens, at, place))
        );

        // The innermost one hides the others; a parameter has no value to follow.
        var declared = declarations.OrderByDescending(at => tokens[at].Parent).DefaultIfEmpty(-1).First();
        var isRewritten = mentions.Exists(at =>
            !Assignments.IsDeclared(tokens, at) && IsInScope(tokens, declared, at) && Changes(tokens, at)
        );
        var isAmbiguous = use is null && declarations.Count > 1;
        if (declared < 0 || isRewritten || isAmbiguous || !IsSettled(tokens, declared))
        {
            return null;
        }

        return Assignments.At(tokens, declared).ToList() is [var value] ? new CodeRange(tokens, value) : null;
    }

    // A parameter, a method and a property that can be set or overridden have no one value.
    private static bool IsSettled(TokenList tokens, int declared)
    {
        var canBeSet =
            tokens.Opens(declared + 1, '{')
            && (
                tokens.Find(tokens.Inside(declared + 1), "set") >= 0
                || tokens.Find(tokens.Inside(declared + 1), "init") >= 0
            );
        var isOpenField =
            (tokens.Is(declared - 2, "public") || tokens.Is(declared - 2, "protected")) && tokens.Is(declared + 1, "=");
        var isParameter = tokens.Opens(tokens[declared].Parent, '(');
        var isMethod = tokens.Opens(declared + 1, '(');
        var isVirtual = tokens.Is(declared - 2, "virtual");
        return !(isParameter || isMethod || isVirtual || canBeSet || isOpenField);
    }

    // A parameter's scope goes on to the end of the body after its list.
    private static bool IsInScope(TokenList tokens, int declared, int use)
    {
        var group = tokens[declared].Parent;
        if (group < 0)
        {
            return true;
        }

        var after = tokens.Next(group);
        var end =
            !tokens.Opens(group, '(') ? after
            : tokens.Opens(after, '{') ? tokens.Next(after)
            : tokens.ExpressionAt(after).To;
        return group < use && use < end;
    }

    // b = b.Modifier("x") leaves the entity as it is; any other write may not.
    private static bool Changes(TokenList tokens, int name)
    {
        if (!tokens.Is(name + 1, "="))
        {
            return tokens.Is(name - 1, "ref") || tokens.Is(name - 1, "out") || tokens.Is(name + 1, "=>");
        }

        var value = tokens.ExpressionAt(name + 2);
        return !tokens.Is(value.From, tokens.TextOf(name))
            || !tokens.IsDot(value.From + 1)
            || tokens.Find(value, "Element") >= 0;
    }
}
