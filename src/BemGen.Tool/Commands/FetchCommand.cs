using BemGen.Facts;
using BemGen.Tool.Fetching;
using Spectre.Console;

namespace BemGen.Tool.Commands;

/// <summary>The only command that uses the network.</summary>
internal sealed class FetchCommand(Terminal terminal, bool isDryRun)
{
    public int Run(string path, CancellationToken cancellation)
    {
        using var target = Target.Read(path, terminal, new ReadOptions(), cancellation);
        var projects = target.AllRead.ConvertAll(project => (project.Open, Links: ProjectFetch.LinksOf(project.Open)));
        if (isDryRun)
        {
            projects.SelectMany(each => each.Links, (_, link) => link.Url).Distinct().ToList().ForEach(terminal.Print);
            return target.ExitCode(ExitCodes.Done);
        }

        using var downloader = new Downloader();

        // Projects often share a link. A lazy value remembers a failure too.
        Dictionary<RemoteLink, Lazy<Download>> downloads = [];
        Download Get(RemoteLink link) =>
            downloads.GetOrAdd(link, _ => new(() => downloader.Get(link, cancellation))).Value;

        var fetches = projects.ConvertAll(each => (Fetch: new ProjectFetch(each.Open, Get), each.Links));
        var steps = fetches.SelectMany(each => each.Links, (each, link) => (each.Fetch, Link: link)).ToList();
        terminal.Each(steps, step => $"Fetching {step.Link.Url}", step => step.Fetch.Add(step.Link));
        fetches.ForEach(each => each.Fetch.Finish());

        var failures = fetches.SelectMany(each => each.Fetch.Failures).Distinct().ToList();
        failures.ForEach(failure => terminal.Note($"bemgen: {failure.Url} could not be fetched. {failure.Cause}"));
        var failed = failures is [] ? "" : $"; {failures.Count} could not be had";
        terminal.Summary(
            $"Fetched {Terminal.Count(fetches.Sum(each => each.Fetch.Count), "file")}{failed}.",
            failures is [] ? Color.Green : Color.Yellow
        );
        return target.ExitCode(failures is [] ? ExitCodes.Done : ExitCodes.Failed);
    }
}
