using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Framework;

namespace BemGen.Build;

/// <summary>What BemGen's MSBuild tasks share: the project's settings and levels, and cancellation.</summary>
public abstract class LevelTask : Microsoft.Build.Utilities.Task, ICancelableTask, IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();

    [Required]
    public string ProjectDirectory { get; set; } = "";

    /// <summary>One item, whose metadata are the Bem properties of the project.</summary>
    [Required]
    public ITaskItem Settings { get; set; } = new Microsoft.Build.Utilities.TaskItem();

    public ITaskItem[] Levels { get; set; } = [];

    /// <summary>
    /// Set in a design-time build, whose failure would leave an editor or <c>dotnet watch</c> without the project.
    /// </summary>
    public bool OnlyWarns { get; set; }

    protected string Project => field ??= DiskSpelling.Correct(ProjectPath.Normalize(ProjectDirectory));

    /// <summary>The diagnostic id for a file or folder that cannot be read or written.</summary>
    protected abstract string DiskErrorCode { get; }

    public override bool Execute()
    {
        try
        {
            Run(_cancellation.Token);
        }
        catch (OperationCanceledException)
        {
            return false;
        }
        catch (Exception e) when (OnlyWarns && e is IOException or UnauthorizedAccessException)
        {
            Log.LogWarning(null, DiskErrorCode, null, null, 0, 0, 0, 0, "{0}", e.Message);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Log.LogError(null, DiskErrorCode, null, null, 0, 0, 0, 0, "{0}", e.Message);
        }

        return !Log.HasLoggedErrors;
    }

    public void Cancel() => _cancellation.Cancel();

    public void Dispose()
    {
        _cancellation.Dispose();
        GC.SuppressFinalize(this);
    }

    protected abstract void Run(CancellationToken cancellation);
}
