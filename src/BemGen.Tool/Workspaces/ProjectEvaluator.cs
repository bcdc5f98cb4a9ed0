using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;
using MSBuildItem = Microsoft.Build.Evaluation.ProjectItem;
using ProjectItem = BemGen.Projects.ProjectItem;

namespace BemGen.Tool.Workspaces;

/// <summary>Takes what BemGen needs from an evaluated project. <see cref="Sdk.Load"/> must be called first.</summary>
internal sealed class ProjectEvaluator : IDisposable
{
    private readonly ProjectLoader _loader = new();

    public void Dispose() => _loader.Dispose();

    /// <exception cref="UserError">The file is missing or malformed. The message is the cause alone.</exception>
    public EvaluatedProject Evaluate(string file)
    {
        if (!File.Exists(file))
        {
            throw new UserError("The file does not exist.");
        }

        try
        {
            return _loader.Read(file, project => Read(file, project));
        }
        catch (Exception e) when (e is InvalidProjectFileException || Disk.IsFault(e))
        {
            var cause = e is InvalidProjectFileException invalid ? invalid.BaseMessage : e.Message;
            throw new UserError(string.Join(' ', cause.Words()));
        }
    }

    private static EvaluatedProject Read(string file, Project project)
    {
        var folder = ProjectPath.Folder(file);
        IEnumerable<string> Paths(params string[] types) =>
            types
                .SelectMany(project.GetItems)
                .Select(item =>
                    (
                        Path: ProjectPath.Combine(folder, item.EvaluatedInclude),
                        IsListedFromDisk: item.UnevaluatedInclude.Contains('*')
                    )
                )
                .Select(item => item.IsListedFromDisk ? item.Path : DiskSpelling.Correct(item.Path, folder))
                .Distinct();

        var assetsFile = ProjectPath.Combine(
            folder,
            project.GetPropertyValue("ProjectAssetsFile") is [_, ..] given ? given : "obj/project.assets.json"
        );
        var isRestored = RestoreResult.Succeeded(assetsFile);
        var packages = project
            .GetItems("PackageReference")
            .Where(item => item.GetMetadataValue("IsImplicitlyDefined") != "true")
            .Select(item => item.EvaluatedInclude)
            .ToList();
        // Classic ASP.NET has no SDK, and compiles its views at run time.
        var compilesRazor =
            project.GetPropertyValue("UsingMicrosoftNETSdkRazor") == "true"
            || project.GetPropertyValue("UsingMicrosoftNETSdk") != "true";
        var razor = compilesRazor ? Paths("Content", "RazorComponent", "RazorGenerate") : [];
        var code = Paths("Compile")
            .Concat(razor.Where(path => DocumentKinds.FromPath(path)?.IsRazor() == true))
            .Where(path => DocumentKinds.FromPath(path) is not null)
            .ToList();
        var items = ItemsOf(file, project) with
        {
            CodeFiles = code,
            HasPackage = project.GetPropertyValue("_BemIsImported") == "true" || packages.Exists(IsBemGen),
            IsRestored = isRestored,
            Assemblies = () => isRestored ? PackageAssemblies.Of(assetsFile) : null,
        };
        items = DefaultItems.AddedIfLost(items, name =>
            !project.GetPropertyValue(name).Equals("false", StringComparison.OrdinalIgnoreCase)
        );
        var configs = Paths("EditorConfigFiles", "GlobalAnalyzerConfigFiles")
            .Append($"{folder}/.globalconfig")
            .Distinct()
            .ToList();
        var sdk = ProjectPath.Folder(
            ProjectPath.Folder(ProjectPath.Normalize(project.GetPropertyValue("MSBuildToolsPath")))
        );
        var imports = project
            .Imports.Select(import => ProjectPath.Normalize(import.ImportedProject.FullPath))
            .Where(path => !ProjectPath.IsInside(sdk, path));
        var hinted = project
            .GetItems("Reference")
            .Select(item => item.GetMetadataValue("HintPath") is [_, ..] hint ? hint : item.EvaluatedInclude)
            .Where(path => path.EndsWithIgnoreCase(".dll"));
        return new EvaluatedProject(file, items, new Severities(project.GetPropertyValue, configs))
        {
            References = [.. Paths("ProjectReference").Where(ProjectFinder.IsProject)],
            CompiledLibraries = CompiledLibraries.Read(
                assetsFile,
                hinted.Select(path => ProjectPath.Combine(folder, path))
            ),
            Sources =
            [
                file,
                assetsFile,
                FetchIndex.PathIn(folder),
                $"{folder}/{BemGen.Checks.Baseline.FileName}",
                .. configs,
                .. imports,
            ],
        };
    }

    private static bool IsBemGen(string package) =>
        package.Equals("BemGen", StringComparison.OrdinalIgnoreCase)
        || package.Equals("BemGen.Blazor", StringComparison.OrdinalIgnoreCase);

    private static ProjectItems ItemsOf(string file, Project project)
    {
        var folder = ProjectPath.Folder(file);
        List<ProjectItem> Items(string type) => [.. project.GetItems(type).Select(Copy)];

        // Keyed by the component or page, which gets the scope of its stylesheet.
        var scopes = Items("None")
            .Concat(Items("ScopedCssInput"))
            .Where(item => item["CssScope"].Length > 0)
            .DistinctBy(item => item.FullPath(folder));
        return new ProjectItems(folder, SettingsOf(file, project))
        {
            Styles =
            [
                .. Items("BemStyles"),
                .. Items("AdditionalFiles").Where(item => Dialects.FromPath(item.Include) is not null),
            ],
            Levels = Items("BemLevel"),
            LoadPaths = Items("BemLoadPath"),
            Bundles = Items("BemBundle"),
            Assets = Items("BemAsset"),
            Remotes = Items("BemRemote"),
            Linked =
            [
                .. project
                    .GetItems("Content")
                    .Concat(project.GetItems("None"))
                    .Where(item => item.GetMetadataValue("Link").Length > 0)
                    .Select(Copy),
            ],
            FrontEnds = FrontEndFinder.For(folder),
            Packages = ProjectItem.AsPackages(
                Items("PackageReference").Concat(Items("Reference").Where(item => item["HintPath"].Length > 0)),
                file
            ),
            GlobalUsings = string.Concat(Items("Using").Select(AsDirective)),
            PackageAssets =
            [
                .. Items("StaticWebAsset").Where(asset => asset["SourceType"] == "Package"),
                .. Items("StaticWebAssetPackageManifest")
                    .SelectMany(manifest => PackageManifest.AssetsOf(manifest, folder)),
            ],
            Files = ProjectFiles.Find(
                folder,
                $"{SkippedFolders.Globs};{project.GetPropertyValue("DefaultItemExcludes")}"
            ),
            CssScopes = scopes.ToDictionary(
                item => ProjectPath.WithoutExtension(item.FullPath(folder)),
                item => item["CssScope"]
            ),
        };
    }

    // Only an alias or a static import can hide a use of the catalog.
    private static string AsDirective(ProjectItem item) =>
        item["Alias"] is [_, ..] alias ? $"global using {alias} = {item.Include};\n"
        : item["Static"].Equals("true", StringComparison.OrdinalIgnoreCase) ? $"global using static {item.Include};\n"
        : "";

    // A method of its own, so that the lambda does not keep MSBuild's whole project alive.
    private static ProjectItem SettingsOf(string file, Project project)
    {
        var settings = project
            .Properties.Where(property => property.Name.HasAtIgnoreCase(0, "Bem"))
            .ToDictionary(
                property => property.Name["Bem".Length..],
                property => property.EvaluatedValue,
                StringComparer.OrdinalIgnoreCase
            );
        settings["RootNamespace"] = project.GetPropertyValue("RootNamespace");
        settings["ScopedCssEnabled"] = project.GetPropertyValue("ScopedCssEnabled");
        settings["IsPackable"] = project.GetPropertyValue("IsPackable");
        settings["OutputType"] = project.GetPropertyValue("OutputType");
        settings["PackageId"] = project.GetPropertyValue("PackageId") is [_, ..] id
            ? id
            : project.GetPropertyValue("AssemblyName");
        settings["IsWebAssembly"] = project.GetPropertyValue("UsingMicrosoftNETSdkBlazorWebAssembly");
        settings["ProjectFile"] = file;
        settings["TargetFrameworkVersion"] = project.GetPropertyValue("TargetFrameworkVersion");
        settings["StaticWebAssetBasePath"] = project.GetPropertyValue("StaticWebAssetBasePath");
        return new ProjectItem("project", name => settings.GetValueOrDefault(name, ""));
    }

    private static ProjectItem Copy(MSBuildItem item)
    {
        var metadata = item.Metadata.ToDictionary(
            each => each.Name,
            each => each.EvaluatedValue,
            StringComparer.OrdinalIgnoreCase
        );
        return new ProjectItem(item.EvaluatedInclude, name => metadata.GetValueOrDefault(name, ""));
    }
}
