using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Projects;

/// <summary>Follows imports from some stylesheets, each file once, and packs all that is no input.</summary>
internal sealed class ImportWalk(
    InputManifest manifest,
    ImportResolver resolver,
    LoadMemory memory,
    Func<string, string?> readText
)
{
    // This limits what each build hands the compiler, however much lies in wwwroot/lib.
    private const long MaxPackLength = 48 * 1024 * 1024;

    private readonly HashSet<string> _seen = [];
    private readonly Queue<string> _pending = new();
    private readonly List<PackedFile> _files = [];
    private readonly List<ImportLink> _links = [];
    private readonly List<(string From, string Url)> _withVariables = [];
    private long _length;

    public HashSet<string> Inputs { get; init; } = [];

    public Dictionary<string, SeenFile> EarlierMemory { get; init; } = [];

    public Dictionary<string, string?> EarlierTexts { get; init; } = [];

    public FilePack From(
        IEnumerable<string> starts,
        List<(string From, string Url)> scriptImports,
        CancellationToken cancellation
    )
    {
        foreach (var start in starts)
        {
            Enqueue(start);
        }

        scriptImports.ForEach(import => Follow(import.From, import.Url));
        while (_pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            Visit(_pending.Dequeue(), cancellation);
            if (_pending.Count == 0 && _withVariables.Count > 0)
            {
                FollowVariables();
            }
        }

        return new FilePack(_files, _links);
    }

    private static bool MayImport(string text) =>
        text.ContainsIgnoreCase("@import")
        || text.Contains("@use")
        || text.Contains("@forward")
        || text.Contains("load-css");

    private void Enqueue(string path)
    {
        if (_seen.Add(path))
        {
            _pending.Enqueue(path);
        }
    }

    private void Visit(string path, CancellationToken cancellation)
    {
        var isInput = Inputs.Contains(path);
        var stamp = Disk.Stamp(path);
        var before = EarlierMemory.Find(path);
        var (text, urls) = (EarlierTexts.Find(path), before?.Urls);
        var lacksText = text is null && !isInput;
        // A bundle that is not built has no stamp that could show a change.
        if (before?.Stamp != stamp || stamp.Length == 0 || urls is null || lacksText)
        {
            var hasRoom = isInput || (_files.Count < Limits.LoadedFiles && _length < MaxPackLength);
            (text, urls) = hasRoom ? Read(path, isInput, cancellation) : (null, []);
        }

        memory.Files[path] = new SeenFile(stamp, urls);
        if (!isInput)
        {
            _files.Add(new PackedFile(path, text));
            _length += text?.Length ?? 0;
        }

        foreach (var url in urls)
        {
            if (Authorship.IsRemoteUrl(url))
            {
                Follow(path, url);
            }
            else if (VariableUrls.HasVariable(url))
            {
                _withVariables.Add((path, url));
            }
            else if (GlobImports.IsGlob(url))
            {
                FollowGlob(path, url);
            }
            else
            {
                Follow(path, url);
            }
        }
    }

    // The glob stands for a file that imports each match, so that the interpreter needs to know nothing of it.
    private void FollowGlob(string from, string url)
    {
        var matches = GlobImports
            .Expand(from, url)
            .Take(Limits.LoadedFiles)
            .Where(path => ProjectPath.Relative(ProjectPath.Folder(from), path) is not null)
            .ToDictionary(path => "./" + ProjectPath.Relative(ProjectPath.Folder(from), path));
        var gathered =
            $"{from} ({url.Replace('/', ' ')}).{(Dialects.FromPath(from) == Dialect.Less ? "less" : "scss")}";
        _links.Add(new ImportLink(from, url, matches.Count == 0 ? null : gathered));
        if (matches.Count > 0 && _seen.Add(gathered))
        {
            _files.Add(new PackedFile(gathered, string.Concat(matches.Keys.Select(each => $"@import \"{each}\";\n"))));
            _links.AddRange(matches.Select(match => new ImportLink(gathered, match.Key, match.Value)));
            matches.Values.ToList().ForEach(Enqueue);
        }
    }

    private void FollowVariables()
    {
        var inputs = Inputs
            .Where(path => Dialects.FromPath(path) == Dialect.Less)
            .OrderByOrdinal(path => path)
            .Select(readText);
        List<string> sources =
        [
            .. inputs
                .Concat(_files.Where(file => Dialects.FromPath(file.Path) == Dialect.Less).Select(file => file.Text))
                .OfType<string>(),
        ];
        foreach (var (from, url) in _withVariables)
        {
            var targets = VariableUrls.Expand(url, sources).ConvertAll(expanded => Follow(from, expanded));
            _links.Add(new ImportLink(from, url, targets.Find(target => target is not null)));
        }

        _withVariables.Clear();
    }

    private string? Follow(string from, string url)
    {
        var found = resolver.Resolve(from, url);

        // An installed package does not gain files, so the paths that were tried in it need no watching.
        var mayChange = found is null || !from.Contains("/node_modules/");
        foreach (var tried in resolver.Tried.Where(tried => mayChange || tried.EndsWithOrdinal("/package.json")))
        {
            memory.Files.GetOrAdd(tried, path => new SeenFile(Disk.Stamp(path), null));
        }

        if (found is not null)
        {
            // Use the real path. That ends cycles of links, and lets pnpm's packages find their dependencies.
            var mayBeLinked =
                !Inputs.Contains(found)
                && manifest.Fetched.At(found) is null
                && ProjectPath.Folder(found) != ProjectPath.Folder(from);
            found = mayBeLinked ? Disk.Real(found) : found;
            Enqueue(found);
        }

        _links.Add(new ImportLink(from, url, found));
        return found;
    }

    private (string? Text, IReadOnlyList<string> Urls) Read(string path, bool isInput, CancellationToken cancellation)
    {
        var text = readText(path);
        var isDigested = !isInput && !manifest.KeepsOccurrences && Dialects.FromPath(path) == Dialect.Css;
        if (text is null || (!isDigested && !MayImport(text)))
        {
            return (text, []);
        }

        var sheet = SheetReader.ReadAfresh(text, isUnicode: true, manifest.Loaded(path), cancellation).Sheet;
        List<string> urls =
        [
            .. sheet
                .Imports.Where(import => !import.Url.StartsWithOrdinal("data:"))
                .Select(import => import.Url)
                .Distinct(),
        ];
        return (isDigested ? SheetDigest.Write(sheet) : text, urls);
    }
}
