using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Reads which stylesheets BuildBundlerMinifier and Web Compiler make of which. A broken file says nothing.</summary>
internal static class BundleConfigs
{
    public static readonly string[] FileNames = ["bundleconfig.json", "compilerconfig.json"];

    /// <summary>Each file of a kind that is not built yet, with the full paths or globs of its sources.</summary>
    public static IEnumerable<(string Output, List<string> Sources)> NotBuilt(string project, string extension) =>
        from file in FileNames
        from entry in Entries($"{project}/{file}")
        let name = (entry["outputFileName"] ?? entry["outputFile"])?.Text
        where name is not null && name.EndsWithIgnoreCase(extension)
        let output = ProjectPath.Combine(project, name.TrimStart('/'))
        where !File.Exists(output)
        let sources = (entry["inputFiles"] ?? entry["inputFile"])?.AsList ?? []
        select (
            output,
            sources
                .Select(source => source.Text)
                .OfType<string>()
                .Where(source => source is not ['!', ..])
                .Select(source => ProjectPath.Combine(project, source.TrimStart('/')))
                .ToList()
        );

    private static List<Literal> Entries(string file)
    {
        try
        {
            return LiteralReader.Read(Disk.Read(file)?.Text ?? "")?.Children ?? [];
        }
        catch (LiteralException)
        {
            return [];
        }
    }
}
