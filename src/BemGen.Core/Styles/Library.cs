using BemGen.Catalogs;

namespace BemGen.Styles;

/// <summary>A referenced assembly's classes, as its own build saw them.</summary>
/// <param name="Classes">All of them.</param>
/// <param name="ForeignBlocks">The blocks that were not its own.</param>
internal sealed record Library(Vocabulary Classes, HashSet<string> ForeignBlocks)
{
    /// <summary>Its project's folder, where it was read from source.</summary>
    public string? Folder { get; init; }

    /// <summary>Null where other projects cannot name its members, or an earlier release compiled it.</summary>
    public CatalogSet? Catalogs { get; init; }

    public IReadOnlyList<EnumFact> Enums { get; init; } = [];

    /// <summary>The reason after each <c>@deprecated</c>, by class.</summary>
    public Dictionary<string, string> Deprecations { get; init; } = [];

    /// <summary>The C# names that do not follow from the text of their class or custom property.</summary>
    public ILookup<string, string>? MemberNames { get; init; }

    /// <summary>The member that a custom property has, or would have.</summary>
    public string MemberOf(string property) => MemberNames?[property].FirstOrDefault() ?? Identifiers.Plain(property);
}
