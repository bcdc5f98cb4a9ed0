using BemGen.Naming;

namespace BemGen.Projects;

internal enum DependencyKind
{
    Should,
    Must,

    /// <summary><c>noDeps</c>: removes a dependency that an earlier level declared.</summary>
    No,
}

/// <summary>Where a deps file spells each part of an entity. A part that it leaves implied is null.</summary>
internal readonly record struct EntityWords(
    TextSpan? Block = null,
    TextSpan? Element = null,
    TextSpan? Modifier = null,
    TextSpan? Value = null
)
{
    /// <summary>One string that is the whole name, or its end.</summary>
    public TextSpan? Name { get; init; }
}

/// <summary>One thing that an entity needs.</summary>
/// <param name="Subject">Who needs it: the file's entity, unless a declaration names another.</param>
/// <param name="Entity">What is needed.</param>
/// <param name="Kind">How.</param>
/// <param name="Position">Where the file says so.</param>
internal sealed record Dependency(NameParts Subject, NameParts Entity, DependencyKind Kind, int Position)
{
    /// <summary>If set, it holds only in bundles of that tech.</summary>
    public string? Tech { get; init; }

    /// <summary>False after <c>include: false</c>: it gives the order, and brings nothing into a bundle.</summary>
    public bool IsIncluded { get; init; } = true;
}

/// <summary>A fault of a deps file. It names a level that does not exist, or else it is malformed.</summary>
internal sealed record DependencyFault(int Position, string Message, bool IsUnknownLevel = false);
