using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Carries out <c>@use</c>, <c>@forward</c> and <c>@import</c> among the files of a batch.</summary>
internal sealed class ModuleLoader(
    SourceBatch batch,
    Evaluator values,
    BatchSheets sheets,
    Action<List<SourceNode>, Frame> run
)
{
    private readonly Dictionary<SourceTree, LinkedSource> _sources = batch.Files.ToDictionary(file => file.Tree);
    private readonly Dictionary<SourceTree, Module> _shared = [];
    private readonly HashSet<SourceTree> _loading = [];
    private readonly HashSet<SourceTree> _visited = [];
    private readonly HashSet<SourceTree> _lessRun = [];
    private readonly HashSet<SourceTree> _lessDeclared = [];
    private Dictionary<SourceTree, Module> _modules = [];

    public bool HasMissingImport =>
        batch.Files.Any(file =>
            file.Tree.Imports.Any(import =>
                !import.IsRemote && !import.IsOptional && !import.Url.EndsWithOrdinal(".css") && !file.Finds(import.Url)
            )
        );

    /// <summary>
    /// The entries, then any input that nothing has run and that may be compiled by itself. Each is chosen when the one
    /// before has run.
    /// </summary>
    public IEnumerable<LinkedSource> Entries() =>
        batch
            .Files.Where(file =>
                file.Batch == batch.Number && (file.IsEntry || file.Tree is { IsLoaded: false, IsPartial: false })
            )
            .OrderBy(file => !file.IsEntry)
            .Where(file => !_visited.Contains(file.Tree));

    public void RunEntry(LinkedSource source)
    {
        _modules = source.IsConfigured ? [] : _shared;
        _lessRun.Clear();
        _lessDeclared.Clear();
        _lessRun.Add(source.Tree);
        _lessDeclared.Add(source.Tree);
        LoadModule(source, null);
    }

    public void LoadCss(SourceNode node, Frame frame)
    {
        if (Find(node, frame) is not { } source)
        {
            return;
        }

        var colon = Prelude.Find(frame.Tree.Text, node.Rest, ':');
        var start = colon < 0 ? node.Rest.Start + 1 : colon + 1;
        var settings = node.Rest.IsEmpty
            ? Value.Null
            : values.Evaluate(TextSpan.FromBounds(start, node.Rest.End), frame);
        Dictionary<string, Value> configuration = [];
        var entries = settings.Kind == ValueKind.Map ? settings.Items : [];
        foreach (var entry in entries)
        {
            configuration[frame.Scope.Key(MemberKind.Variable, $"${entry.Items[0]}")] = entry.Items[1];
        }

        LoadModule(source, configuration);
    }

    public void Use(SourceNode node, Frame frame)
    {
        var file = frame.Scope.File;
        var name = Alias(node, frame)
            ?? ProjectPath.FileName(SourceTree.KeyOf(node.Name[(node.Name.IndexOf(':') + 1)..]));
        if (node.Name.StartsWith("sass:", StringComparison.Ordinal))
        {
            file.BuiltIns[name] = node.Name;
        }
        else if (Find(node, frame) is { } source)
        {
            var module = LoadModule(source, Configure(node, frame, []));
            if (name == "*")
            {
                file.Opened.Add(module);
            }
            else
            {
                file.Namespaces[name] = module;
            }
        }
    }

    public void Forward(SourceNode node, Frame frame)
    {
        if (Find(node, frame) is not { } source)
        {
            return;
        }

        var prefix = frame.Scope.Key(MemberKind.Variable, Alias(node, frame)?.TrimEnd('*') ?? "");
        var passed = (frame.Configuration ?? [])
            .Where(entry => entry.Key.StartsWith("$" + prefix, StringComparison.Ordinal))
            .ToDictionary(entry => entry.Key.Remove(1, prefix.Length), entry => entry.Value);
        var module = LoadModule(source, Configure(node, frame, passed));
        var isForwarded = Filter(node, frame);
        values.Budget.Spend((module.Forwarded.Count + module.Own.Count) / 8);
        if (values.Budget.IsSpent)
        {
            return;
        }

        foreach (var (key, member) in module.Forwarded.Concat(module.Own))
        {
            var name = key.Insert(1, prefix);
            if (isForwarded(name))
            {
                frame.Scope.File.Module.Forwarded[name] = member;
            }
        }
    }

    // The members that show and hide let through, by key.
    private static Func<string, bool> Filter(SourceNode forward, Frame frame)
    {
        var text = frame.Tree.Text;
        var show = Prelude.FindWord(text, forward.Rest, "show");
        var keyword = Math.Max(show, Prelude.FindWord(text, forward.Rest, "hide"));
        if (keyword < 0)
        {
            return _ => true;
        }

        var listed = Prelude.Split(text, TextSpan.FromBounds(keyword + "show".Length, forward.Rest.End), ',');
        var names = new HashSet<string>(
            listed.Select(span => frame.Scope.Key(MemberKind.Variable, Prelude.TakeName(text, span).Name))
        );
        return key => names.Contains(key[0] == '$' ? key : key[1..]) == show >= 0;
    }

    public void Import(SourceNode node, Frame frame)
    {
        if (WaitsForVariable(node, frame) && frame.Scope.File.Source.Finds(node.Name))
        {
            sheets.NeedsCompiler(node, frame);
        }

        if (frame.Tree.IsLess && !GivesRules(node, frame))
        {
            return;
        }

        if (Find(node, frame) is not { } source)
        {
            return;
        }

        if (values.Budget.IsSpent && _visited.Contains(source.Tree))
        {
            sheets.OutOfSteps(node, frame);
            return;
        }

        // Variables set before an @import configure the modules that the imported file forwards.
        var forwards = source.Tree.Loads.Any(load => load.Node.Kind == NodeKind.Forward);
        var members = frame.Scope.File.Module.Own.Where(member => member.Key[0] == '$');
        var variables = forwards ? members.ToDictionary(member => member.Key, member => member.Value.Value) : null;
        values.Budget.Spend((variables?.Count ?? 0) / 8);
        RunFile(
            source,
            frame with
            {
                Scope = frame.Scope.ForImport(source),
                Configuration = variables ?? frame.Configuration,
            }
        );
    }

    /// <summary>The file that a Less import adds to the scope, the first time it is asked for.</summary>
    public LinkedSource? FirstLessImport(SourceNode node, Frame frame)
    {
        var tree = Target(node, frame).Tree;
        var isRepeated = node.Options.Contains("multiple") && tree is not null && !_loading.Contains(tree);
        return tree is not null && (_lessDeclared.Add(tree) || isRepeated) ? _sources[tree] : null;
    }

    /// <summary>Whether an import's URL has a variable that has no value yet.</summary>
    public bool WaitsForVariable(SourceNode import, Frame frame) =>
        import.HasVariableUrl && Target(import, frame).Tree is null;

    private LoadTarget Target(SourceNode node, Frame frame)
    {
        var source = frame.Scope.File.Source;
        if (!node.HasVariableUrl)
        {
            return node.LoadIndex is { } index ? source.Targets[index] : default;
        }

        var typed = new TextSpan(
            frame.Tree.Text.IndexOf(node.Name, node.Span.Start, StringComparison.Ordinal),
            node.Name.Length
        );
        var url = Interpolation.Fill(typed, frame, values, Limits.NameLength).ToString();
        return new LoadTarget(source.Choices.FirstOrDefault(choice => choice.Url == url).Tree, IsGuessed: true);
    }

    // Less takes a file once, so a circle is no fault there. A reference gives its mixins and variables alone.
    private bool GivesRules(SourceNode import, Frame frame) =>
        Target(import, frame).Tree is { } tree
        && !import.Options.Contains("reference")
        && (_lessRun.Add(tree) || import.Options.Contains("multiple"));

    private static string? Alias(SourceNode node, Frame frame)
    {
        var text = frame.Tree.Text;
        if (Prelude.FindWord(text, node.Rest, "as") is not (>= 0 and var keyword))
        {
            return null;
        }

        var start = CssText.SkipTrivia(text, keyword + "as".Length, node.Rest.End);
        var end = CssText.SkipName(text, start, node.Rest.End);
        return text[start..(end < node.Rest.End && text[end] == '*' ? end + 1 : end)];
    }

    private LinkedSource? Find(SourceNode node, Frame frame)
    {
        var target = Target(node, frame);
        if (target is { Tree: { } circular, IsGuessed: false } && _loading.Contains(circular))
        {
            sheets.Unreadable(
                node,
                frame,
                $"'{node.Name}' is part of an import cycle: it loads this file again, so it was not loaded here. "
                    + "Remove one of the imports"
            );
        }

        return target.Tree is { } tree && !_loading.Contains(tree) ? _sources[tree] : null;
    }

    private Dictionary<string, Value> Configure(SourceNode node, Frame frame, Dictionary<string, Value> configuration)
    {
        var text = frame.Tree.Text;
        var keyword = Prelude.FindWord(text, node.Rest, "with");
        var settings =
            keyword < 0
                ? default
                : Prelude.InParentheses(text, TextSpan.FromBounds(keyword + "with".Length, node.Rest.End));
        foreach (var setting in Prelude.Split(text, settings, ','))
        {
            var (name, rest) = Prelude.TakeName(text, setting);
            var flag = Prelude.FindWord(text, rest, "!default");
            var key = frame.Scope.Key(MemberKind.Variable, name);
            if (key is ['$', ..] && (flag < 0 || !configuration.ContainsKey(key)))
            {
                configuration[key] = values.Evaluate(
                    Prelude.Trim(text, rest.Start + 1, flag < 0 ? rest.End : flag),
                    frame
                );
            }
        }

        return configuration;
    }

    private Module LoadModule(LinkedSource source, Dictionary<string, Value>? configuration)
    {
        if (!_modules.TryGetValue(source.Tree, out var module))
        {
            _modules[source.Tree] = module = new Module();
            RunFile(source, new Frame(new Scope(new FileScope(source, module))) { Configuration = configuration });
        }

        return module;
    }

    private void RunFile(LinkedSource source, Frame frame)
    {
        _visited.Add(source.Tree);
        _loading.Add(source.Tree);
        run(source.Tree.Statements, frame);
        _loading.Remove(source.Tree);
    }
}
