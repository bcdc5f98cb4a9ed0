using System.Collections.Concurrent;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Says what kind of slip a name with no rule would be. Whether it is reported is for the checks to decide.</summary>
internal sealed class ClassSlips
{
    private readonly ConcurrentDictionary<string, Slip?> _known = new();

    private readonly Func<string, bool> _isOrphan;

    /// <summary>The surest first, and the first that fits is taken.</summary>
    private readonly SlipKind[] _kinds;

    public ClassSlips(
        ProjectStyles styles,
        IProjectHost host,
        KnownClasses known,
        WrittenClasses written,
        Func<string, bool> isUsed
    )
    {
        _isOrphan = name => styles.Own.Find(name) is not null && !isUsed(name);
        var separators = new SeparatorSlips(known);
        var markup = new Lazy<MarkupSlips>(() => new MarkupSlips(written, known));
        _kinds =
        [
            new("upgrade", new UpgradeSlips(styles, host, known).Find, MayBeUtility: true),
            new("separators", separators.FindStrayMark),
            new("letters", new LetterSlips(known, written).Find),
            new("separators", separators.Find, MayBeOthers: true),
            new("value", new ValueSlips(known).Find, MayBeOthers: true, MayBeUtility: true),
            new("words", new WordSlips(styles, known, written, isUsed).Find, MayBeOthers: true, MayBeUtility: true),
            new("renamed", new RenamedSlips(styles, isUsed).Find, MayBeOthers: true),
            new("letters", name =>
                written.IsInMoreDocumentsThan(name, MarkupSlips.MostUsesOfTypo) ? null : markup.Value.Find(name)
            ),
        ];
    }

    public Slip? Of(string name) =>
        name.Length > Limits.NameLength
            ? null
            : _known.GetOrAdd(name, _ =>
                _kinds
                    .Select(kind =>
                        kind.Find(name) is { } slip
                            ? slip with
                            {
                                Kind = kind,
                                MayBeOthers = kind.MayBeOthers && !MeansOrphan(name, slip),
                            }
                            : null
                    )
                    .FirstOrDefault(slip => slip is not null)
            );

    // A library would not happen to have a long name so near to a rule of the project's that nothing else uses.
    private bool MeansOrphan(string name, Slip slip) =>
        slip.Meant is [var meant] && WordIndex.WordsOf(name).Length > 2 && _isOrphan(meant);
}
