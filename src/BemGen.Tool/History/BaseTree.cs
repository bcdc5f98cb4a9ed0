using System.Diagnostics;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.History;

/// <summary>
/// A temporary copy of the work tree as it was at a base commit. What git ignores is taken as it is now, so both sides see the same packages.
/// </summary>
internal sealed class BaseTree : IDisposable
{
    private const string Packages = "node_modules";

    private static readonly string[] SettingEndings =
    [
        ".csproj",
        ".props",
        ".targets",
        ".projitems",
        ".json",
        "config",
        ".map",
        ".txt",
    ];

    private readonly BaseCommit _commit;
    private readonly string _temporary = Disk.RealFolder(
        ProjectPath.Normalize(Directory.CreateTempSubdirectory("bemgen-").FullName)
    );
    private readonly List<string> _links = [];

    public BaseTree(BaseCommit commit) => _commit = commit;

    // A project at the top may be named after its folder.
    private string Root => $"{_temporary}/{ProjectPath.FileName(_commit.Root)}";

    /// <summary>Where a file of the work tree lies in the copy.</summary>
    public string PathOf(string inWorkTree) =>
        ProjectPath.IsInside(_commit.Root, inWorkTree) ? Root + inWorkTree[_commit.Root.Length..] : inWorkTree;

    public string InWorkTree(string path) =>
        ProjectPath.IsInside(Root, path) ? _commit.Root + path[Root.Length..] : path;

    public void Write(CancellationToken cancellation)
    {
        Directory.CreateDirectory($"{Root}/.git");
        CopyFolder(_commit.Root, cancellation);
        var replaced = _commit.Replaced.Keys.Where(IsInCopy).ToLookup(IsRead);
        foreach (
            var (path, content) in _commit
                .Read(replaced[true])
                .Concat(replaced[false].Select(path => (path, Array.Empty<byte>())))
        )
        {
            cancellation.ThrowIfCancellationRequested();
            File.WriteAllBytes(WithFolder(path), content);
        }
    }

    public void Dispose()
    {
        // The links go first, so that nothing is deleted through them.
        _links.ForEach(Directory.Delete);
        foreach (
            var file in OperatingSystem.IsWindows()
                ? Directory.GetFiles(_temporary, "*", SearchOption.AllDirectories)
                : []
        )
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(_temporary, recursive: true);
    }

    // Of any other file only the name counts.
    private static bool IsRead(string path) =>
        Dialects.FromPath(path) is not null
        || DocumentKinds.FromPath(path) is not null
        || Array.Exists(SettingEndings, path.EndsWithIgnoreCase);

    // Writing below a link would change the user's own files.
    private bool IsInCopy(string path) =>
        ProjectPath.Normalize(path) == path
        && !_links.Exists(link => ProjectPath.IsInside(link, PathOf(path)))
        && !File.Exists(ProjectPath.Folder(PathOf(path)));

    private string WithFolder(string inWorkTree)
    {
        var path = PathOf(inWorkTree);
        Directory.CreateDirectory(ProjectPath.Folder(path));
        return path;
    }

    private void CopyFolder(string folder, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var entry in Disk.Entries(folder))
        {
            var path = $"{folder}/{entry.Name}";
            if (_commit.Added.Contains(path) || _commit.Replaced.ContainsKey(path) || entry.Name == ".git")
            {
                continue;
            }

            if (entry is not DirectoryInfo)
            {
                CopyFile(path);
            }
            else if (entry.Name is Packages or "obj" || entry.LinkTarget is not null)
            {
                Link(path);
            }
            else if (!SkippedFolders.Contains(entry.Name) && !Git.IsOtherWorkTree(path))
            {
                CopyFolder(path, cancellation);
            }
        }
    }

    private void CopyFile(string path) =>
        File.WriteAllBytes(
            WithFolder(path),
            (IsRead(path) ? Disk.Bytes(Disk.LinkTarget(path), 4L * Limits.FileLength) : null) ?? []
        );

    // A symbolic link needs a privilege on Windows, and a junction needs none.
    private void Link(string folder)
    {
        var link = WithFolder(folder);
        if (OperatingSystem.IsWindows())
        {
            using var command = Process.Start(
                new ProcessStartInfo("cmd", "/d /c mklink /J \"%LINK%\" \"%TARGET%\"")
                {
                    Environment = { ["LINK"] = Path.GetFullPath(link), ["TARGET"] = Path.GetFullPath(folder) },
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            );
            command?.WaitForExit();
        }
        else
        {
            Directory.CreateSymbolicLink(link, folder);
        }

        _links.Add(
            Directory.Exists(link)
                ? link
                : throw new UserError(
                    $"--since cannot link {folder} into the temporary folder. Set TMP to a folder on a local drive."
                )
        );
    }
}
