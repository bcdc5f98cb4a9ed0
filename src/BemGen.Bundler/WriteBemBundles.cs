using System.Text;
using BemGen.Build;
using BemGen.Bundler.Bundles;
using BemGen.Bundler.Content;
using BemGen.Bundler.Dependencies;
using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Framework;

namespace BemGen.Bundler;

/// <summary>Joins the files of levels into bundles. It writes nothing unless all of them can be made.</summary>
public sealed class WriteBemBundles : LevelTask
{
    public ITaskItem[] Bundles { get; set; } = [];

    /// <summary>Gets the folder wwwroot, and the lists by which the next build knows that nothing changed.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>Set under <c>dotnet watch</c>, where a CSS bundle only imports its files.</summary>
    public bool IsLive { get; set; }

    protected override string DiskErrorCode => Problems.Disk;

    protected override void Run(CancellationToken cancellation)
    {
        var problems = new Problems(Log, OnlyWarns);

        // Wrong settings are left to the compiler's side, which reports them once.
        var resolved = ProjectLevel.Resolve(
            Project,
            new ItemSettings(Settings.ToItem(), []),
            Levels.ToItems(),
            new SettingsReader(),
            cancellation
        );
        var levels = new LevelIndex(resolved, cancellation);
        var sources = new SourceFiles(Project, levels, problems);
        var dependencies = new DependencyReader(levels, sources, problems);
        var live = new LiveBundles(Project, levels);
        var outputs = new SortedDictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var bundle in Bundles.SelectMany(item => new BundleItem(item, levels, problems).Expand()))
        {
            cancellation.ThrowIfCancellationRequested();
            var entities = BundleOrder.Sort(bundle, levels, dependencies, problems);
            var files = entities.SelectMany(entity => levels.FilesOf(entity, bundle.IsOfTech, bundle.Layers)).ToList();
            var text =
                bundle.Tech == "css"
                    ? Stylesheet(bundle, files, new CssJoiner(bundle.Path, sources, problems), live)
                    : ScriptJoiner.Join(files, sources);
            if (outputs.ContainsKey(bundle.Path) || File.Exists($"{Project}/wwwroot/{bundle.Path}"))
            {
                problems.Error(
                    Problems.WrongItem,
                    bundle.Site,
                    $"'{bundle.Path}' is the path of another bundle or of a file in wwwroot too. "
                        + "Give the bundle a path of its own."
                );
            }

            outputs[bundle.Path] = Encoding.UTF8.GetBytes(text);
        }

        foreach (var (served, path) in sources.Assets)
        {
            outputs[served] = File.ReadAllBytes(path);
        }

        if (!problems.HasErrors)
        {
            Write(ProjectPath.Combine(Project, OutputDirectory), outputs, sources.Used, live);
        }
    }

    private static void Write(
        string folder,
        SortedDictionary<string, byte[]> outputs,
        IEnumerable<string> inputs,
        LiveBundles live
    )
    {
        var root = Directory.CreateDirectory($"{folder}/wwwroot").FullName;
        var wanted = new HashSet<string>(outputs.Keys.Select(path => $"{folder}/wwwroot/{path}"));
        foreach (
            var stale in Directory
                .GetFiles(root, "*", SearchOption.AllDirectories)
                .Where(path => !wanted.Contains(ProjectPath.Normalize(path)))
        )
        {
            File.Delete(stale);
        }

        foreach (var (path, content) in outputs)
        {
            OutputFile.Write($"{folder}/wwwroot/{path}", content);
        }

        // The build compares this file's time with its inputs, so it is written even if unchanged.
        File.WriteAllLines(
            $"{folder}/live.txt",
            live.Roots.Select(file => TaskItems.Escape($"{file.Value}/|{file.Key}"))
        );
        File.WriteAllLines($"{folder}/inputs.txt", inputs.Select(TaskItems.Escape));
        File.WriteAllLines($"{folder}/outputs.txt", outputs.Keys.Select(TaskItems.Escape));
    }

    // The files are joined even for a live bundle, because that finds the faults and every file that they refer to.
    private string Stylesheet(Bundle bundle, List<LevelFile> files, CssJoiner joiner, LiveBundles live)
    {
        var joined = joiner.Join(files);
        return (IsLive ? live.Imports(bundle.Path, files, joiner.Used) : null) ?? joined;
    }
}
