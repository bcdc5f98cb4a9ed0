using BemGen.Frameworks;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Search;

/// <summary>
/// The scripts that a page may load and git often ignores: those in wwwroot, in packages and in npm dependencies.
/// </summary>
internal static class VendorScripts
{
    public static IEnumerable<string> Find(OpenProject project)
    {
        var items = project.Items;
        var served = new RepositoryFiles($"{items.Folder}/wwwroot", _ => false).Paths;
        var ofReferences = items.References.SelectMany(reference =>
            new RepositoryFiles($"{ProjectPath.Folder(reference.Include)}/wwwroot", _ => false).Paths
        );
        var ofPackages = items.PackageAssets.Select(asset => asset.FullPath(items.Folder));
        var ofNpm = BundledStyles.PackageFiles(items).SelectMany(InDependencies);
        return served
            .Concat(items.Files.UnreadScripts.Select(path => $"{items.Folder}/{path}"))
            .Concat(ofPackages)
            .Concat(ofNpm)
            .Concat(project.Manifest.Fetched.All.Select(file => file.Path))
            .Concat(ofReferences)
            .Where(path => DocumentKinds.FromPath(path) == DocumentKind.Script && File.Exists(path));
    }

    private static IEnumerable<string> InDependencies(string packageFile) =>
        from name in new NpmPackage(Disk.Read(packageFile)?.Text).Dependencies
        where !KnownFrameworks.SetsNoClass(name)
        let folder = $"{ProjectPath.Folder(packageFile)}/node_modules/{name}"
        from script in new NpmPackage(Disk.Read($"{folder}/{NpmPackage.FileName}")?.Text).EntryScripts
        select ProjectPath.Combine(folder, script);
}
