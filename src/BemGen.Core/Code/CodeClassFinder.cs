namespace BemGen.Code;

/// <summary>Finds where one file's C# or script writes classes.</summary>
/// <param name="tokens">The code.</param>
/// <param name="ofNames">What a name that ends in Class is worth here: certain in code that is about pages.</param>
internal sealed class CodeClassFinder(TokenList tokens, Evidence ofNames)
{
    private readonly ClassCalls _calls = new(tokens, ofNames);
    private readonly HashSet<int> _taken = [];
    private readonly HashSet<int> _readFrom = [];
    private readonly HashSet<string> _reaching = [];
    private readonly HashSet<string> _joined = [];
    private readonly HashSet<string> _tables = [];
    private readonly Queue<TokenRange> _helperArguments = new();

    public List<ClassValue> Values { get; } = [];

    /// <summary>The string tokens that are not known to hold classes.</summary>
    public IEnumerable<int> OtherTexts =>
        Enumerable.Range(0, tokens.Count).Where(at => tokens[at].Kind == TokenKind.Text && !_taken.Contains(at));

    /// <summary>Reads an expression that stands in a class attribute.</summary>
    public void AddTo(ClassWords words, TokenRange expression) =>
        new ValueReader(tokens, words, _taken).Add(expression);

    /// <summary>
    /// Notes the variables and methods whose text ends up as classes, so that their values are read too.
    /// </summary>
    public void Follow(ClassWords words)
    {
        _tables.UnionWith(words.Tables.Select(name => name.In(tokens.Text)));
        if (words.HelperArguments.Count > 0 && words.Finish().TrueForAll(word => word.IsWhole || word.Text.Length == 1))
        {
            words.HelperArguments.ForEach(_helperArguments.Enqueue);
        }
        foreach (var (name, isJoined) in words.Names)
        {
            (isJoined ? _joined : _reaching).Add(name.In(tokens.Text));
        }
    }

    /// <summary>Reads an expression that surely gives classes.</summary>
    public void ReadClasses(TokenRange expression) => Read(expression, Evidence.Certain);

    public void Find(CancellationToken cancellation)
    {
        List<int> named = [];
        for (var at = 0; at < tokens.Count; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (tokens.IsName(at))
            {
                ReadCall(at);
                if (IsJsxAttribute(at))
                {
                    ReadClasses(
                        tokens.Opens(at + 2, '{') ? tokens.Inside(at + 2) : new TokenRange(at + 2, tokens.Next(at + 2))
                    );
                }
                else if (ClassNames.IsClassName(tokens.CharsOf(at)))
                {
                    named.Add(at);
                }
            }
            else if (
                tokens[at].Kind == TokenKind.Text
                && tokens.CharsOf(at).Equals("class".AsSpan(), StringComparison.OrdinalIgnoreCase)
            )
            {
                ReadEntry(key: at - 1);
            }
        }

        ReadReaching(cancellation);
        foreach (var name in named.Where(name => !_joined.Contains(tokens.TextOf(name))))
        {
            ReadAssignments(name, EvidenceOf(name));
        }

        ReadReaching(cancellation);
        while (_helperArguments.Count > 0)
        {
            ReadHelperArgument(_helperArguments.Dequeue());
        }

        foreach (var text in OtherTexts.Where(StartsChoiceOfEndings).ToList())
        {
            Read(tokens.ExpressionAt(text - 1), Evidence.Loose);
        }
    }

    // "card--" + (on ? "wide" : "flat") can build two classes, and not every modifier.
    private bool StartsChoiceOfEndings(int text)
    {
        var endsInDelimiter = tokens.CharsOf(text) is [.., '-' or '_'];
        var startsSum = tokens.Opens(text - 1, Token.String) && !tokens.Is(text - 2, "+");
        var addsBrackets = tokens.Is(text + 2, "+") && tokens.Opens(text + 3, '(');
        return endsInDelimiter && startsSum && addsBrackets;
    }

    // An attribute follows a tag's name or another attribute. A variable follows a keyword or starts a statement.
    private bool IsJsxAttribute(int name)
    {
        var isClass = tokens.IsScript && (tokens.Is(name, "className") || tokens.Is(name, "class"));
        var hasValue =
            tokens.Is(name + 1, "=")
            && tokens[name].End == tokens[name + 1].Start
            && (tokens.Opens(name + 2, '{') || tokens.Opens(name + 2, Token.String));
        return isClass
            && hasValue
            && !tokens.IsDot(name - 1)
            && tokens.TextOf(name - 1) is not ("var" or "let" or "const" or "" or ";" or "," or "(" or "{");
    }

    // A helper also takes routes and keys. A plain word counts as a class only as one arm of a choice.
    private void ReadHelperArgument(TokenRange argument)
    {
        var words = new ClassWords();
        HashSet<int> texts = [];
        new ValueReader(tokens, words, texts).Add(argument);
        var shaped = words
            .Finish()
            .FindAll(word => word.Text.IndexOfAny(['-', '_']) >= 0 || (word.IsWhole && word.Branch != 0));
        if (shaped.Count > 0 && !texts.Overlaps(_taken))
        {
            Values.Add(new ClassValue(Evidence.Likely, tokens.SpanOf(argument), shaped));
        }
    }

    private Evidence EvidenceOf(int name)
    {
        var text = tokens.TextOf(name);
        var isElements = text == "class" || (tokens.IsScript && text == "className" && tokens.IsDot(name - 1));
        if (isElements || text.ContainsIgnoreCase("css"))
        {
            return Evidence.Certain;
        }

        return text.ContainsIgnoreCase("ClassName") ? Evidence.Likely : ofNames;
    }

    private void ReadCall(int name)
    {
        if (_calls.FindClassArguments(name) is var (arguments, evidence, isSelector))
        {
            foreach (var argument in arguments)
            {
                var hasLabel = tokens.IsName(argument.From) && tokens.Is(argument.From + 1, ":");
                Read(hasLabel ? argument with { From = argument.From + 2 } : argument, evidence, isSelector);
            }
        }
    }

    // The value after the key "class": in a dictionary, or in a call such as AddAttribute.
    private void ReadEntry(int key)
    {
        var (after, parent) = (tokens.Next(key), tokens[key].Parent);
        if (tokens.Closes(after, '[') && (tokens.Is(after + 1, "=") || tokens.Is(after + 1, "+=")))
        {
            Read(tokens.ExpressionAt(after + 2), ofNames);
        }
        else if (tokens.IsScript && tokens.Is(after, ":") && tokens.Opens(parent, '{'))
        {
            Read(tokens.ExpressionAt(after + 1), ofNames);
        }
        else if (
            tokens.Is(after, ",")
            && tokens.ExpressionAt(after + 1) is var value
            && tokens[value.To].Kind == TokenKind.Close
        )
        {
            var method = tokens.TextOf(parent - 1);
            var isPair =
                tokens.Opens(parent, '{') && parent == key - 1 && (method == "," || tokens.Opens(parent - 1, '{'));
            var isOnTag =
                tokens.Opens(parent, '(') && (method.ContainsIgnoreCase("attr") || method == "AddComponentParameter");
            var isAdded = tokens.Opens(parent, '(') && method is "Add" or "TryAdd" or "Create" or "new" or ">";
            if (isPair || isOnTag || isAdded)
            {
                Read(value, isOnTag ? Evidence.Certain : ofNames);
            }
        }
    }

    private void ReadReaching(CancellationToken cancellation)
    {
        // Variables are followed through only a few assignments.
        const int MaxRounds = 4;
        for (var round = 0; round < MaxRounds && _reaching.Count > 0; round++)
        {
            var names = _reaching.ToLookup(name => name.Length);
            var wanted = new HashSet<string>(_reaching.Except(_joined));
            _reaching.Clear();
            for (var at = 0; at < tokens.Count; at++)
            {
                cancellation.ThrowIfCancellationRequested();
                var isOwnName = tokens.IsName(at) && (!tokens.IsDot(at - 1) || tokens.Is(at - 2, "this"));
                if (
                    isOwnName
                    && names.Contains(tokens[at].Span.Length)
                    && wanted.Contains(tokens.TextOf(at))
                    && !IsInInitializer(at)
                )
                {
                    ReadAssignments(at, Evidence.Certain, takesLabels: false);
                }
            }
        }
    }

    private bool IsInInitializer(int name) =>
        tokens.Is(name + 1, "=")
        && !Assignments.IsDeclared(tokens, name)
        && !tokens.Is(tokens.ExpressionAt(name + 2).To, ";")
        && !tokens.IsScript;

    private void ReadAssignments(int name, Evidence evidence, bool takesLabels = true)
    {
        foreach (var value in Assignments.At(tokens, name))
        {
            if (_tables.Contains(tokens.TextOf(name)))
            {
                ReadTable(value);
            }
            else
            {
                Read(value, evidence, continuesWord: tokens.Is(name + 1, "+="));
            }
        }

        if (takesLabels && Assignments.AfterLabel(tokens, name) is { } labelled)
        {
            Read(labelled, evidence);
        }
    }

    private void ReadTable(TokenRange table)
    {
        if (table.Count > 0 && _readFrom.Add(table.From))
        {
            var words = new ClassWords();
            new ValueReader(tokens, words, _taken).AddTable(table);
            Values.Add(new ClassValue(Evidence.Certain, tokens.SpanOf(table), words.Finish()));
        }
    }

    private void Read(TokenRange expression, Evidence evidence, bool isSelector = false, bool continuesWord = false)
    {
        if (expression.Count <= 0 || !_readFrom.Add(expression.From))
        {
            return;
        }

        var words = new ClassWords();
        if (continuesWord)
        {
            words.AddUnknown();
        }

        new ValueReader(tokens, words, _taken, isSelector).Add(expression);
        Values.Add(new ClassValue(evidence, tokens.SpanOf(expression), words.Finish()) { IsSelector = isSelector });
        if (evidence == Evidence.Certain && !isSelector)
        {
            Follow(words);
        }
    }
}
