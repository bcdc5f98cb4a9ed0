using BemGen.Catalogs;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>What a package.json says of where a package's stylesheets are. One that is broken says nothing.</summary>
internal sealed class NpmPackage
{
    public const string FileName = "package.json";

    private static readonly string[] ScriptFields = ["main", "module", "browser", "unpkg"];

    private readonly Literal? _json;

    public NpmPackage(string? json)
    {
        try
        {
            _json = json is null ? null : LiteralReader.Read(json);
        }
        catch (LiteralException)
        {
            _json = null;
        }
    }

    /// <summary>The names of the packages that it needs, to run or to build.</summary>
    public IEnumerable<string> Dependencies =>
        (_json?["dependencies"]?.Children ?? [])
            .Concat(_json?["devDependencies"]?.Children ?? [])
            .Select(entry => entry.Name)
            .OfType<string>();

    public IEnumerable<string> RuntimeDependencies =>
        (_json?["dependencies"]?.Children ?? []).Select(entry => entry.Name).OfType<string>();

    /// <summary>The command lines of its <c>scripts</c>.</summary>
    public IEnumerable<string> Commands =>
        (_json?["scripts"]?.Children ?? []).Select(script => script.Text).OfType<string>();

    /// <summary>Where Node would find a package from a file. Null where it is not installed.</summary>
    public static string? FolderOf(string name, string file) =>
        ProjectPath.Ancestors(file).Select(folder => $"{folder}/node_modules/{name}").FirstOrDefault(Directory.Exists);

    /// <summary>The scripts that a page gets by loading the package.</summary>
    public IEnumerable<string> EntryScripts =>
        ScriptFields.Select(name => _json?[name]?.Text).OfType<string>().Distinct();

    /// <summary>
    /// The paths in the package that a URL may mean, best first. <paramref name="subpath"/> is empty for the package
    /// itself.
    /// </summary>
    public IEnumerable<string> Candidates(string subpath, Dialect importer)
    {
        string[] fields = importer switch
        {
            Dialect.Less => ["less", "style"],
            Dialect.Css or Dialect.PostCss => ["style"],
            _ => ["sass", "scss", "style"],
        };
        var keys = subpath.Length == 0 ? ["."] : Spellings(subpath).Select(spelling => "./" + spelling);
        var exported = keys.SelectMany(key => Exported(key, fields)).Where(IsStylesheet);
        var named =
            subpath.Length == 0
                ? fields.Append("main").Select(field => _json?[field]?.Text).OfType<string>().Where(IsStylesheet)
                : [];
        return exported.Concat(named).Append(subpath);
    }

    private static bool IsStylesheet(string path) => Dialects.FromPath(path) is not null;

    // Sass tries the forms of a partial against exports too.
    private static IEnumerable<string> Spellings(string subpath)
    {
        var partial = subpath.Insert(subpath.LastIndexOf('/') + 1, "_");
        return
        [
            subpath,
            subpath + ".scss",
            partial + ".scss",
            subpath + ".css",
            subpath + ".less",
            subpath + "/index.scss",
            subpath + "/_index.scss",
        ];
    }

    private static IEnumerable<string> Targets(Literal export, string[] conditions) =>
        export.Kind switch
        {
            LiteralKind.String => [export.Text ?? ""],
            LiteralKind.Array => export.Children.SelectMany(choice => Targets(choice, conditions)),
            _ => conditions
                .Concat(["import", "default"])
                .Select(condition => export[condition])
                .OfType<Literal>()
                .SelectMany(choice => Targets(choice, conditions)),
        };

    private IEnumerable<string> Exported(string key, string[] conditions)
    {
        if (_json?["exports"] is not { } exports)
        {
            return [];
        }

        if (!exports.Children.Exists(entry => entry.Name is ['.', ..]))
        {
            return key == "." ? Targets(exports, conditions) : [];
        }

        return from entry in exports.Children
            orderby entry.Name == key descending, entry.Name?.Length descending
            let matched = EnumFact.Match(entry.Name ?? "", key)
            where matched is not null
            from target in Targets(entry, conditions)
            select target.Replace("*", matched);
    }
}
