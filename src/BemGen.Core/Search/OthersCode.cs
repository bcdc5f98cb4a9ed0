using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Search;

/// <summary>The scripts and packages of others that a project's pages load: the files to read, and what cannot be read.</summary>
internal sealed class OthersCode
{
    private readonly OpenProject _project;
    private readonly HashSet<string> _scripts;
    private readonly Lazy<IReadOnlyList<PackageAssembly>?> _assemblies;
    private readonly NpmScripts _npm = new();

    public OthersCode(OpenProject project)
    {
        _project = project;
        _scripts = [.. VendorScripts.Find(project)];
        _assemblies = new(project.Items.Assemblies);
        HashSet<string> stems = new(
            _scripts.Concat(project.Documents.Select(document => document.Path)).Select(StemOf),
            StringComparer.OrdinalIgnoreCase
        );
        var spots = project.Facts.BlindSpots.All;
        Unread = [.. spots.Where(spot => spot.Code is not { } code || !TryAdd(code, stems))];
    }

    public List<BlindSpot> Unread { get; }

    public IEnumerable<string> Scripts => _scripts.Concat(_npm.Files);

    public IEnumerable<PackageAssembly> Assemblies => _assemblies.Value ?? [];

    private static string StemOf(string path) => CompiledTwins.Stem(Link.WithoutVersion(ProjectPath.FileName(path)));

    private bool TryAdd(OutsideCode code, HashSet<string> stems) =>
        code.Kind switch
        {
            OutsideKind.NuGetPackage => !code.IsMissing && _assemblies.Value is not null,
            OutsideKind.NpmPackage => _npm.TryAdd(code.Name, code.Path),

            // Its files count only where a page links them, and each link is judged by itself.
            OutsideKind.LibManLibrary => true,
            OutsideKind.Script => code.Path == FetchedFiles.Folder
                || TryAddScript(code.Path)
                || stems.Contains(StemOf(code.Path))
                || IsBundleOfSources(code.Path),
            _ => false,
        };

    private bool TryAddScript(string path)
    {
        var exists = ProjectPath.Folder(path).Length > 0 && File.Exists(path);
        _scripts.UnionWith(exists ? [path] : []);
        return exists;
    }

    // A bundle that is not built holds only what bundleconfig.json lists.
    private bool IsBundleOfSources(string name) =>
        BundleConfigs
            .NotBuilt(_project.Items.Folder, ".js")
            .Any(bundle => StemOf(bundle.Output) == StemOf(name) && bundle.Sources.TrueForAll(TryAddScript));
}
