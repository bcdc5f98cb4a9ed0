using BemGen.Bundler.Bundles;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Bundler.Content;

/// <summary>Reads the files that go into bundles, and finds those that they refer to.</summary>
internal sealed class SourceFiles(string project, LevelIndex levels, Problems problems)
{
    private readonly Dictionary<string, string> _texts = [];

    /// <summary>Every file that was read or referred to.</summary>
    public SortedSet<string> Used { get; } = new(StringComparer.Ordinal);

    /// <summary>The files to serve beside the bundles, by their path from the web root.</summary>
    public Dictionary<string, string> Assets { get; } = [];

    /// <summary>
    /// Whether a URL means a file beside the stylesheet, and not another host, the site's root, data or a fragment.
    /// </summary>
    public static bool IsRelative(string url) =>
        url is [not ('/' or '\\' or '#' or '?'), ..]
        && !(url.IndexOf(':') is > 0 and var colon && Uri.CheckSchemeName(url[..colon]));

    public string Text(string path) => _texts.GetOrAdd(path, Read);

    /// <summary>A comment that names a file, with nothing of the machine in it.</summary>
    public string Heading(string path) => $"/* {Label(path).Replace("*", "%2A")} */\n";

    /// <summary>
    /// The file that a relative URL names. Null, with a report, where it is missing or is not the project's to serve.
    /// </summary>
    public string? Resolve(string from, string url, Func<Site> site)
    {
        var path = ProjectPath.Normalize(
            $"{ProjectPath.Folder(from)}/{Uri.UnescapeDataString(url.Split('?', '#')[0])}"
        );
        if (
            !ProjectPath.IsInside(project, path)
            && !levels.Levels.Any(level => ProjectPath.IsInside(level.Folder, path))
        )
        {
            problems.Error(
                Problems.LeavesProject,
                site(),
                $"'{url}' leads outside the project and its levels, so it cannot be served. Move the file into one of them."
            );
            return null;
        }

        if (!File.Exists(path))
        {
            var folder = ProjectPath.Folder(path);
            var beside = Directory.Exists(folder)
                ? Directory.GetFiles(folder).Select(file => ProjectPath.FileName(ProjectPath.Normalize(file)))
                : [];
            var advice = Spelling.Suggest(
                ProjectPath.FileName(path),
                beside,
                "A relative URL starts from the stylesheet's own folder."
            );
            problems.Error(Problems.MissingFile, site(), $"'{url}' names no file: there is no {Label(path)}. {advice}");
            return null;
        }

        Used.Add(path);
        return path;
    }

    /// <summary>Has a file served, and gives the URL that leads to it from the bundle.</summary>
    public string Serve(string path, string bundle)
    {
        var (folder, webRoot) = (ProjectPath.Folder("/" + bundle), project + "/wwwroot");
        var served = ProjectPath.IsInside(webRoot, path)
            ? path[webRoot.Length..]
            : $"{folder}/assets/{AssetName(path)}";
        if (!ProjectPath.IsInside(webRoot, path))
        {
            Assets[served[1..]] = path;
        }

        return string.Join(
            "/",
            ProjectPath.Display("/root" + folder, "/root" + served).Split('/').Select(Uri.EscapeDataString)
        );
    }

    private string Read(string path)
    {
        var (text, guessedAt) = SavedText.Decode(File.ReadAllBytes(path));
        Used.Add(path);
        if (guessedAt is { } position)
        {
            var message =
                $"This file is not in UTF-8, so it was read as Windows-1252, which gives '{text[position]}' here. "
                + "Save it as UTF-8.";
            problems.Warn(Problems.LegacyEncoding, Site.At(path, text, position), message);
        }

        if (path.EndsWithIgnoreCase(".css") && PreprocessorSyntax.Find(text) is { } word)
        {
            var message =
                $"'{word.In(text)}' is the syntax of a preprocessor, which a browser ignores. "
                + "A bundle only joins files: compile this one first.";
            problems.Warn(Problems.NotCompiled, Site.At(path, text, word.Start), message);
        }

        return text;
    }

    // The hash is of the path, so two icon.svg stay apart and an edited image keeps its URL.
    private string AssetName(string path)
    {
        var name = string.Concat(
            ProjectPath
                .FileName(path)
                .TrimStart('.')
                .Select(c => c < '\x80' && (char.IsLetterOrDigit(c) || c is '.' or '_') ? c : '-')
        );
        var stem = ProjectPath.WithoutExtension(name);
        return $"{stem}-{StableHash.Long(Label(path)):x16}{name[stem.Length..]}";
    }

    private string Label(string path)
    {
        if (ProjectPath.IsInside(project, path))
        {
            return ProjectPath.Display(project, path);
        }

        var position = levels.Levels.TakeWhile(level => !ProjectPath.IsInside(level.Folder, path)).Count();
        return $"level {position + 1}: {ProjectPath.Display(ProjectPath.Folder(levels.Levels[position].Folder), path)}";
    }
}
