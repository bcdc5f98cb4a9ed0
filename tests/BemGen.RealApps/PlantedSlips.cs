using BemGen.Checks;
using BemGen.Code;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;

namespace BemGen.RealApps;

/// <summary>A typo that was put into markup, and whether a warning names it.</summary>
internal sealed record PlantedSlip(string Typo, bool HasRuleInSight, bool IsFound);

/// <summary>Misspells uses of classes in memory, and sees which of them BemGen reports.</summary>
internal static class PlantedSlips
{
    private const int PerApp = 60;
    private const int ShortestWord = 5;

    public static List<PlantedSlip> Try(IEnumerable<OpenProject> projects)
    {
        var random = new Random(2026);
        var uses = (
            from project in projects
            from document in project.Documents.OrderByOrdinal(each => each.Path)
            where document.Kind.IsRazor()
            from value in document.Values.OfType<AttributeValue>()
            where value.Evidence == Evidence.Certain
            from word in value.Words
            where word.IsWhole && word.Span.In(document.Text) == word.Text && LongWords(word.Text).Count > 0
            select (Project: project, Document: document, Word: word)
        ).ToArray();
        random.Shuffle(uses);

        // One slip to a file, so that no edit moves another.
        var chosen = uses.DistinctBy(use => use.Document.Path)
            .Take(PerApp)
            .Select(use => (use.Project, use.Document, use.Word, Typo: Misspell(use.Word.Text, random)))
            .ToList();
        return
        [
            .. chosen
                .GroupBy(slip => slip.Project, slip => (slip.Document, slip.Word, slip.Typo))
                .SelectMany(slips => Try(slips.Key, [.. slips])),
        ];
    }

    private static IEnumerable<PlantedSlip> Try(
        OpenProject project,
        List<(Document Document, ClassWord Word, string Typo)> slips
    )
    {
        var planted = slips.Aggregate(project, (state, slip) =>
            state.With(
                slip.Document.Path,
                slip.Document.Text.Remove(slip.Word.Span.Start, slip.Word.Span.Length)
                    .Insert(slip.Word.Span.Start, slip.Typo),
                default
            )
        );
        foreach (var (document, word, typo) in slips)
        {
            var findings = planted.FindDocument(document.Path) is { } changed
                ? planted.Checks.Check(changed, default)
                : [];
            var isInSight =
                project.Facts.Known.Find(word.Text) is not null || project.Facts.Known.HasOtherRule(word.Text);
            yield return new PlantedSlip(
                typo,
                isInSight,
                findings.Any(finding => finding.Kind == DiagnosticKinds.UnknownClass && finding.Class == typo)
            );
        }
    }

    private static List<TextSpan> LongWords(string name) =>
        [.. name.Runs(char.IsAsciiLetterLower).Where(word => word.Length >= ShortestWord)];

    // Swaps, drops, doubles or changes a letter that is neither the first nor the last of its word.
    private static string Misspell(string name, Random random)
    {
        var words = LongWords(name);
        var word = words[random.Next(words.Count)];
        var at = word.Start + random.Next(1, word.Length - 1);
        var typo = random.Next(4) switch
        {
            0 => $"{name[..at]}{name[at + 1]}{name[at]}{name[(at + 2)..]}",
            1 => name.Remove(at, 1),
            2 => name.Insert(at, name[at].ToString()),
            _ => $"{name[..at]}{(char)('a' + random.Next(26))}{name[(at + 1)..]}",
        };
        return typo == name ? Misspell(name, random) : typo;
    }
}
