using System.Collections.Concurrent;
using BemGen.Checks;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>Whether a selector gets from an element of a file down to a tag.</summary>
internal enum Reach
{
    Never,

    /// <summary>It would, if any element of the file stood around the tag.</summary>
    WithWrapper,

    Maybe,
}

/// <summary>Matches compound selectors against the tags that a file writes. What is decided at run time may match.</summary>
internal sealed class FileElements(ProjectFacts project)
{
    private readonly ConcurrentDictionary<string, bool> _mayBeAdded = new();
    private readonly ConcurrentDictionary<Document, ILookup<Tag, ClassWord>> _words = new();

    public CssIsolation Isolation { get; } = new(project.Host);

    private List<Document> WithScripts => field ??= [.. project.Host.Documents.Where(document => document.HasScript)];

    /// <summary>Whether an element that has the file's scope may match.</summary>
    public bool AnyScopedMatches(Document document, CompoundSelector compound) =>
        document.Tags.Exists(tag => MayMatch(document, tag, compound) && Isolation.WhyUnscoped(document, tag) is null);

    /// <summary>A tag that the compound describes as it is written, and that has no scope.</summary>
    public Tag? UnscopedMatch(Document document, CompoundSelector compound) =>
        document.Tags.Find(tag =>
            (compound.Element is not null || compound.Classes.Count > 0)
            && (
                compound.Element is null
                || compound.Element.Equals(RenderedName(tag), StringComparison.OrdinalIgnoreCase)
            )
            && (compound.Id is null || compound.Id == tag.Find("id")?.Value.In(document.Text))
            && compound.Classes.TrueForAll(name => WordsOf(document, tag).Any(word => word.Text == name))
            && Isolation.WhyUnscoped(document, tag) is not null
        );

    /// <summary>For a compound that stands below the scope: whether the scoped one before it fits an element around the tag.</summary>
    public Reach ReachOf(Document document, Tag tag, List<CompoundSelector> compounds, int index)
    {
        var anchor = compounds.FindLastIndex(index, ServedSelector.IsScoped);
        var takesSiblings = compounds
            .Take(index + 1)
            .Skip(anchor + 1)
            .Any(compound => compound.Combinator is '+' or '~');

        // A component that renders itself has its own elements around all of its tags.
        if (
            anchor < 0
            || takesSiblings
            || tag.IsInTemplate
            || document.Tags.Exists(other => CssIsolation.IsFileOf(other, document.Path))
        )
        {
            return Reach.Maybe;
        }

        var isBare = compounds[anchor].Span.Length == ScopeRewriter.Mark.Length;
        return Isolation.ScopedAround(document, tag).Any(ancestor => MayMatch(document, ancestor, compounds[anchor]))
                ? Reach.Maybe
            : isBare ? Reach.WithWrapper
            : Reach.Never;
    }

    private static string? RenderedName(Tag tag) =>
        tag.Kind == TagKind.Component ? KnownFrameworks.ElementOf(tag.ShortName) : tag.Name;

    private bool MayMatch(Document document, Tag tag, CompoundSelector compound)
    {
        if (tag.Kind == TagKind.Component)
        {
            return true;
        }

        var name = compound.Pseudos.Contains(":root") ? "html" : compound.Element;
        var id = tag.Find("id");
        return (name is null || tag.Is(name) || tag.Name.Contains("@"))
            && (compound.Id is null || tag.HasSplat || id?.Code.Count > 0 || compound.Id == id?.Value.In(document.Text))
            && compound.Classes.TrueForAll(each => MayHaveClass(document, tag, each));
    }

    private bool MayHaveClass(Document document, Tag tag, string name) =>
        WordsOf(document, tag).Any(word => word.Text == name || !word.IsWhole)
        || tag.MayGetOtherClasses
        || MayBeAddedByCode(name);

    private IEnumerable<ClassWord> WordsOf(Document document, Tag tag) =>
        _words.GetOrAdd(document, _ =>
            document
                .Values.OfType<AttributeValue>()
                .Where(value => value.IsOfElement || value.Tag.Kind == TagKind.Component)
                .SelectMany(value => value.Words, (value, word) => (value.Tag, word))
                .ToLookup(each => each.Tag, each => each.word)
        )[tag];

    private bool MayBeAddedByCode(string name) =>
        _mayBeAdded.GetOrAdd(name, _ =>
            project.Frameworks.Of(name).Any(each => each.Framework.IsAlwaysOn)
            || project.Styles.IsVendors(name)
            || WithScripts.Exists(document => document.ScriptsMention(name))
        );
}
