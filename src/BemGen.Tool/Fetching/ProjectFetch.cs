using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Tool.Fetching;

/// <summary>Brings one project's remote files, with what they import, into its obj folder.</summary>
internal sealed partial class ProjectFetch(OpenProject project, Func<RemoteLink, Download> download)
{
    private const int MostFiles = 200;

    private readonly Dictionary<string, FetchedFile?> _results = [];

    /// <summary>Each URL that could not be had, with the cause.</summary>
    public List<(string Url, string Cause)> Failures { get; } = [];

    public int Count => _results.Count - Failures.Count;

    public static List<RemoteLink> LinksOf(OpenProject project) =>
        [
            .. RemoteLinks
                .Of(project.Styles, project, project.Facts.Origins)
                .Concat(
                    project.Items.Remotes.Select(item => new RemoteLink(
                        FetchedFiles.Absolute(item.Include) ?? item.Include,
                        IsScript(item.Include)
                    ))
                )
                .OrderBy(link => link.Integrity is null)
                .DistinctBy(link => link.Url),
        ];

    /// <summary>Fetches a link, and all that it imports at any depth.</summary>
    public void Add(RemoteLink start)
    {
        var pending = new Queue<RemoteLink>([start]);
        while (pending.TryDequeue(out var link))
        {
            if (!_results.ContainsKey(link.Url) && (_results[link.Url] = Fetch(link)) is { } file)
            {
                ImportsOf(file, link.IsScript).ToList().ForEach(pending.Enqueue);
            }
        }
    }

    /// <summary>Lists the files for the build, and deletes those that no page loads any more.</summary>
    public void Finish()
    {
        var (files, earlier) = (_results.Values.OfType<FetchedFile>().ToList(), project.Manifest.Fetched.All);
        if (files.Count + earlier.Count > 0)
        {
            FetchIndex.Write(project.Items.Folder, files);
            earlier.Select(file => file.Path).Except(files.Select(file => file.Path)).ToList().ForEach(File.Delete);
        }
    }

    private static bool IsScript(string url) => DocumentKinds.FromPath(url.Split('?')[0]) == DocumentKind.Script;

    // A link that fails keeps what an earlier run brought.
    private FetchedFile? Fetch(RemoteLink link)
    {
        try
        {
            var (content, finalUrl) =
                FetchedFiles.Absolute(link.Url) is null ? throw new HttpRequestException("It is no http or https URL.")
                : _results.Count >= MostFiles
                    ? throw new HttpRequestException($"The project loads more than {MostFiles} files from other hosts.")
                : download(link);

            // The name is a hash, so that no URL chooses a path.
            var name =
                Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(link.Url)), 0, 12)
                + (link.IsScript ? ".js" : ".css");
            var file = new FetchedFile(link.Url, $"{project.Items.Folder}/{FetchedFiles.Folder}/{name}", finalUrl);
            OutputFile.Write(file.Path, content);
            return file;
        }
        catch (Exception e) when (e is HttpRequestException || Disk.IsFault(e))
        {
            Failures.Add((link.Url, e.Message));
            return project.Manifest.Fetched.Find(link.Url);
        }
    }

    private IEnumerable<RemoteLink> ImportsOf(FetchedFile file, bool isScript)
    {
        var text = Disk.Read(file.Path)?.Text ?? "";
        var urls = isScript
            ? ModuleImport().Matches(text).Select(match => match.Groups["url"].Value)
            : SheetReader
                .ReadAfresh(text, isUnicode: true, project.Manifest.Loaded(file.Path), default)
                .Sheet.Imports.Select(import => import.Url);
        return urls.Select(url => RemoteLinks.Of(url, file.FinalUrl, isScript)).OfType<RemoteLink>();
    }

    [GeneratedRegex("""(?:\bimport\s*\(?|[}*\w]\s*\bfrom)\s*["'](?<url>(?:\.{0,2}/|https?://)[^"'\s]{1,500})["']""")]
    private static partial Regex ModuleImport();
}
