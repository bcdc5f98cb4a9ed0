using BemGen.Inputs;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace BemGen.Build;

internal static class TaskItems
{
    public static bool IsDefault(this ITaskItem item) => item.GetMetadata("IsDefault") == "true";

    public static string FullPath(this ITaskItem item, string project)
    {
        var path = item.ItemSpec.Replace('\\', '/');
        return ProjectPath.Normalize(path is ['/', ..] or [_, ':', '/', ..] ? path : $"{project}/{path}");
    }

    /// <summary>An item whose name is this very text; MSBuild would read its % ; * ? as syntax.</summary>
    public static TaskItem Literal(string text) => new(Escape(text));

    public static string Escape(string text) => text.Replace("%", "%25").Replace(";", "%3B").Replace("*", "%2A").Replace("?", "%3F");
}
