using BemGen.Projects;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace BemGen.Build;

internal static class TaskItems
{
    public static ProjectItem ToItem(this ITaskItem item) => new(item.ItemSpec, item.GetMetadata);

    public static List<ProjectItem> ToItems(this IEnumerable<ITaskItem> items) => [.. items.Select(ToItem)];

    /// <summary>An item whose name is this very text; MSBuild would read its % ; * ? as syntax.</summary>
    public static TaskItem Literal(string text) => new(Escape(text));

    public static TaskItem OfFile(string path) => Literal(path.Replace('/', Path.DirectorySeparatorChar));

    public static string Escape(string text) =>
        text.Replace("%", "%25").Replace(";", "%3B").Replace("*", "%2A").Replace("?", "%3F");
}
