using BemGen.Inputs;
using BemGen.Sass.Values;

namespace BemGen.Catalogs;

/// <summary>A file that is served.</summary>
internal sealed class AssetMember(InputFile file, string fileName, string plainName)
    : Member(fileName, fileName, plainName)
{
    public InputFile File => file;

    /// <summary>Its path below the project's base. It does not name the level, so a later level changes no URL.</summary>
    public string Path => file.WebPath ?? $"{file.Settings.Catalog.ToLowerInvariant()}/{Class}";

    /// <summary>An @ is allowed in a URL's path, and <c>Assets[...]</c> finds a file only by its own spelling.</summary>
    public static string AsUrl(string path) =>
        string.Join("/", path.Split('/').Select(Uri.EscapeDataString)).Replace("%40", "@");
}

/// <summary>The method that gives the file of one tech for each value of a key.</summary>
internal sealed class AssetChoice(Key key, string tech, List<(KeyValue Value, AssetMember Asset)> files)
    : Member($"{key.Class}_*.{tech}", $"{key.Class}_*.{tech}", Identifiers.Plain($"{key.WantedEnumName}-{tech}"))
{
    public Key Key => key;

    public string Tech => tech;

    public List<(KeyValue Value, AssetMember Asset)> Files => files;
}

/// <summary>A folder of the web root, as a nested class.</summary>
internal sealed class AssetFolder(string name, IEnumerable<Member> members)
    : Member(name + "/", name, Identifiers.Plain(name))
{
    // Its members are named once it has its own name, which none of them may have.
    public SideCatalog Content => field ??= new SideCatalog(Name, members);
}

/// <summary>Makes the classes of assets from the served files of levels and the <c>BemAsset</c> items.</summary>
internal static class AssetCatalogs
{
    public static IEnumerable<SideCatalog> Of(InputManifest manifest, Func<IEnumerable<Key>> keys) =>
        from file in manifest.Files
        where (file.ServedTech ?? file.WebPath) is not null
        group file by file.Settings.Catalog into catalog
        let ofLevels = OfLevels(catalog).ToList()
        let choices = ofLevels is [] ? [] : Choices(ofLevels, keys().Where(key => key.Owner.Catalog == catalog.Key))
        select new SideCatalog(
            catalog.Key + "Assets",
            [.. ofLevels, .. choices, .. InFolder([.. catalog.Where(file => file.WebPath is not null)], depth: 0)]
        );

    /// <summary>The files to serve. Of two with one name, that of the later level wins.</summary>
    public static IEnumerable<AssetMember> OfLevels(IEnumerable<InputFile> files) =>
        files
            .Where(file => file.ServedTech is not null)
            .GroupBy(file => (file.Settings.Catalog, file.Entity, file.ServedTech))
            .SelectMany(OfEntity);

    // Where every file has a layer, one of them also has the plain name, which earlier releases gave it.
    private static IEnumerable<AssetMember> OfEntity(IEnumerable<InputFile> files)
    {
        var byLayer = files.OrderBy(file => file.Level).ToLookup(LayerOf);
        var plain = byLayer[""].LastOrDefault() ?? files.OrderBy(file => file.Level).Last();
        return byLayer
            .Where(layer => layer.Key.Length > 0)
            .Select(layer => Member(layer.Last(), layer.Key))
            .Prepend(Member(plain, ""));
    }

    // The @2x of logo@2x.png.
    private static string LayerOf(InputFile file)
    {
        var stem = ProjectPath.FileName(file.FullPath)[..^(file.ServedTech?.Length + 1 ?? 0)];
        return stem.IndexOfAny(['@', ':']) is >= 0 and var mark ? "@" + stem[(mark + 1)..] : "";
    }

    private static AssetMember Member(InputFile file, string layer)
    {
        var entity = file.Entity ?? "";
        var bare = entity[file.Settings.Convention.PrefixLength(entity)..];
        return new AssetMember(
            file,
            $"{entity}{layer}.{file.ServedTech}",
            Identifiers.Plain($"{bare}{layer}-{file.ServedTech}")
        );
    }

    private static IEnumerable<Member> InFolder(List<InputFile> files, int depth) =>
        from file in files
        let steps = (file.WebPath ?? "").Split('/')
        group file by (Name: steps[depth], IsFolder: depth + 1 < steps.Length) into same
        select same.Key.IsFolder
            ? new AssetFolder(same.Key.Name, InFolder([.. same], depth + 1))
            : (Member)new AssetMember(same.First(), same.Key.Name, Identifiers.Plain(same.Key.Name));

    private static IEnumerable<AssetChoice> Choices(IEnumerable<AssetMember> assets, IEnumerable<Key> keys)
    {
        var byEntity = assets
            .Where(asset => asset.Class == $"{asset.File.Entity}.{asset.File.ServedTech}")
            .ToLookup(asset => asset.File.Entity);
        return from key in keys
            from value in key.Values
            from asset in byEntity[value.Class]
            group (value, asset) by (key, Tech: asset.File.ServedTech ?? "") into files
            select new AssetChoice(files.Key.key, files.Key.Tech, [.. files]);
    }
}
