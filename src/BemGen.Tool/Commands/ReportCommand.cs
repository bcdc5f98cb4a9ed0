using System.Text;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.Output;
using BemGen.Tool.Workspaces;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class ReportCommand(Terminal terminal)
{
    public int Run(string path, string output, CancellationToken cancellation)
    {
        var file = ProjectPath.Combine(terminal.Folder, output);
        if (Disk.Read(file, long.MaxValue)?.Text is [_, ..] text && !text.StartsWithOrdinal(ToolOutput.ReportMark))
        {
            throw new UserError($"{output} exists and is no report of BemGen. Give another --output.");
        }

        using var target = Target.Read(path, terminal, new ReadOptions(), cancellation);
        HashSet<string> classes =
        [
            .. target.Projects.SelectMany(project => project.Open.Styles.Own.All, (_, known) => known.Name),
        ];
        var checks = new RepositoryChecks(target.Facts(classes, cancellation), cancellation);
        var data = new ReportData(target.Repository.Root, target.Projects, checks);
        var unseen = new UnseenReport(target, terminal.Display, listsAll: false).Lines();
        unseen.AddRange(UnreadSheets.Lines(target, terminal.Display));
        OutputFile.Write(file, Encoding.UTF8.GetBytes(ReportPage.Write(data.ToJson(unseen))));
        terminal.Summary($"Wrote {terminal.Display(file)}.", Color.Green);
        return target.ExitCode(ExitCodes.Done);
    }
}
