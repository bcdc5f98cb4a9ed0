using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Variables, mixins and functions may have the same name and still differ.</summary>
internal enum MemberKind
{
    Variable,
    Mixin,
    Function,
}

/// <summary>A mixin or function, with the scope that it was defined in.</summary>
internal sealed record Callable(SourceNode Node, Scope Scope);

/// <summary>What a value was made from.</summary>
[Flags]
internal enum Sources
{
    None = 0,

    /// <summary>An argument or a loop variable, so that it differs from one use to the next.</summary>
    Passed = 1,

    /// <summary>A <c>!default</c> variable that nothing set, so that another configuration may change it.</summary>
    Setting = 2,
}

/// <summary>A variable, or the mixins or function of one name.</summary>
internal sealed class Binding
{
    public Value Value { get; set; } = Value.Null;

    public Sources Sources { get; set; }

    /// <summary>A Less variable, which is evaluated where it is used.</summary>
    public Callable? Deferred { get; set; }

    /// <summary>A mixin left it to its caller, so it is evaluated where it was written.</summary>
    public bool IsReturned { get; set; }

    /// <summary>Several only in Less, where mixins overload.</summary>
    public List<Callable>? Callables { get; set; }
}

/// <summary>The members of one evaluated Sass file, or of one Less entry with its imports.</summary>
internal sealed class Module
{
    public Dictionary<string, Binding> Own { get; } = [];

    public Dictionary<string, Binding> Forwarded { get; } = [];

    public Binding? Find(string key) => Own.Find(key) ?? Forwarded.Find(key);
}

/// <summary>What the <c>@use</c> rules of one file made visible in it.</summary>
internal sealed class FileScope(LinkedSource source, Module module)
{
    public LinkedSource Source => source;

    public Module Module => module;

    public Dictionary<string, Module> Namespaces { get; } = [];

    /// <summary>Namespace to URL, for modules such as <c>sass:map</c>.</summary>
    public Dictionary<string, string> BuiltIns { get; } = [];

    public List<Module> Opened { get; } = [];

    /// <summary>
    /// The global name of a built-in function as this file calls it; empty for a member of any other module.
    /// </summary>
    public string GlobalName(string name)
    {
        var dot = name.IndexOf('.');
        if (dot < 0)
        {
            return name.Replace('_', '-');
        }

        return BuiltIns.Find(name[..dot]) is { } url
            ? Values.BuiltIns.GlobalName(url, name[(dot + 1)..].Replace('_', '-'))
            : "";
    }
}

/// <summary>
/// The members that one block can see.
/// </summary>
internal sealed class Scope
{
    private readonly Scope? _parent;
    private Dictionary<string, Binding>? _members;

    public Scope(FileScope file) => (File, _members, IsTopLevel, AssignsGlobals) = (file, file.Module.Own, true, true);

    private Scope(FileScope file, Scope? parent, Dictionary<string, Binding>? members) =>
        (File, _parent, _members) = (file, parent, members);

    public FileScope File { get; }

    public SourceTree Tree => File.Source.Tree;

    public bool IsTopLevel { get; private init; }

    public bool IsImported { get; private init; }

    // True at the top and in its @if and loops; in a rule or mixin an assignment makes a local instead.
    private bool AssignsGlobals { get; init; }

    // In Less a mixin sees its caller's members after its own.
    private Scope? Caller { get; init; }

    public Scope Nest(bool isControl = false) =>
        new(File, this, null) { AssignsGlobals = isControl && AssignsGlobals, Caller = Caller };

    public Scope NestForCallFrom(Scope caller) => new(File, this, null) { Caller = caller };

    public Binding? FindHere(MemberKind kind, string name) => _members?.Find(Key(kind, name));

    /// <summary>Each binding of a Less name, from the nearest outward.</summary>
    public IEnumerable<Binding> FindAll(MemberKind kind, string name)
    {
        for (var start = this; start is not null; start = start.Caller)
        {
            for (var scope = start; scope is not null; scope = scope._parent)
            {
                if (scope.FindHere(kind, name) is { } found)
                {
                    yield return found;
                }
            }
        }
    }

    /// <summary>Gives the caller of a Less mixin the members that it has not itself.</summary>
    public void ReturnTo(Scope caller)
    {
        var returned = caller._members ??= [];
        foreach (var (key, member) in _members?.Where(member => member.Value.Sources != Sources.Passed).ToList() ?? [])
        {
            member.IsReturned = true;
            returned.GetOrAdd(key, _ => member);
        }
    }

    /// <summary>This very scope, as an imported file sees it.</summary>
    public Scope ForImport(LinkedSource source) =>
        new(new FileScope(source, File.Module), _parent, _members ??= [])
        {
            IsTopLevel = IsTopLevel,
            AssignsGlobals = AssignsGlobals,
            IsImported = true,
            Caller = Caller,
        };

    /// <summary>
    /// Finds a name as it is written, with any namespace.
    /// </summary>
    public Binding? Find(MemberKind kind, string name)
    {
        if (Tree.IsLess)
        {
            return FindAll(kind, name).FirstOrDefault();
        }

        var dot = name.IndexOf('.');
        if (dot > 0)
        {
            return File.Namespaces.Find(name[..dot])?.Find(Key(kind, name[(dot + 1)..]));
        }

        var key = Key(kind, name);
        return FindLocal(key) ?? FindGlobal(key);
    }

    public Binding Define(MemberKind kind, string name) =>
        (_members ??= []).GetOrAdd(Key(kind, name), _ => new Binding());

    /// <summary>The variable that an assignment here writes to.</summary>
    public Binding Target(string name, bool isGlobal)
    {
        var key = Key(MemberKind.Variable, name);
        if (name.Contains("."))
        {
            return Find(MemberKind.Variable, name) ?? new Binding();
        }

        if (isGlobal)
        {
            return FindGlobal(key) ?? File.Module.Own.GetOrAdd(key, _ => new Binding());
        }

        return FindLocal(key) ?? (AssignsGlobals ? FindGlobal(key) : null) ?? Define(MemberKind.Variable, name);
    }

    /// <summary>
    /// The name under which a member is kept: a variable's own, and that of a mixin or function after one character for
    /// its kind. Sass does not tell a hyphen from an underscore.
    /// </summary>
    public string Key(MemberKind kind, string name) =>
        kind switch
        {
            MemberKind.Mixin => "+",
            MemberKind.Function => "(",
            _ => "",
        } + (Tree.IsLess ? name : name.Replace('_', '-'));

    private Binding? FindLocal(string key)
    {
        for (var scope = this; scope is { IsTopLevel: false }; scope = scope._parent)
        {
            if (scope._members?.Find(key) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    public Binding? FindGlobal(string key)
    {
        var found = File.Module.Own.Find(key);
        for (var i = 0; found is null && i < File.Opened.Count; i++)
        {
            found = File.Opened[i].Find(key);
        }

        return found ?? File.Module.Forwarded.Find(key);
    }
}
