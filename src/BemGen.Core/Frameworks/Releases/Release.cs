namespace BemGen.Frameworks;

/// <summary>What takes the place of a dropped class.</summary>
/// <param name="Classes">With spaces between them.</param>
/// <param name="IsExact">It gives the same styles, so a fix may apply it unread.</param>
internal sealed record Successor(string Classes, bool IsExact);

/// <summary>One major version of a design system, as its packages on npm show it.</summary>
internal sealed class Release(string system, int major)
{
    public string System => system;

    public int Major => major;

    /// <summary>Classes that no older version has. All of them together show this one.</summary>
    public List<string> Marks { get; } = [];

    /// <summary>The first words of its classes, and of those of older versions.</summary>
    public List<string> Families { get; } = [];

    /// <summary>The classes that its own markup has and that have no rule.</summary>
    public HashSet<string> Unstyled { get; } = [];

    /// <summary>
    /// The classes of older versions that it lacks, each with its successors, the best first. Every minor version has
    /// the last of them.
    /// </summary>
    public Dictionary<string, List<Successor>> Dropped { get; } = [];
}
