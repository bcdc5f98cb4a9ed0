using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Reads sasscompiler.json, the settings of the package AspNetCore.SassCompiler. A broken file says nothing.</summary>
internal static class SassCompilerSettings
{
    public static IEnumerable<string> IncludePaths(string project)
    {
        try
        {
            var settings = LiteralReader.Read(Disk.Read($"{project}/sasscompiler.json")?.Text ?? "{}");
            var paths = (settings?["IncludePaths"]?.Children ?? []).Select(path => path.Text).OfType<string>();
            return [.. paths.Select(path => ProjectPath.Combine(project, path))];
        }
        catch (LiteralException)
        {
            return [];
        }
    }
}
