namespace BemGen.Inputs;

/// <summary>The folders that no search enters: build output, npm's packages, and hidden ones.</summary>
internal static class SkippedFolders
{
    private static readonly string[] Names = ["bin", "obj", "node_modules"];

    /// <summary>The same as globs. BemGen.props repeats them, and a test compares the two.</summary>
    public static string Globs { get; } = string.Join(";", Names.Append(".*").Select(name => $"**/{name}/**"));

    public static bool Contains(string name) =>
        name.StartsWithOrdinal(".") || Names.Contains(name, StringComparer.OrdinalIgnoreCase);
}
