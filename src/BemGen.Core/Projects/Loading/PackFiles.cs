using System.Text;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>
/// Keeps the packs under obj current. With nothing changed, it opens none of the files that they were made from.
/// </summary>
internal static class PackFiles
{
    /// <summary>Gives the files that the pack depends on.</summary>
    public static IEnumerable<string> WriteStyles(string path, StyleLoader loader, CancellationToken cancellation) =>
        Write(path, loader.Request, (memory, earlier) =>
        {
            var pack = earlier is null ? null : Disk.Read(path, long.MaxValue)?.Text;
            return loader.Load(
                memory,
                earlier is null || pack is null ? null : (earlier, FilePack.Read(pack)),
                cancellation
            );
        });

    public static IEnumerable<string> WriteScripts(string path, ProjectItems project, CancellationToken cancellation) =>
        Write(path, string.Join("\n", project.Files.Scripts), (memory, _) =>
        {
            foreach (var script in project.Files.Scripts.Select(script => $"{project.Folder}/{script}"))
            {
                memory.Files[script] = new SeenFile(Disk.Stamp(script), null);
            }

            return ScriptLoader.Load(project, cancellation);
        });

    public static string MemoryOf(string pack) => ProjectPath.WithoutExtension(pack) + ".cache";

    private static IEnumerable<string> Write(string path, string request, Func<LoadMemory, LoadMemory?, FilePack> load)
    {
        // Another build of BemGen may pack the same files differently.
        var version = typeof(PackFiles).Assembly.ManifestModule.ModuleVersionId.ToString();
        var remembered = File.Exists(path) ? Disk.Read(MemoryOf(path), long.MaxValue)?.Text : null;
        var earlier =
            remembered is not null && remembered.StartsWithOrdinal(version) ? LoadMemory.Read(remembered) : null;
        if (earlier is not null && earlier.IsUpToDate(version + request))
        {
            return earlier.Existing;
        }

        var memory = new LoadMemory(version + request);
        OutputFile.Write(path, Encoding.UTF8.GetBytes(load(memory, earlier).Write()));
        OutputFile.Write(MemoryOf(path), Encoding.UTF8.GetBytes(memory.Write()));
        return memory.Existing;
    }
}
