using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Carries out <c>@use</c>, <c>@forward</c> and <c>@import</c> among the files of a batch.</summary>
internal sealed class ModuleLoader(SourceBatch batch, Evaluator values, Findings findings, Action<List<SourceNode>, Place> run)
{
    private readonly Dictionary<SourceTree, LinkedSource> _sources = batch.Files.ToDictionary(file => file.Tree);
    private readonly Dictionary<SourceTree, Module> _shared = [];
    private readonly HashSet<SourceTree> _loading = [];
    private readonly HashSet<SourceTree> _visited = [];
    private readonly HashSet<SourceTree> _lessRun = [];
    private readonly HashSet<SourceTree> _lessDeclared = [];
    private Dictionary<SourceTree, Module> _modules = [];

    /// <summary>Runs the entries, then any file that only a statement which never ran would load.</summary>
    public void RunAll()
    {
        foreach (var source in batch.Files.Where(file => file.Batch == batch.Number).OrderBy(file => !file.IsEntry).Where(file => !_visited.Contains(file.Tree)))
        {
            _modules = source.IsConfigured ? [] : _shared;
            _lessRun.Clear();
            _lessDeclared.Clear();
            _lessRun.Add(source.Tree);
            _lessDeclared.Add(source.Tree);
            LoadModule(source, null);
        }
    }

    public void Use(SourceNode node, Place place)
    {
        var file = place.Scope.File;
        var name = Alias(node, place) ?? ProjectPath.FileName(SourceTree.KeyOf(node.Name[(node.Name.IndexOf(':') + 1)..]));
        if (node.Name.StartsWith("sass:", StringComparison.Ordinal))
        {
            file.BuiltIns[name] = node.Name;
        }
        else if (Find(node, place) is { } source)
        {
            var module = LoadModule(source, Configure(node, place, []));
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

    public void Forward(SourceNode node, Place place)
    {
        if (Find(node, place) is not { } source)
        {
            return;
        }

        var prefix = place.Scope.Key("", Alias(node, place)?.TrimEnd('*') ?? "");
        var passed = (place.Configuration ?? [])
            .Where(entry => entry.Key.StartsWith("$" + prefix, StringComparison.Ordinal))
            .ToDictionary(entry => entry.Key.Remove(1, prefix.Length), entry => entry.Value);
        var module = LoadModule(source, Configure(node, place, passed));
        values.Budget.Spend((module.Forwarded.Count + module.Own.Count) / 8);
        foreach (var (key, member) in values.Budget.IsSpent ? [] : module.Forwarded.Concat(module.Own))
        {
            place.Scope.File.Module.Forwarded[key.Insert(1, prefix)] = member;
        }
    }

    public void Import(SourceNode node, Place place)
    {
        // Less takes a file once, so a circle is no fault there.
        if (place.Tree.IsLess && (Target(node, place).Tree is not { } tree || !_lessRun.Add(tree)))
        {
            return;
        }

        if (Find(node, place) is not { } source)
        {
            return;
        }

        if (values.Budget.IsSpent && _visited.Contains(source.Tree))
        {
            findings.PastLimit(node, place, "This import passes the limit of 5,000,000 steps");
            return;
        }

        // Variables set before an @import configure the modules that the imported file forwards.
        var forwards = source.Tree.Loads.Any(load => load.Node.Kind == NodeKind.Forward);
        var variables = forwards ? place.Scope.File.Module.Own.Where(member => member.Key[0] == '$').ToDictionary(member => member.Key, member => member.Value.Value) : null;
        values.Budget.Spend((variables?.Count ?? 0) / 8);
        RunFile(source, place with { Scope = place.Scope.ForImport(source), Configuration = variables ?? place.Configuration });
    }

    /// <summary>The file that a Less import adds to the scope, the first time it is asked for.</summary>
    public LinkedSource? FirstLessImport(SourceNode node, Place place) => Target(node, place).Tree is { } tree && _lessDeclared.Add(tree) ? _sources[tree] : null;

    private static LoadTarget Target(SourceNode node, Place place) => place.Scope.File.Source.Targets[node.LoadIndex];

    private static string? Alias(SourceNode node, Place place)
    {
        var text = place.Tree.Text;
        if (Prelude.FindWord(text, node.Rest, "as") is not (>= 0 and var keyword))
        {
            return null;
        }

        var start = CssText.SkipTrivia(text, keyword + "as".Length, node.Rest.End);
        var end = CssText.SkipName(text, start, node.Rest.End);
        return text[start..(end < node.Rest.End && text[end] == '*' ? end + 1 : end)];
    }

    private LinkedSource? Find(SourceNode node, Place place)
    {
        var target = Target(node, place);
        if (target is { Tree: { } circular, IsGuessed: false } && _loading.Contains(circular))
        {
            findings.Unreadable(node, place, $"'{node.Name}' is part of an import cycle: it loads this file again, so it was not loaded here. Remove one of the imports");
        }

        return target.Tree is { } tree && !_loading.Contains(tree) ? _sources[tree] : null;
    }

    private Dictionary<string, Value> Configure(SourceNode node, Place place, Dictionary<string, Value> configuration)
    {
        var text = place.Tree.Text;
        var keyword = Prelude.FindWord(text, node.Rest, "with");
        var settings = keyword < 0 ? default : Prelude.InParentheses(text, TextSpan.FromBounds(keyword + "with".Length, node.Rest.End));
        foreach (var setting in Prelude.Split(text, settings, ','))
        {
            var (name, rest) = Prelude.TakeName(text, setting);
            var flag = Prelude.FindWord(text, rest, "!default");
            var key = place.Scope.Key("", name);
            if (key is ['$', ..] && (flag < 0 || !configuration.ContainsKey(key)))
            {
                configuration[key] = values.Evaluate(Prelude.Trim(text, rest.Start + 1, flag < 0 ? rest.End : flag), place);
            }
        }

        return configuration;
    }

    private Module LoadModule(LinkedSource source, Dictionary<string, Value>? configuration)
    {
        if (!_modules.TryGetValue(source.Tree, out var module))
        {
            _modules[source.Tree] = module = new Module();
            RunFile(source, new Place(new Scope(new FileScope(source, module))) { Configuration = configuration });
        }

        return module;
    }

    private void RunFile(LinkedSource source, Place place)
    {
        _visited.Add(source.Tree);
        _loading.Add(source.Tree);
        run(source.Tree.Statements, place);
        _loading.Remove(source.Tree);
    }
}
