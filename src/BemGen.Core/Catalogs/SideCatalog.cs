using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Catalogs;

/// <summary>A custom property that gets a member.</summary>
internal sealed record PropertyFact(InputFile File, string Name, ClassDoc Doc)
{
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
            .Select(mention => new PropertyFact(sheet.File, mention.Name, ClassDoc.Of(mentions.DocOf(mention))))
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
            .First();
}

internal sealed class PropertyMember(PropertyFact fact)
    : Member(fact.Name, fact.Name[2..], Identifiers.Plain(fact.Name))
{
    public PropertyFact Fact => fact;
}

/// <summary>A file of a level that is served.</summary>
internal sealed class AssetMember(InputFile file, string fileName, string plainName)
    : Member(fileName, fileName, plainName)
{
    public InputFile File => file;

    /// <summary>Its path below the project's base. It does not name the level, so a later level changes no URL.</summary>
    public string Path => $"{file.Settings.Catalog.ToLowerInvariant()}/{Class}";
}

/// <summary>The method that gives the file of one tech for each value of a key.</summary>
internal sealed class AssetChoice(Key key, string tech, List<(KeyValue Value, AssetMember Asset)> files)
    : Member($"{key.Class}_*.{tech}", $"{key.Class}_*.{tech}", Identifiers.Plain($"{key.WantedEnumName}-{tech}"))
{
    public Key Key => key;

    public List<(KeyValue Value, AssetMember Asset)> Files => files;
}

/// <summary>A class beside a catalog, with its custom properties or its assets.</summary>
internal sealed class SideCatalog
{
    private SideCatalog(string catalog, string suffix, IEnumerable<Member> members)
    {
        Name = catalog + suffix;
        Members = [.. members.OrderByOrdinal(member => member.Class).Take(Limits.ClassesInCatalog)];
        SiblingNames.Assign(Members, name => name == Name || SiblingNames.IsObjectMember(name), Clashes);
    }

    public string Name { get; }

    public List<Member> Members { get; }

    public List<NameClash> Clashes { get; } = [];

    public static IEnumerable<SideCatalog> OfProperties(IEnumerable<PropertyFact> facts) =>
        from fact in facts
        group fact by fact.File.Settings.Catalog into catalog
        select new SideCatalog(
            catalog.Key,
            "Vars",
            catalog.GroupBy(fact => fact.Name, (_, same) => new PropertyMember(PropertyFact.Best(same)))
        );

    public static IEnumerable<SideCatalog> OfAssets(InputManifest manifest, Func<IEnumerable<Key>> keys) =>
        from asset in AssetsOf(manifest)
        group asset by asset.File.Settings.Catalog into catalog
        select new SideCatalog(
            catalog.Key,
            "Assets",
            [.. catalog, .. Choices(catalog, keys().Where(key => key.Owner.Catalog == catalog.Key))]
        );

    /// <summary>The files to serve. Of two with one name, that of the later level wins.</summary>
    public static IEnumerable<AssetMember> AssetsOf(InputManifest manifest) =>
        from file in manifest.Files
        where file.ServedTech is not null
        group file by (file.Settings.Catalog, file.Entity, file.ServedTech) into same
        let file = same.OrderBy(each => each.Level).Last()
        let entity = file.Entity ?? ""
        let bare = entity[file.Settings.Convention.PrefixLength(entity)..]
        select new AssetMember(file, $"{entity}.{file.ServedTech}", Identifiers.Plain($"{bare}-{file.ServedTech}"));

    private static IEnumerable<AssetChoice> Choices(IEnumerable<AssetMember> assets, IEnumerable<Key> keys)
    {
        var byEntity = assets.ToLookup(asset => asset.File.Entity);
        return from key in keys
            from value in key.Values
            from asset in byEntity[value.Class]
            group (value, asset) by (key, Tech: asset.File.ServedTech ?? "") into files
            select new AssetChoice(files.Key.key, files.Key.Tech, [.. files]);
    }
}
