using System.Text.Json;

namespace BemGen.Blazor.Json;

/// <summary>Limits that keep an untrusted tree from exhausting the server. docs/bemjson.md states each.</summary>
internal static class TreeLimits
{
    public const int Length = 4_000_000;
    public const int Depth = 100;
    public const int Nodes = 100_000;

    /// <summary>Modifiers, mixes, attributes or props of one node.</summary>
    public const int Entries = 256;

    // A node takes two levels of JSON, and its props some more.
    public const int JsonDepth = (2 * Depth) + 56;

    public static JsonException Fault(string path, string message, Exception? cause = null) =>
        new($"{message} Path: {path}", path, null, null, cause);

    public static void CheckNode(string path, int depth, int count)
    {
        if (depth > Depth || count > Nodes)
        {
            throw Fault(
                path,
                depth > Depth
                    ? $"The tree is deeper than the limit of {Depth} nodes."
                    : $"The tree has more than the limit of {Nodes} nodes."
            );
        }
    }

    public static void CheckEntries(string path, int? count)
    {
        if (count > Entries)
        {
            throw Fault(path, $"There are more entries here than the limit of {Entries}.");
        }
    }
}
