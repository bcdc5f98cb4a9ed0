using BemGen.Frameworks;

namespace BemGen.Code;

/// <summary>
/// Finds the text that an expression yields. A literal that is compared, or passed to another method, is none of it.
/// </summary>
/// <param name="tokens">The code.</param>
/// <param name="words">Gets the text.</param>
/// <param name="taken">Gets the text tokens that were read.</param>
/// <param name="isSelector">The text is a CSS selector, and not a list of classes.</param>
internal sealed class ValueReader(TokenList tokens, ClassWords words, HashSet<int> taken, bool isSelector = false)
{
    private const int MaxDepth = 48;

    // Methods that do not change which classes a text or a list has.
    private static readonly HashSet<string> Harmless =
    [
        "Trim",
        "TrimEnd",
        "TrimStart",
        "ToString",
        "Where",
        "ToArray",
        "ToList",
        "Distinct",
        "trim",
        "filter",
    ];

    // Their arguments are keys or patterns, and never the classes that they give.
    private static readonly HashSet<string> Searches =
    [
        "Equals",
        "Contains",
        "ContainsKey",
        "StartsWith",
        "EndsWith",
        "IndexOf",
        "Replace",
        "Split",
        "replace",
        "includes",
    ];

    private int _depth;

    /// <summary>Adds any one value of a dictionary or an object, and none of its keys.</summary>
    public void AddTable(TokenRange table)
    {
        var open = tokens[table.To - 1].Partner;
        if (!tokens.Closes(table.To - 1, '{') || open < table.From)
        {
            Add(tokens.Closes(table.To - 1, '[') && open == table.From ? table : default);
            return;
        }

        TokenRange ValueOf(TokenRange entry) =>
            tokens.Opens(entry.From, '{')
                ? tokens.Split(tokens.Inside(entry.From), ",").LastOrDefault()
                : entry with
                {
                    From = Math.Max(tokens.Find(entry, tokens.IsScript ? ":" : "=") + 1, entry.From),
                };

        words.AddEither(tokens.Split(tokens.Inside(open), ",").Select(ValueOf), Add);
    }

    public void Add(TokenRange range)
    {
        if (range.Count <= 0)
        {
            return;
        }

        if (++_depth > MaxDepth)
        {
            words.AddUnknown();
        }
        else if (!AddChoice(range) && !AddSum(range))
        {
            AddOperand(range);
        }

        _depth--;
    }

    private bool AddChoice(TokenRange range)
    {
        var arrow = tokens.Next(range.From);
        if (arrow < range.To && tokens.Is(arrow, "=>"))
        {
            var results = tokens.Opens(arrow + 1, '{')
                ? Assignments.InBody(tokens, arrow + 1)
                : [range with { From = arrow + 1 }];
            words.AddEither(results, Add, endsInDefault: true);
            return true;
        }

        if (Conditional.TryParse(tokens, range) is { } conditional)
        {
            words.AddEither([conditional.Then, conditional.Otherwise], Add, endsInDefault: true);
            return true;
        }

        var choices = tokens.Split(range, tokens.IsScript && tokens.Find(range, "||") >= 0 ? "||" : "??");
        if (choices.Count == 1 && tokens.IsScript && tokens.Split(range, "&&") is [_, .., var last])
        {
            choices = [last, default];
        }

        if (choices.Count > 1)
        {
            words.AddEither(choices, Add);
        }

        return choices.Count > 1;
    }

    private bool AddSum(TokenRange range)
    {
        var operands = tokens.Split(range, "+");
        if (operands.Count < 2)
        {
            return false;
        }

        if (tokens.Find(range, "==") >= 0 || tokens.Find(range, "!=") >= 0 || tokens.Find(range, "===") >= 0)
        {
            words.AddUnknown();
        }
        else if (
            !isSelector
            && operands.TrueForAll(operand => tokens.PlainString(operand) is not null)
            && JoinsWords(operands)
        )
        {
            AddConstant(operands, tokens.SpanOf(range));
        }
        else
        {
            operands.ForEach(Add);
        }

        return true;
    }

    private bool JoinsWords(List<TokenRange> literals) =>
        literals
            .Zip(literals.Skip(1), (left, right) =>
                !char.IsWhiteSpace(tokens.ValueOf(left.From + 1)[^1])
                && !char.IsWhiteSpace(tokens.ValueOf(right.From + 1)[0])
            )
            .Contains(true);

    // The joined words stand nowhere in the text, so each gets the span of the whole sum.
    private void AddConstant(List<TokenRange> literals, TextSpan span)
    {
        taken.UnionWith(literals.Select(literal => literal.From + 1));
        words.AddText(
            string.Concat(literals.Select(literal => tokens.ValueOf(literal.From + 1))),
            new string(' ', span.Length),
            span.Start
        );
    }

    private void AddOperand(TokenRange range)
    {
        var (first, last) = (range.From, range.To - 1);
        var isOneGroup = tokens[first].Kind == TokenKind.Open && tokens[first].Partner == last;
        var lastGroup = tokens[last].Kind == TokenKind.Close ? tokens[last].Partner : -1;
        if (isOneGroup && tokens.Opens(first, Token.String))
        {
            AddString(first);
        }
        else if (isOneGroup && tokens.Opens(first, '('))
        {
            Add(tokens.Inside(first));
        }
        else if (isOneGroup && tokens.IsScript && tokens.Opens(first, '{'))
        {
            tokens.Split(tokens.Inside(first), ",").ForEach(AddKey);
        }
        else if (lastGroup == first + 1 && tokens.IsName(first) && tokens.Opens(lastGroup, '['))
        {
            AddLookup(first);
        }
        else if (IsNothing(range))
        {
            return;
        }
        else if (tokens.Opens(lastGroup, '{') && tokens.Is(lastGroup - 1, "switch"))
        {
            var arms = tokens.Split(tokens.Inside(lastGroup), ",");
            words.AddEither(arms, AddArm, endsInDefault: arms is [.., var arm] && tokens.Is(arm.From, "_"));
        }
        else if (IsList(range, lastGroup))
        {
            AddItems(tokens.Split(tokens.Inside(lastGroup), ","));
        }
        else if (IsCast(range))
        {
            Add(range with { From = tokens.Next(first) });
        }
        else if (tokens.Opens(lastGroup, '(') && lastGroup > first && tokens.IsName(lastGroup - 1))
        {
            AddCall(first, lastGroup - 1);
        }
        else if (tokens.IsName(last) && (range.Count == 1 || (range.Count == 3 && tokens.Is(first, "this"))))
        {
            words.AddName(tokens[last].Span);
        }
        else
        {
            words.AddUnknown();
        }
    }

    private bool IsNothing(TokenRange range)
    {
        var isNull = range.Count == 1 && tokens.TextOf(range.From) is "null" or "default" or "undefined";
        var isEmptyString = range.Count == 3 && tokens.Is(range.To - 1, "Empty");
        return isNull || isEmptyString || tokens.Is(range.From, "throw");
    }

    private bool IsCast(TokenRange range)
    {
        var operand = tokens.Next(range.From);
        var startsValue = tokens.Opens(operand, Token.String) || tokens.Opens(operand, '(');
        return tokens.Opens(range.From, '(') && operand < range.To && startsValue;
    }

    private bool IsList(TokenRange range, int group)
    {
        var isCollection = group == range.From && tokens.Opens(group, '[');
        var isTyped = tokens.Closes(group - 1, '[') || tokens.Is(range.From + 1, "List");
        return isCollection || (tokens.Is(range.From, "new") && tokens.Opens(group, '{') && isTyped);
    }

    // In { open: isOpen, "menu--wide": isWide } the keys are the classes.
    private void AddKey(TokenRange entry)
    {
        var key = entry.From;
        words.Close();
        if (tokens.IsName(key))
        {
            words.AddText(tokens.TextOf(key), tokens.TextOf(key), tokens[key].Start);
        }
        else if (tokens[key].Kind == TokenKind.Open)
        {
            Add(new TokenRange(key, tokens.Next(key)));
        }

        words.Close();
    }

    private void AddLookup(int table)
    {
        words.Tables.Add(tokens[table].Span);
        words.AddName(tokens[table].Span);
    }

    private void AddArm(TokenRange arm)
    {
        var arrow = tokens.Find(arm, "=>");
        Add(arrow < 0 ? default : arm with { From = arrow + 1 });
    }

    private void AddItems(IEnumerable<TokenRange> items)
    {
        foreach (var item in items)
        {
            words.Close();
            Add(item);
            words.Close();
        }
    }

    private void AddCall(int first, int name)
    {
        var arguments = tokens.Arguments(name + 1);
        var receiver = new TokenRange(first, tokens.IsDot(name - 1) ? name - 1 : first);
        var isOfString =
            receiver.Count > 0 && (tokens.Is(receiver.To - 1, "string") || tokens.Is(receiver.To - 1, "String"));
        var joinsWithSpace = arguments is [var separator, ..] && tokens.StringOf(separator) == " ";
        switch (tokens.TextOf(name))
        {
            case "Join" when isOfString && joinsWithSpace:
                AddItems(arguments.Skip(1));
                break;
            case "join" when joinsWithSpace:
                Add(receiver);
                break;
            case "Concat" when isOfString && arguments.Count > 1:
                arguments.ForEach(Add);
                break;
            case "Format" when isOfString:
            case "Raw" or "HtmlString" or "MarkupString":
                arguments.Take(1).ToList().ForEach(Add);
                break;
            case var method when receiver.Count > 0 && Harmless.Contains(method):
                Add(receiver);
                break;
            case var method when tokens.IsScript && KnownFrameworks.ClassJoiners.Contains(method):
                AddItems(arguments);
                break;
            case "GetValueOrDefault" when receiver.Count == 1:
                Action[] choices = [() => AddLookup(first), () => Add(arguments.ElementAtOrDefault(1))];
                words.AddEither(choices, add => add());
                break;
            case var _ when name == first:
                words.HelperArguments.AddRange(arguments);
                words.AddName(tokens[name].Span);
                break;
            default:
                words.HelperArguments.AddRange(Searches.Contains(tokens.TextOf(name)) ? [] : arguments);
                words.AddUnknown();
                break;
        }
    }

    private void AddString(int open)
    {
        for (var at = open + 1; at < tokens[open].Partner; at = tokens.Next(at))
        {
            if (tokens[at].Kind != TokenKind.Text)
            {
                Add(tokens.Inside(at));
                continue;
            }

            taken.Add(at);
            var value = isSelector
                ? SelectorText.ClassesOnly(tokens.ValueOf(at), continuesName: at > open + 1 || tokens.Is(open - 1, "+"))
                : tokens.ValueOf(at);
            words.AddText(value, value, tokens[at].Start);
        }
    }
}
