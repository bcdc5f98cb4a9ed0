using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;
using MSBuildItem = Microsoft.Build.Evaluation.ProjectItem;
using ProjectItem = BemGen.Projects.ProjectItem;

namespace BemGen.Tool.Workspaces;

/// <summary>Evaluates a project file as the build does, and runs none of its targets.</summary>
internal static class ProjectEvaluator
{
    private static readonly string[] Settings =
    [
        "Namespace",
        "Accessibility",
        "Catalog",
        "Naming",
        "Scheme",
        "Lint",
        "ElementDelimiter",
        "ModifierDelimiter",
        "ValueDelimiter",
        "WordPattern",
        "Prefix",
        "StatePrefix",
        "Foreign",
        "MaxBuilders",
    ];

    /// <summary><see cref="Sdk.Load"/> must have been called.</summary>
    public static EvaluatedProject Evaluate(string file)
    {
        using var projects = new ProjectCollection();
        var properties = new Dictionary<string, string>
        {
            ["CustomAfterMicrosoftCommonProps"] = Path.Combine(AppContext.BaseDirectory, "build", "Defaults.props"),
        };
        try
        {
            var project = new Project(file, properties, null, projects);
            if (
                project.GetPropertyValue("TargetFramework") == ""
                && project.GetPropertyValue("TargetFrameworks").Replace(';', ' ').Words() is [.., var framework]
            )
            {
                properties["TargetFramework"] = framework;
                project = new Project(file, properties, null, projects);
            }

            return Read(file, project);
        }
        catch (Exception e) when (e is InvalidProjectFileException || Disk.IsFault(e))
        {
            var cause = e is InvalidProjectFileException invalid ? invalid.BaseMessage : e.Message;
            throw new UserError($"{ProjectPath.FileName(file)} cannot be read: {string.Join(' ', cause.Words())}");
        }
    }

    private static EvaluatedProject Read(string file, Project project)
    {
        var folder = ProjectPath.Folder(file);
        IEnumerable<string> Paths(params string[] types) =>
            types
                .SelectMany(project.GetItems)
                .Select(item => ProjectPath.Combine(folder, item.EvaluatedInclude))
                .Distinct();

        var assetsFile = ProjectPath.Combine(folder, project.GetPropertyValue("ProjectAssetsFile"));
        var isRestored = File.Exists(assetsFile);
        var packages = project
            .GetItems("PackageReference")
            .Where(item => item.GetMetadataValue("IsImplicitlyDefined") != "true")
            .Select(item => item.EvaluatedInclude)
            .ToList();
        var razor =
            project.GetPropertyValue("UsingMicrosoftNETSdkRazor") == "true"
                ? Paths("Content", "RazorComponent", "RazorGenerate")
                : [];
        var code = Paths("Compile")
            .Concat(razor.Where(path => DocumentKinds.Of(path)?.IsRazor() == true))
            .Where(path => DocumentKinds.Of(path) is not null)
            .ToList();
        var items = ItemsOf(file, project) with { CodeFiles = code, IsRestored = isRestored };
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
            .Where(path => path.EndsInAnyCase(".dll"));
        return new EvaluatedProject(file, items, new Severities(project.GetPropertyValue, configs))
        {
            HasBemGen = project.GetPropertyValue("_BemIsImported") == "true" || packages.Exists(IsBemGen),
            LacksPackages = !isRestored && !packages.TrueForAll(IsBemGen),
            References = [.. Paths("ProjectReference").Where(ProjectFinder.IsProject)],
            CompiledLibraries = CompiledLibraries.Read(
                assetsFile,
                hinted.Select(path => ProjectPath.Combine(folder, path))
            ),
            Sources = [file, assetsFile, .. configs, .. imports],
        };
    }

    private static bool IsBemGen(string package) =>
        package.Equals("BemGen", StringComparison.OrdinalIgnoreCase)
        || package.Equals("BemGen.Blazor", StringComparison.OrdinalIgnoreCase);

    private static ProjectItems ItemsOf(string file, Project project)
    {
        var folder = ProjectPath.Folder(file);
        List<ProjectItem> Items(string type) => [.. project.GetItems(type).Select(Copy)];

        var settings = Settings.ToDictionary(name => name, name => project.GetPropertyValue("Bem" + name));
        settings["RootNamespace"] = project.GetPropertyValue("RootNamespace");
        settings["ProjectFile"] = file;

        // By the name of the component or page, to which its scoped stylesheet's scope is passed on.
        var scopes = Items("None")
            .Concat(Items("ScopedCssInput"))
            .Where(item => item["CssScope"].Length > 0)
            .DistinctBy(item => item.FullPath(folder));
        return new ProjectItems(folder, new ProjectItem("project", name => settings.GetValueOrDefault(name, "")))
        {
            Styles =
            [
                .. Items("BemStyles"),
                .. Items("AdditionalFiles").Where(item => Dialects.Of(item.Include) is not null),
            ],
            Levels = Items("BemLevel"),
            LoadPaths = Items("BemLoadPath"),
            PackageAssets = Items("StaticWebAsset").FindAll(asset => asset["SourceType"] == "Package"),
            Files = ProjectFiles.Find(
                folder,
                $"{ProjectFiles.NeverSearched};{project.GetPropertyValue("DefaultItemExcludes")}"
            ),
            CssScopes = scopes.ToDictionary(
                item => ProjectPath.WithoutExtension(item.FullPath(folder)),
                item => item["CssScope"]
            ),
        };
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
