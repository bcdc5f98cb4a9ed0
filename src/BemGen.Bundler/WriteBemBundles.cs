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

    protected override string DiskErrorCode => Problems.Disk;

    protected override void Run(CancellationToken cancellation)
    {
        var (project, problems) = (Project, new Problems(Log));

        // Wrong settings are left to the compiler's side, which reports them once.
        var levels = new LevelIndex(ProjectLevel.Resolve(project, new ItemSettings(Settings.ToItem(), []), Levels.ToItems(), new SettingsReader(), cancellation), cancellation);
        var sources = new SourceFiles(project, levels, problems);
        var dependencies = new DependencyReader(levels, sources, problems);
        var outputs = new SortedDictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var bundle in Bundles.SelectMany(item => new BundleItem(item, levels, problems).Expand()))
        {
            cancellation.ThrowIfCancellationRequested();
            var files = BundleOrder.Of(bundle, levels, dependencies, problems).SelectMany(entity => levels.FilesOf(entity, bundle.Tech, bundle.Layers));
            var text = bundle.Tech == "css" ? new CssJoiner(bundle.Path, sources, problems).Join(files) : ScriptJoiner.Join(files, sources);
            if (outputs.ContainsKey(bundle.Path) || File.Exists($"{project}/wwwroot/{bundle.Path}"))
            {
                problems.Error(Problems.WrongItem, bundle.Site, $"'{bundle.Path}' is the path of another bundle or of a file in wwwroot too. Give the bundle a path of its own.");
            }

            outputs[bundle.Path] = Encoding.UTF8.GetBytes(text);
        }

        foreach (var asset in sources.Assets)
        {
            outputs[asset.Key] = File.ReadAllBytes(asset.Value);
        }

        if (!Log.HasLoggedErrors)
        {
            Write(ProjectPath.Combine(project, OutputDirectory), outputs, sources.Used);
        }
    }

    private static void Write(string folder, SortedDictionary<string, byte[]> outputs, IEnumerable<string> inputs)
    {
        var root = Directory.CreateDirectory($"{folder}/wwwroot").FullName;
        var wanted = new HashSet<string>(outputs.Keys.Select(path => $"{folder}/wwwroot/{path}"));
        foreach (var stale in Directory.GetFiles(root, "*", SearchOption.AllDirectories).Where(path => !wanted.Contains(ProjectPath.Normalize(path))))
        {
            File.Delete(stale);
        }

        foreach (var output in outputs)
        {
            OutputFile.Write($"{folder}/wwwroot/{output.Key}", output.Value);
        }

        // The last is the stamp, so it is written even where it is unchanged.
        File.WriteAllLines($"{folder}/inputs.txt", inputs.Select(TaskItems.Escape));
        File.WriteAllLines($"{folder}/outputs.txt", outputs.Keys.Select(TaskItems.Escape));
    }
}
