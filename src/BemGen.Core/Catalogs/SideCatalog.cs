using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Catalogs;

/// <summary>A custom property that gets a member.</summary>
internal sealed record PropertyFact(InputFile File, string Name, ClassDoc Doc)
{
    /// <summary>The C# name that a <c>bem-name</c> comment gives it.</summary>
    public string? ChosenName { get; init; }

    /// <summary>Those that a stylesheet declares, registers, or reads with a fallback. None unless it is typed.</summary>
    public static EquatableArray<PropertyFact> Of(Sheet sheet, Func<bool> looksGenerated)
    {
        if (!(sheet.File.TypesProperties ?? (sheet.File.Lint && (sheet.File.IsLintChosen || !looksGenerated()))))
        {
            return default;
        }

        var mentions = SheetMentions.Of(sheet);
        return mentions
            .All.Where(mention =>
                mention is { IsProperty: true, Kind: MentionKind.Sets or MentionKind.ReadsWithFallback }
            )
            .Select(mention => new PropertyFact(sheet.File, mention.Name, ClassDoc.Of(mentions.DocOf(mention)))
            {
                ChosenName = mentions.DocOf(mention).ChosenName,
            })
            .GroupBy(fact => fact.Name, (_, facts) => Best(facts))
            .Take(Limits.ClassesInCatalog)
            .ToEquatable();
    }

    public static PropertyFact Best(IEnumerable<PropertyFact> facts) =>
        facts
            .OrderBy(fact => fact.Doc.Deprecation is null)
            .ThenBy(fact => fact.Doc.Comment is null)
            .ThenBy(fact => fact.Doc.Declarations is null)
            .ThenBy(fact => fact.File.DisplayPath, StringComparer.Ordinal)
            .First() with
        {
            ChosenName = facts
                .Select(fact => fact.ChosenName)
                .OfType<string>()
                .OrderByOrdinal(name => name)
                .FirstOrDefault(),
        };
}

internal sealed class PropertyMember(PropertyFact fact)
    : Member(fact.Name, fact.Name[2..], fact.ChosenName ?? Identifiers.Plain(fact.Name))
{
    public PropertyFact Fact => fact;
}

/// <summary>A class beside a catalog, with its custom properties or its assets.</summary>
internal sealed class SideCatalog
{
    public const string PropertiesSuffix = "Vars";

    public SideCatalog(string name, IEnumerable<Member> members)
    {
        Name = name;
        Members = [.. members.OrderByOrdinal(member => member.Class).Take(Limits.ClassesInCatalog)];
        SiblingNames.Assign(Members, wanted => wanted == name || SiblingNames.IsObjectMember(wanted), Clashes);
    }

    public string Name { get; }

    public List<Member> Members { get; }

    public List<NameClash> Clashes { get; } = [];

    public static IEnumerable<SideCatalog> OfProperties(IEnumerable<PropertyFact> facts) =>
        from fact in facts
        group fact by fact.File.Settings.Catalog into catalog
        select new SideCatalog(
            catalog.Key + PropertiesSuffix,
            catalog.GroupBy(fact => fact.Name, (_, same) => new PropertyMember(PropertyFact.Best(same)))
        );

    /// <summary>This class, and those of its folders at any depth.</summary>
    public List<SideCatalog> WithFolders() =>
        Graphs.Reach([this], [], each => each.Members.OfType<AssetFolder>().Select(folder => folder.Content));
}
