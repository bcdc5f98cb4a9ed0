using System.Runtime.CompilerServices;
using BemGen.Css;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The custom properties and animations of all that the page loads, and of the project's markup and code.</summary>
internal sealed class KnownNames(ProjectStyles styles, IProjectHost host)
{
    private static readonly ConditionalWeakTable<Document, List<NameMention>> OfDocuments = new();

    private readonly Lazy<ILookup<string, (string Path, NameMention Mention)>> _byName = new(() =>
        styles
            .Inputs.Concat(styles.Loaded)
            .Concat(host.Apps.SelectMany(app => app.Styles.Inputs))
            .SelectMany(In, (sheet, mention) => (Path: sheet.File.FullPath, mention))
            .Concat(host.Documents.SelectMany(In, (document, mention) => (document.Path, mention)))
            .ToLookup(each => each.mention.Name)
    );

    /// <summary>Those that are set somewhere, or read with a fallback so that a caller may set them.</summary>
    public List<string> Offered =>
        field ??= [
            .. _byName
                .Value.Where(same =>
                    same.Any(each => each.Mention.Kind is MentionKind.Sets or MentionKind.ReadsWithFallback)
                )
                .Select(same => same.Key),
        ];

    private List<string> Built =>
        field ??= [.. _byName.Value.Select(same => same.Key).Where(name => name.Contains("*"))];

    private SlipIndex ByLetters => field ??= new SlipIndex(Offered);

    private ILookup<string, string> BySpelling => field ??= Offered.ToLookup(Spelling.Letters);

    public static List<NameMention> In(ProjectSheet sheet) => SheetMentions.Of(sheet.Read.Sheet).All;

    public static List<NameMention> In(Document document) =>
        OfDocuments.GetValue(document, each => NameMentions.In(each.Text));

    public IEnumerable<(string Path, NameMention Mention)> PlacesOf(string name) => _byName.Value[name];

    public bool Has(string name, Func<MentionKind, bool> fits) => PlacesOf(name).Any(each => fits(each.Mention.Kind));

    public bool MayBeBuilt(string name) => Built.Exists(pattern => Wildcard.IsMatch(pattern, name));

    /// <summary>The offered names that differ from one by a slip of a letter.</summary>
    public IEnumerable<string> OneLetterFrom(string name) => ByLetters.Near(name);

    /// <summary>The offered names that differ from one only in separators and letter case.</summary>
    public IEnumerable<string> SpeltLike(string name)
    {
        static string Numbers(string text) => string.Join(" ", text.Runs(char.IsDigit).Select(run => run.In(text)));

        // A private --_gap is commonly made from a public --gap.
        return BySpelling[Spelling.Letters(name)]
            .Where(other =>
                other != name
                && Numbers(other) == Numbers(name)
                && other.SkipWhile(0, c => c is '-' or '_') == name.SkipWhile(0, c => c is '-' or '_')
            );
    }
}
