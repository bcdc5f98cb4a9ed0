using BemGen.Bundler;

namespace BemGen.Tests.Bundler;

/// <summary>
/// Levels on disk, run through the real bundling task. A file given without text holds a comment alone.
/// </summary>
internal sealed class Bundled
{
    private readonly Project _project = new Project().Set("Naming=origin");
    private readonly HashSet<string> _levels = [];
    private readonly BuildLog _log = new();

    public TempFolder Folder => _project.Folder;

    public string Output => Folder["obj/wwwroot"];

    public IEnumerable<string> Errors =>
        _log.Errors.Select(error => $"{error.Code} {Path.GetFileName(error.File)}:{error.LineNumber} {error.Message}");

    public IEnumerable<string> Warnings =>
        _log.Warnings.Select(warning =>
            $"{warning.Code} {Path.GetFileName(warning.File)}:{warning.LineNumber} {warning.Message}"
        );

    public bool IsLive { get; init; }

    public IEnumerable<string> Written =>
        Directory.Exists(Output)
            ? Directory
                .GetFiles(Output, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Output, path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal)
            : [];

    /// <summary>
    /// Adds empty files. The first folder of each path is a flat level, in the order of their first files.
    /// </summary>
    public Bundled Files(string paths) => paths.Split(' ').Aggregate(this, (_, path) => With(path, ""));

    public Bundled With(string path, string text) => With(path, System.Text.Encoding.UTF8.GetBytes(text));

    public Bundled With(string path, byte[] content)
    {
        Folder.Write(path, content);
        if (path.Split('/')[0] is var level and not "wwwroot" && _levels.Add(level))
        {
            _project.WithLevel(level, "Scheme=flat");
        }

        return this;
    }

    public Bundled Run(string include, params string[] metadata)
    {
        using var task = new WriteBemBundles
        {
            BuildEngine = _log,
            ProjectDirectory = Folder.Path,
            OutputDirectory = "obj",
            Settings = _project.Settings,
            Levels = _project.Levels,
            IsLive = IsLive,
            Bundles = [Project.Item(include, metadata)],
        };
        Assert.Equal(task.Execute(), _log.Errors.Count == 0);
        return this;
    }

    public string Text(string bundle)
    {
        Assert.Empty(Errors.Concat(Warnings));
        return File.ReadAllText($"{Output}/{bundle}");
    }

    /// <summary>The files of a bundle, by the comments that head them, without <c>c/</c> and <c>.css</c>.</summary>
    public string Order(string bundle = "b.css") =>
        string.Join(
            ' ',
            Text(bundle)
                .Split('\n')
                .Where(line => line.StartsWith("/* ", StringComparison.Ordinal))
                .Select(line => line[3..^3].Replace(".css", "").Replace(" c/", "").Replace("c/", ""))
        );
}
