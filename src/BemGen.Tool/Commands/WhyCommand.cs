using BemGen.Edits;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.Output;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Commands;

internal sealed class WhyCommand(Terminal terminal, bool printsJson)
{
    public int Run(string subject, string path, CancellationToken cancellation)
    {
        using var target = Target.Read(path, terminal, new ReadOptions { KeepsOccurrences = true }, cancellation);
        var file = DiskSpelling.Correct(ProjectPath.Combine(terminal.Folder, subject));
        var isFile = File.Exists(file);
        var answers = (
            isFile ? OfFile(file, target, cancellation) : OfClass(Renaming.AsClass(subject), target, cancellation)
        )
            .Distinct()
            .ToList();
        if (printsJson)
        {
            var data = answers.Select(each => new
            {
                topic = each.Topic,
                file = terminal.Display(each.Remark.Path),
                line = each.Remark.LineColumn?.Line + 1,
                column = each.Remark.LineColumn?.Column + 1,
                message = each.Remark.Message,
            });
            terminal.Output.WriteLine(Formats.Serialize(new { subject, answers = data }));
        }
        else
        {
            answers.ForEach(each =>
                terminal.Print(terminal.Display(each.Remark with { Message = $"{each.Topic}: {each.Remark.Message}" }))
            );
        }

        return target.ExitCode(ExitCodes.Done);
    }

    private static IEnumerable<(string Topic, Remark Remark)> Located(
        IEnumerable<Answer> answers,
        OpenProject project
    ) =>
        answers.Select(answer =>
            (
                answer.Topic,
                Remark.At(
                    answer.Reason,
                    [project],
                    answer.Reason.Text.TrimEnd('.') + (answer.Reason.Text.EndsWith('?') ? "" : ".")
                )
            )
        );

    private static List<(string Topic, Remark Remark)> OfFile(
        string file,
        Target target,
        CancellationToken cancellation
    )
    {
        var checks = target.StartChecks(cancellation);
        var read = target
            .Projects.SelectMany(project =>
                Located(new Explanation(project.Open, checks, cancellation).OfFile(file), project.Open)
            )
            .ToList();
        var isSearched = target.Repository.Paths.Contains(file) && TextSearch.MayUseClasses(file);
        var role = isSearched
            ? "no project reads it. It is searched as text for uses."
            : "no project reads it, and it is not searched for uses.";
        return read.Count > 0 ? read : [("role", new Remark(file, null, role))];
    }

    private static IEnumerable<(string Topic, Remark Remark)> OfClass(
        string name,
        Target target,
        CancellationToken cancellation
    )
    {
        var checks = new RepositoryChecks(target.Facts([name], cancellation), cancellation);
        var explained = target
            .Projects.Select(project => (project.Open, Facts: new Explanation(project.Open, checks, cancellation)))
            .Where(each => each.Facts.Knows(name))
            .ToList();
        if (explained.Count == 0)
        {
            var known = target.Projects.SelectMany(project => project.Open.Styles.Typed.All, (_, each) => each.Name);
            throw new UserError(
                $"'{name}' is no class and no file here. {Spelling.Suggest(name, known, "Give a class as it is written, or a path.")}"
            );
        }

        // Where some project has a rule, the others' uses are listed under it.
        var owners = explained.FindAll(each => each.Open.Styles.Own.Find(name) is not null) is [_, ..] styling
            ? styling
            : explained;
        var answers = owners
            .SelectMany(each => Located(each.Facts.OfClass(name, target.Guard.Refusal), each.Open))
            .ToList();
        return answers.Concat(Rename(name, target, owners[0].Open, cancellation).Select(remark => ("rename", remark)));
    }

    // Plan a trial rename, to a name that is unused and that any nested suffix can produce.
    private static List<Remark> Rename(string name, Target target, OpenProject project, CancellationToken cancellation)
    {
        Remark Say(string message) => new(project.Manifest.ProjectFile, null, message);

        try
        {
            var plan = RenameCommand.Plan(new RenameRequest(name, name + "0renamed"), target, cancellation);
            var refusals = plan
                .Refusals.Concat(plan.KeptUses)
                .Select(remark => remark with { Message = $"refuses: {remark.Message}" })
                .ToList();
            return refusals.Count > 0
                ? refusals
                :
                [
                    Say($"changes {RenameCommand.Extent(plan.Changes)}."),
                    .. plan.Warnings.Select(warning => Say($"warns: {warning}")),
                ];
        }
        catch (UserError)
        {
            return [Say("takes it only with --uses-only, because it has no rule.")];
        }
    }
}
