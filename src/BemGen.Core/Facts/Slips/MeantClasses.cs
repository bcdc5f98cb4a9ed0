using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Facts;

/// <summary>The classes that a slip may have meant. Their rules are needed once the slip is mended.</summary>
internal sealed class MeantClasses(IProjectHost host, KnownClasses known, ClassSlips slips)
{
    private ILookup<string, Reason> ByClass =>
        field ??= (
            from document in host.Documents
            where document.IsOwn
            from word in DocumentWords.Of(document).Whole
            where
                word.Evidence >= Evidence.Likely || (word.Evidence > Evidence.Mention && known.HasDelimiter(word.Text))
            where word.Text.Length <= Limits.NameLength && known.Find(word.Text) is null
            group (document, word) by word.Text into same
            let first = same.First()
            from name in CandidatesFor(same.Key)
            select (name, Reason: new Reason($"'{same.Key}' may be a slip of it", first.document.Path, first.word.Span))
        ).ToLookup(each => each.name, each => each.Reason);

    /// <summary>Null for a class that no slip is near.</summary>
    public Reason? FindSlipOf(string name) => ByClass[name].FirstOrDefault();

    private IEnumerable<string> CandidatesFor(string typed)
    {
        List<string> siblings = known.AsChild(typed) is { } child
            ? [.. known.ClassesOf(child.Parts.Block).Select(each => each.Name)]
            : [];
        return (slips.Of(typed)?.Meant ?? [])
            .SelectMany(meant => meant.Words())
            .Concat(Suggestions.Among(typed, siblings));
    }
}
