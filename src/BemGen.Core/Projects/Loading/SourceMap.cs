using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>The map that a compiler writes beside its CSS.</summary>
internal static class SourceMap
{
    /// <summary>The full paths of the files that the CSS was made of. None where the map is missing or broken.</summary>
    public static List<string> SourcesOf(string css)
    {
        try
        {
            var map = LiteralReader.Read(Disk.Read(css + ".map")?.Text ?? "{}");
            var root = ProjectPath.Combine(ProjectPath.Folder(css), map?["sourceRoot"]?.Text ?? "");
            var sources = (map?["sources"]?.Children ?? []).Select(source => source.Text).OfType<string>();
            return [.. sources.Select(source => ProjectPath.Combine(root, Uri.UnescapeDataString(source)))];
        }
        catch (LiteralException)
        {
            return [];
        }
    }
}
