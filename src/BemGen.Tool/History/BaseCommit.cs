using System.Globalization;
using System.Text;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.History;

/// <summary>The commit where the work tree left a ref, and how the files differ from it. It only reads from git.</summary>
internal sealed class BaseCommit
{
    private readonly string _id;

    private BaseCommit(string root, string id) => (Root, _id) = (root, id);

    /// <summary>The top of the work tree.</summary>
    public string Root { get; }

    /// <summary>The files and folders that the commit did not have, by their full paths.</summary>
    public HashSet<string> Added { get; } = [];

    /// <summary>For each file that is changed or gone, by its full path: the id of its content in the commit.</summary>
    public Dictionary<string, string> Replaced { get; } = [];

    /// <exception cref="UserError">There is no such commit. The message has the cause and the cure.</exception>
    public static BaseCommit Find(string folder, string reference)
    {
        var root = Repositories.WorkTreeOf(folder)
            ?? throw new UserError(
                "--since needs a git repository, and this folder lies in none. Run it in a clone, or run 'git init' and commit."
            );
        if (Run(root, "rev-parse", "--git-dir") is { IsSuccess: false } refused)
        {
            throw new UserError($"git cannot read this repository: {string.Join(' ', refused.Error.Words())}");
        }

        var tip = Run(root, "rev-parse", "--verify", "--quiet", "--end-of-options", reference + "^{commit}");
        var found = tip.IsSuccess ? Run(root, "merge-base", tip.Output.Trim(), "HEAD") : tip;
        if (!found.IsSuccess)
        {
            throw new UserError(WhyNotFound(root, reference, isKnown: tip.IsSuccess));
        }

        var commit = new BaseCommit(root, found.Output.Trim());
        commit.Compare();
        return commit;
    }

    /// <summary>Gives the content that each of some replaced files had.</summary>
    public IEnumerable<(string Path, byte[] Content)> Read(IEnumerable<string> paths)
    {
        using var git = Git.Start(Root, "cat-file", "--batch") ?? throw NoGit();
        _ = git.StandardError.ReadToEndAsync();
        var output = new BufferedStream(git.StandardOutput.BaseStream);
        foreach (var path in paths)
        {
            git.StandardInput.Write(Replaced[path] + "\n");
            git.StandardInput.Flush();
            if (ReadLine(output).Split(' ') is not [_, "blob", var length])
            {
                throw new UserError(
                    $"This clone lacks an earlier version of {ProjectPath.Display(Root, path)}. Run 'git fetch --refetch'."
                );
            }

            var content = new byte[int.Parse(length, CultureInfo.InvariantCulture)];
            output.ReadExactly(content);
            ReadLine(output);
            yield return (path, content);
        }

        git.StandardInput.Close();
    }

    private static string ReadLine(Stream stream)
    {
        var line = new StringBuilder();
        while (stream.ReadByte() is >= 0 and not '\n' and var next)
        {
            line.Append((char)next);
        }

        return line.ToString();
    }

    private static UserError NoGit() =>
        new("--since needs git, which was not found. Install it, and put it on the PATH.");

    private static GitResult Run(string root, params string[] arguments) => Git.Run(root, arguments) ?? throw NoGit();

    private static string WhyNotFound(string root, string reference, bool isKnown)
    {
        var isShallow = Run(root, "rev-parse", "--is-shallow-repository").Output.Trim() == "true";
        var branch = reference.StartsWithOrdinal("origin/") ? reference["origin/".Length..] : null;
        var fetch = branch is null ? "git fetch" : $"git fetch origin {branch}:refs/remotes/{reference}";
        return Git.HeadOf(root) is null ? "This repository has no commit yet to compare with. Run 'git commit' first."
            : isShallow
                ? $"This clone is shallow, and lacks the commit where it left '{reference}'. Run '{fetch} --unshallow', or clone with a fetch depth of 0."
            : isKnown
                ? $"'{reference}' shares no history with this branch. Give another ref; 'git branch --all' lists them."
            : $"'{reference}' is no commit here. Check its spelling, or run '{fetch}'.";
    }

    // Unlike 'git diff', diff-index never writes the index.
    private void Compare()
    {
        var changed = Run(Root, "diff-index", "--raw", "-z", "--no-renames", "--ignore-submodules", _id, "--");
        if (!changed.IsSuccess)
        {
            throw new UserError(
                $"git cannot compare the work tree with its base: {string.Join(' ', changed.Error.Words())}"
            );
        }

        foreach (var entry in changed.Fields.Chunk(2))
        {
            var (fields, path) = (entry[0].Split(' '), $"{Root}/{entry[1]}");
            var wasPlainFile = fields[0].StartsWithOrdinal(":100");
            if (wasPlainFile)
            {
                Replaced[path] = fields[2];
            }
            else if (fields[^1] == "A")
            {
                Added.Add(path);
            }
        }

        Added.UnionWith(
            (Git.ListFiles(Root, "--others", "--exclude-standard") ?? []).Select(path => path.TrimEnd('/'))
        );
    }
}
