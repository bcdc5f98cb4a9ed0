using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Tool.Workspaces;

/// <summary>Reads the classes of assemblies that were compiled with BemGen, without loading them.</summary>
internal static class CompiledLibraries
{
    public static List<Library> Read(string assetsFile, IEnumerable<string> assemblies) =>
        [
            .. InPackages(assetsFile)
                .Concat(assemblies)
                .Distinct()
                .Select(NotesOf)
                .Where(notes => notes.Count > 0)
                .Select(LibraryNotes.Read),
        ];

    private static List<string> InPackages(string assetsFile)
    {
        try
        {
            using var assets = JsonDocument.Parse(File.ReadAllBytes(assetsFile));
            var root = assets.RootElement;
            return
            [
                .. from target in root.GetProperty("targets").EnumerateObject().TakeLast(1)
                from package in target.Value.EnumerateObject()
                where MayHaveCatalog(package.Value)
                from assembly in package.Value.GetProperty("compile").EnumerateObject()
                from folder in root.GetProperty("packageFolders").EnumerateObject()
                select Path.Combine(folder.Name, package.Name.ToLowerInvariant(), assembly.Name),
            ];
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException || Disk.IsFault(e))
        {
            // Not restored, or a restore is writing it.
            return [];
        }
    }

    private static bool MayHaveCatalog(JsonElement package) =>
        package.GetProperty("type").ValueEquals("package")
        && package.TryGetProperty("compile", out _)
        && package.TryGetProperty("dependencies", out var dependencies)
        && dependencies.EnumerateObject().Any(dependency => dependency.Name.HasAtIgnoreCase(0, "BemGen"));

    private static List<LibraryNote> NotesOf(string assembly)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(assembly));
            var metadata = image.GetMetadataReader();
            var types = metadata.TypeDefinitions.Select(metadata.GetTypeDefinition);
            var noted = types.Where(type =>
                $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}" == LibraryNotes.TypeName
            );
            return
            [
                .. noted
                    .SelectMany(type => type.GetCustomAttributes())
                    .Select(handle => NoteOf(metadata.GetBlobReader(metadata.GetCustomAttribute(handle).Value))),
            ];
        }
        catch (Exception e) when (e is BadImageFormatException or InvalidOperationException || Disk.IsFault(e))
        {
            return [];
        }
    }

    // An attribute's blob is a prolog of two bytes, then its arguments.
    private static LibraryNote NoteOf(BlobReader blob)
    {
        blob.ReadUInt16();
        return new LibraryNote(blob.ReadSerializedString() ?? "", blob.ReadSerializedString() ?? "");
    }
}
