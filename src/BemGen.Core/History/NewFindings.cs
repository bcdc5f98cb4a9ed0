using BemGen.Checks;
using BemGen.Hosting;
using BemGen.Inputs;

namespace BemGen.History;

/// <summary>Picks the findings that a change added. It goes by the text of a line and not by its place, so moving adds none.</summary>
internal static class NewFindings
{
    public static HashSet<Finding> Among(
        IEnumerable<(OpenProject Project, Finding Finding)> now,
        IEnumerable<(OpenProject Project, Finding Finding)> before
    )
    {
        var earlier = Lines(before).ToLookup(line => line.Fault);
        return [.. Lines(now).GroupBy(line => line.Fault).SelectMany(same => Added([.. same], [.. earlier[same.Key]]))];
    }

    // Pair each earlier finding with its best match today. The unpaired ones are new.
    private static IEnumerable<Finding> Added(List<Line> now, List<Line> before)
    {
        Func<Line, string>[] likenesses =
        [
            line => $"{line.File}\n{line.Text}",
            line => line.Text,
            line => line.File,
            _ => "",
        ];
        foreach (var likeness in likenesses)
        {
            var waiting = before.GroupBy(likeness).ToDictionary(same => same.Key, same => new Stack<Line>(same));
            now = now.FindAll(line => !TryTake(waiting.Find(likeness(line))));
            before = [.. waiting.Values.SelectMany(left => left)];
        }

        return now.Select(line => line.Finding);
    }

    private static bool TryTake(Stack<Line>? alike) => alike is { Count: > 0 } && alike.Pop() is not null;

    // A file that two projects share counts once.
    private static IEnumerable<Line> Lines(IEnumerable<(OpenProject Project, Finding Finding)> findings) =>
        from each in findings.DistinctByKey(each => each.Finding)
        let finding = each.Finding
        let text = each.Project.TextOf(finding.Path ?? "") ?? ""
        let start = Math.Min(finding.Span.Start, text.Length)
        let line = text[text.SkipBackWhile(start, c => c != '\n')..text.SkipLine(start)]
        let subject = finding.Class ?? (finding.Span.IsEmpty ? "" : finding.Span.In(text))
        select new Line(
            finding,
            (finding.Kind.Id, subject),
            ProjectPath.FileName(finding.Path ?? ""),
            string.Concat(line.Words())
        );

    private sealed record Line(Finding Finding, (string Id, string Subject) Fault, string File, string Text);
}
