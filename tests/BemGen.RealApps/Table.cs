namespace BemGen.RealApps;

/// <summary>The tab-separated files beside this one. The first line of each names its columns.</summary>
internal static class Table
{
    public static IEnumerable<string[]> Read(string name) =>
        File.ReadLines(PathOf(name)).Skip(1).Select(line => line.Split('\t'));

    public static void Write(string name, IEnumerable<string> rows) =>
        File.WriteAllText(
            PathOf(name),
            string.Concat(rows.Prepend(File.ReadLines(PathOf(name)).First()).Select(row => row + "\n"))
        );

    private static string PathOf(string name) => Path.Combine(Repository.Root, "tests", "BemGen.RealApps", name);
}
