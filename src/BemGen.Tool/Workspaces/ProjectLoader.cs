using Microsoft.Build.Construction;
using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;

namespace BemGen.Tool.Workspaces;

/// <summary>Has MSBuild evaluate project files, even where an SDK or an import is missing. It runs no target.</summary>
internal sealed class ProjectLoader : IDisposable
{
    private const ProjectLoadSettings Tolerant =
        ProjectLoadSettings.IgnoreMissingImports
        | ProjectLoadSettings.IgnoreInvalidImports
        | ProjectLoadSettings.IgnoreEmptyImports;

    // Both are shared, so that the SDK's files are parsed once for all projects.
    private readonly ProjectCollection _projects = new();
    private readonly EvaluationContext _context = EvaluationContext.Create(
        EvaluationContext.SharingPolicy.SharedSDKCache
    );

    /// <summary>Evaluates a project and hands it to <paramref name="read"/>, which must not keep it.</summary>
    public T Read<T>(string file, Func<Project, T> read)
    {
        var properties = new Dictionary<string, string>
        {
            ["CustomAfterMicrosoftCommonProps"] = Path.Combine(AppContext.BaseDirectory, "build", "Defaults.props"),

            // Workloads bring no stylesheets, and their resolver fails on a global.json that pins a missing version.
            ["MSBuildEnableWorkloadResolver"] = "false",
        };
        var root = ProjectRootElement.Open(Path.GetFullPath(file), _projects);
        try
        {
            var project = Evaluate(root, properties);
            if (root.Sdk.Length > 0 && project.GetPropertyValue("UsingMicrosoftNETSdk") != "true")
            {
                // A missing SDK, such as Aspire's, wraps the .NET SDK. This one finds the same files, and Razor's too.
                root.Sdk = "Microsoft.NET.Sdk.Razor";
                project = Evaluate(root, properties);
            }

            var frameworks = project.GetPropertyValue("TargetFrameworks").Replace(';', ' ').Words();
            if (project.GetPropertyValue("TargetFramework") == "" && frameworks is [.., var framework])
            {
                properties["TargetFramework"] = framework;
                project = Evaluate(root, properties);
            }

            return read(project);
        }
        finally
        {
            UnloadProjects();
            _projects.TryUnloadProject(root);
        }
    }

    public void Dispose() => _projects.Dispose();

    private Project Evaluate(ProjectRootElement root, Dictionary<string, string> properties)
    {
        UnloadProjects();
        var options = new ProjectOptions
        {
            GlobalProperties = properties,
            ProjectCollection = _projects,
            LoadSettings = Tolerant,
            EvaluationContext = _context,
        };
        return Project.FromProjectRootElement(root, options);
    }

    // UnloadAllProjects would also drop the SDK's parsed files.
    private void UnloadProjects() => _projects.LoadedProjects.ToList().ForEach(_projects.UnloadProject);
}
