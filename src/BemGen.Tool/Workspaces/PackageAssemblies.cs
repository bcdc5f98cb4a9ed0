using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.Json.Nodes;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>Reads the strings of restored packages from their metadata. No assembly is loaded or run.</summary>
internal static class PackageAssemblies
{
    private static readonly string[] TextResources = [".js", ".mjs", ".html", ".htm", ".cshtml", ".liquid"];

    /// <summary>Those of every package that the restore resolved. Null where the project is not restored, or a file is gone.</summary>
    public static List<PackageAssembly>? Of(string assetsFile)
    {
        try
        {
            var assets = JsonNode.Parse(File.ReadAllBytes(assetsFile));
            var folders = Entries(assets?["packageFolders"]).Select(folder => folder.Key).ToList();
            var files = (
                from package in Entries(Entries(assets?["targets"]).FirstOrDefault().Value)
                where
                    (string?)package.Value?["type"] == "package"
                    && !KnownFrameworks.IsPlainPackage(package.Key)
                    && !package.Key.StartsWithOrdinal("BemGen/")
                from assembly in Entries(package.Value?["runtime"])
                where assembly.Key.EndsWithIgnoreCase(".dll")
                select folders
                    .Select(folder => ProjectPath.Combine(folder, $"{package.Key.ToLowerInvariant()}/{assembly.Key}"))
                    .FirstOrDefault(File.Exists)
            ).ToList();
            return files.Contains(null)
                ? null
                : [.. files.OfType<string>().Select(file => new PackageAssembly(file, () => StringsOf(file)))];
        }
        catch (Exception e) when (e is System.Text.Json.JsonException or InvalidOperationException || Disk.IsFault(e))
        {
            return null;
        }
    }

    private static IEnumerable<KeyValuePair<string, JsonNode?>> Entries(JsonNode? node) => node as JsonObject ?? [];

    private static List<string> StringsOf(string assembly)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(assembly));
            var metadata = image.GetMetadataReader();
            return [.. Literals(metadata), .. Constants(metadata), .. Resources(image, metadata)];
        }
        catch (Exception e)
            when (e is BadImageFormatException or InvalidOperationException or ArgumentOutOfRangeException)
        {
            // A native library has no markup.
            return [];
        }
    }

    private static IEnumerable<string> Literals(MetadataReader metadata)
    {
        var hasAny = metadata.GetHeapSize(HeapIndex.UserString) > 1;
        for (
            var handle = hasAny ? MetadataTokens.UserStringHandle(1) : default;
            !handle.IsNil;
            handle = metadata.GetNextHandle(handle)
        )
        {
            yield return metadata.GetUserString(handle);
        }
    }

    // A constant is copied into the code that names it, which may be the project's own.
    private static IEnumerable<string> Constants(MetadataReader metadata) =>
        from row in Enumerable.Range(1, metadata.GetTableRowCount(TableIndex.Constant))
        let constant = metadata.GetConstant(MetadataTokens.ConstantHandle(row))
        where constant.TypeCode == ConstantTypeCode.String
        select Encoding.Unicode.GetString(metadata.GetBlobBytes(constant.Value));

    private static IEnumerable<string> Resources(PEReader image, MetadataReader metadata)
    {
        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            if (
                resource.Implementation.IsNil
                && Array.Exists(TextResources, metadata.GetString(resource.Name).EndsWithIgnoreCase)
            )
            {
                var start = image.PEHeaders.CorHeader?.ResourcesDirectory.RelativeVirtualAddress + (int)resource.Offset;
                var data = image.GetSectionData(start.GetValueOrDefault()).GetReader();
                yield return Encoding.UTF8.GetString(data.ReadBytes(data.ReadInt32()));
            }
        }
    }
}
