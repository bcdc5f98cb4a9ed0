using BemGen.Build;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Microsoft.CodeAnalysis;

namespace BemGen.Tests.Support;

/// <summary>A user's project on disk. Its inputs are resolved by the real build task.</summary>
internal sealed class Project(string folder = "Shop")
{
    private readonly List<string> _files = [];
    private readonly List<ITaskItem> _styles = [];
    private readonly List<ITaskItem> _levels = [];

    public TempFolder Folder { get; } = new(folder);

    public TaskItem Settings { get; } = Item("project", "RootNamespace=Shop", "PackageId=Shop", "OutputType=Exe");

    public ITaskItem[] Levels => [.. _levels];

    public List<MetadataReference> References { get; } = [];

    public Marks Marks { get; } = new();

    public IEnumerable<string> CodeFiles =>
        _files
            .Where(file => file.EndsWith(".cs", StringComparison.Ordinal))
            .Append("obj/Usings.g.cs")
            .Select(file => Folder[file]);

    public static Project Css(string text) => new Project().With("app.css", text);

    public static Project Scss(string text) => new Project().With("app.scss", text);

    /// <summary>Each of <paramref name="metadata"/> is <c>Name=value</c>.</summary>
    public static TaskItem Item(string include, params string[] metadata) =>
        new(include, metadata.Select(entry => entry.Split('=', 2)).ToDictionary(entry => entry[0], entry => entry[1]));

    public Project With(string file, string text, params string[] metadata) =>
        With(file, System.Text.Encoding.UTF8.GetBytes(Marks.Take(file, text)), metadata);

    public Project With(string file, byte[] content, params string[] metadata)
    {
        Folder.Write(file, content);
        _files.Add(file);
        if (!file.StartsWith("wwwroot/lib/", StringComparison.Ordinal) || metadata.Length > 0)
        {
            _styles.Add(Item(file, [.. metadata, $"IsDefault={(metadata.Length == 0 ? "true" : "")}"]));
        }

        return this;
    }

    public Project WithLevel(string path, params string[] metadata)
    {
        _levels.Add(Item(path, metadata));
        return this;
    }

    /// <summary>Sets properties of the project, named without their <c>Bem</c>.</summary>
    public Project Set(params string[] properties)
    {
        Item("project", properties).CopyMetadataTo(Settings);
        return this;
    }

    public List<AdditionalText> AdditionalFiles()
    {
        var log = new BuildLog();
        using var task = new ResolveBemInputs
        {
            BuildEngine = log,
            ProjectDirectory = Folder.Path,
            ManifestPath = "obj/BemGen.inputs.txt",
            UsingsPath = "obj/Usings.g.cs",
            Settings = Settings,
            Styles = [.. _styles],
            Levels = Levels,
            VendorStyles =
            [
                .. _files
                    .Where(file => file.StartsWith("wwwroot/lib/", StringComparison.Ordinal))
                    .Select(file => Item(file)),
            ],
            Scripts = [.. _files.Where(file => Path.GetExtension(file) is ".js" or ".html").Select(file => Item(file))],
        };
        Assert.True(task.Execute());
        Assert.Empty(log.Warnings);
        var markup = _files
            .Where(file => Path.GetExtension(file) is ".razor" or ".cshtml")
            .Select(file => Folder[file]);
        return [.. task.CompilerInputs.Select(item => item.ItemSpec).Concat(markup).Select(TextFile.Load)];
    }

    public Built Build() => new(this, AdditionalFiles());
}
