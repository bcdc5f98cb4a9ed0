namespace BemGen.Tests;

internal static class Repository
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path)).ReplaceLineEndings("\n");

    private static string Find(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("BemGen.sln is in no folder above this assembly.")
        : File.Exists(Path.Combine(folder.FullName, "BemGen.sln")) ? folder.FullName
        : Find(folder.Parent);
}
