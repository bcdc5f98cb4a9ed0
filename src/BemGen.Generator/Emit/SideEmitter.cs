using BemGen.Catalogs;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Emit;

/// <summary>Writes the classes of custom properties and of assets.</summary>
internal static class SideEmitter
{
    public static IEnumerable<GeneratedFile> Properties(IEnumerable<PropertyFact> facts, EmitSettings settings) =>
        Files(
            SideCatalog.OfProperties(facts),
            "The custom properties of this project's stylesheets.",
            settings,
            (code, member) => WriteProperty(code, (PropertyMember)member)
        );

    public static IEnumerable<GeneratedFile> Assets(InputManifest manifest, IReadOnlyList<ShardModel> shards)
    {
        var members = new Lazy<CatalogMembers>(() => new CatalogMembers(shards));
        string Url(AssetMember asset) => Escape.Literal(AssetMember.AsUrl(manifest.WebBase + asset.Path));

        void Write(CodeWriter code, Member member)
        {
            if (member is AssetMember asset)
            {
                HoverText.Write(code, $"The URL of {Escape.Xml(asset.File.DisplayPath)}, from the site's base.");
                code.Line($"public static string {asset.Name} => {Url(asset)};");
            }
            else if (member is AssetFolder folder)
            {
                HoverText.Write(code, $"The files in {Escape.Xml(folder.Class)}");
                code.Open($"public static class {folder.Name}");
                folder.Content.Members.ForEach(inner => Write(code, inner));
                code.Close();
            }
            else if (member is AssetChoice { Key: var key } choice)
            {
                var type = $"global::{manifest.Namespace}.{key.Owner.Catalog}.{members.Value.EnumNameOf(key)}";
                HoverText.Write(
                    code,
                    $"The URL of <c>{Escape.Xml(choice.Class)}</c> for a value. Null where it has no file."
                );
                code.Open($"public static string? {choice.Name}({type}? value) => value switch");
                choice.Files.ForEach(file => code.Line($"{type}.{file.Value.Name} => {Url(file.Asset)},"));
                code.Line("_ => null,");
                code.Close("};");
            }
        }

        var catalogs = AssetCatalogs.Of(manifest, () => shards.SelectMany(shard => shard.Keys));
        return Files(catalogs, "The files that this project serves.", EmitSettings.FromManifest(manifest), Write);
    }

    private static void WriteProperty(CodeWriter code, PropertyMember member)
    {
        var (file, name, doc) = member.Fact;
        HoverText.Write(code, name, doc, Escape.Xml(file.DisplayPath));
        code.Line(
            $"public static global::BemGen.BemVar {member.Name} => new({Escape.Literal(name)}, {Escape.Literal($"var({name})")});"
        );
    }

    // A catalog keeps a name that the user gave it.
    private static IEnumerable<GeneratedFile> Files(
        IEnumerable<SideCatalog> catalogs,
        string summary,
        EmitSettings settings,
        Action<CodeWriter, Member> write
    )
    {
        foreach (
            var catalog in catalogs
                .Where(each => !settings.Catalogs.Contains(each.Name))
                .OrderByOrdinal(each => each.Name)
        )
        {
            var code = new CodeWriter();
            code.Line(ShardEmitter.Header);
            code.Line("#nullable enable");
            code.Line("#pragma warning disable CS0612, CS0618 // A key's deprecated values have files too.");
            code.Open($"namespace {settings.Namespace}");
            HoverText.Write(code, summary);
            code.Open($"{settings.Accessibility} static partial class {catalog.Name}");
            catalog.Members.ForEach(member => write(code, member));
            code.Close();
            code.Close();
            yield return new GeneratedFile(ShardEmitter.HintName(catalog.Name, "Members", "Members"), code.ToString());
        }
    }
}
