using System.Text;
using BemGen.Bundler.Bundles;
using BemGen.Inputs;

namespace BemGen.Bundler.Content;

/// <summary>Reads the files that go into bundles, and finds those that they refer to.</summary>
internal sealed class SourceFiles(string project, LevelIndex levels, Problems problems)
{
    private const string CharsetRule = "@charset \"";

    private readonly Dictionary<string, string> _texts = [];

    /// <summary>Every file that was read or referred to.</summary>
    public SortedSet<string> Used { get; } = new(StringComparer.Ordinal);

    /// <summary>The files to serve beside the bundles, by their path from the web root.</summary>
    public Dictionary<string, string> Assets { get; } = [];

    /// <summary>Whether a URL means a file beside the stylesheet, and not another host, the site's root, data or a fragment.</summary>
    public static bool IsRelative(string url) =>
        url is [not ('/' or '\\' or '#' or '?'), ..] && !(url.IndexOf(':') is > 0 and var colon && Uri.CheckSchemeName(url[..colon]));

    /// <summary>Decoded as a browser would, and with the same line ends on every machine.</summary>
    public string Text(string path)
    {
        if (!_texts.TryGetValue(path, out var text))
        {
            var bytes = File.ReadAllBytes(path);
            using var reader = new StreamReader(new MemoryStream(bytes), DeclaredEncoding(bytes), detectEncodingFromByteOrderMarks: true);
            _texts[path] = text = reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
            Used.Add(path);
        }

        return text;
    }

    /// <summary>A comment that names a file, with nothing of the machine in it.</summary>
    public string Heading(string path) => $"/* {Label(path).Replace("*", "%2A")} */\n";

    /// <summary>The file that a relative URL names. Null, with a report, where it is missing or is not the project's to serve.</summary>
    public string? Resolve(string from, string url, Func<Site> site)
    {
        var path = ProjectPath.Normalize($"{ProjectPath.Folder(from)}/{Uri.UnescapeDataString(url.Split('?', '#')[0])}");
        if (!ProjectPath.IsInside(project, path) && !levels.Levels.Any(level => ProjectPath.IsInside(level.Folder, path)))
        {
            problems.Error(Problems.LeavesProject, site(), $"'{url}' leads outside the project and its levels, so it cannot be served. Move the file into one of them.");
            return null;
        }

        if (!File.Exists(path))
        {
            var folder = ProjectPath.Folder(path);
            var beside = Directory.Exists(folder) ? Directory.GetFiles(folder).Select(file => ProjectPath.FileName(ProjectPath.Normalize(file))) : [];
            problems.Error(Problems.MissingFile, site(),
                $"'{url}' names no file: there is no {Label(path)}. {Problems.Suggest(ProjectPath.FileName(path), beside, "A relative URL starts from the stylesheet's own folder.")}");
            return null;
        }

        Used.Add(path);
        return path;
    }

    /// <summary>Has a file served, and gives the URL that leads to it from the bundle.</summary>
    public string Serve(string path, string bundle)
    {
        var (folder, webRoot) = (ProjectPath.Folder("/" + bundle), project + "/wwwroot");
        var served = ProjectPath.IsInside(webRoot, path) ? path[webRoot.Length..] : $"{folder}/assets/{AssetName(path)}";
        if (!ProjectPath.IsInside(webRoot, path))
        {
            Assets[served[1..]] = path;
        }

        return string.Join("/", ProjectPath.Display("/root" + folder, "/root" + served).Split('/').Select(Uri.EscapeDataString));
    }

    private static Encoding DeclaredEncoding(byte[] bytes)
    {
        var start = Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 64));
        var name = start.StartsWith(CharsetRule, StringComparison.Ordinal) ? start[CharsetRule.Length..].Split('"')[0] : "utf-8";
        try
        {
            // A file whose rule could be read as ASCII is in no UTF-16, whatever it says.
            return name.StartsWith("utf", StringComparison.OrdinalIgnoreCase) ? Encoding.UTF8 : Encoding.GetEncoding(name);
        }
        catch (ArgumentException)
        {
            return Encoding.UTF8;
        }
    }

    // The hash is of the path, so two icon.svg stay apart and an edited image keeps its URL.
    private string AssetName(string path)
    {
        var name = string.Concat(ProjectPath.FileName(path).TrimStart('.').Select(c => c < '\x80' && (char.IsLetterOrDigit(c) || c is '.' or '_') ? c : '-'));
        var stem = ProjectPath.WithoutExtension(name);
        return $"{stem}-{StableHash.Long(Label(path)):x16}{name[stem.Length..]}";
    }

    private string Label(string path) => ProjectPath.IsInside(project, path)
        ? ProjectPath.Display(project, path)
        : levels.Levels.Select((level, position) => (level.Folder, Number: position + 1)).Where(level => ProjectPath.IsInside(level.Folder, path))
            .Select(level => $"level {level.Number}: {path[(ProjectPath.Folder(level.Folder).Length + 1)..]}").First();
}
