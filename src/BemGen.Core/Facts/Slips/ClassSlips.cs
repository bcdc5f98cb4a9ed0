using System.Collections.Concurrent;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Says what kind of slip a name with no rule would be. Whether it is reported is for the judge to decide.</summary>
internal sealed class ClassSlips
{
    private readonly ConcurrentDictionary<string, Slip?> _known = new();
    private readonly WrittenClasses _written;
    private readonly Lazy<MarkupSlips> _markup;

    /// <summary>The surest first, and the first that fits is taken.</summary>
    private readonly Func<string, Slip?>[] _ways;

    public ClassSlips(ProjectStyles styles, KnownClasses known, Gaps gaps, WrittenClasses written)
    {
        var separators = new SeparatorSlips(known);
        _written = written;
        _markup = new(() => new MarkupSlips(written, known));
        _ways =
        [
            new UpgradeSlips(styles, known, gaps).Find,
            separators.FindStrayMark,
            new LetterSlips(known).Find,
            separators.Find,
            new ValueSlips(known).Find,
            new WordSlips(styles, known).Find,
        ];
    }

    /// <summary>By the classes that have a rule.</summary>
    public Slip? Of(string name) =>
        name.Length > Limits.NameLength
            ? null
            : _known.GetOrAdd(name, _ => _ways.Select(find => find(name)).FirstOrDefault(slip => slip is not null));

    /// <summary>By the rest of the markup, which is the only evidence inside a gap.</summary>
    public Slip? OfOtherMarkup(string name) =>
        _written.IsInMoreDocumentsThan(name, MarkupSlips.MostUsesOfTypo) ? null : _markup.Value.Find(name);
}
