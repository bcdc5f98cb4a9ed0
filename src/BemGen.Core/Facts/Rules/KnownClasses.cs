using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using BemGen.Css;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Every class that reaches the page as far as can be seen: inputs, loaded stylesheets, libraries and style elements.
/// </summary>
internal sealed class KnownClasses(ProjectStyles styles, IProjectHost host)
{
    // A prefix such as govuk- starts many different names. A utility's start, such as mt-, is followed only by a few values.
    private const int ThingsOfPrefix = 15;

    private static readonly ConditionalWeakTable<Document, Sheet> InlineSheets = new();

    private readonly ConcurrentDictionary<string, bool> _prefixes = new();

    private readonly Lazy<Vocabulary[]> _vocabularies = new(() =>
        [
            styles.Own,
            .. host.Libraries.Select(library => library.Classes),
            styles.Others,
            .. host.Apps.SelectMany(app => new[] { app.Styles.Own, app.Styles.Others }),
        ]
    );
    private readonly Lazy<OpenNames> _inline = new(() =>
        OpenNames.OfInline(
            host.Documents.Where(document => document.Styles.Count > 0)
                .Select(document => InlineSheet(document, styles))
        )
    );

    /// <summary>With the classes of style elements and of <c>@utility</c>, which a slip may have meant too.</summary>
    private Vocabulary[] Spellable =>
        field ??= [
            .. Vocabularies,
            new(
                _inline
                    .Value.Exact.Concat(styles.Open.Exact)
                    .Select(name => KnownClass.Styled(name, styles.Manifest.Defaults.Convention))
            ),
        ];

    public IEnumerable<Vocabulary> Vocabularies => _vocabularies.Value;

    public IReadOnlyList<Convention> Conventions =>
        field ??= [.. Vocabularies.SelectMany(vocabulary => vocabulary.Conventions).Distinct()];

    /// <summary>A styled one before one that is only implied.</summary>
    public KnownClass? Find(string name)
    {
        KnownClass? implied = null;
        foreach (var vocabulary in _vocabularies.Value)
        {
            var known = vocabulary.Find(name);
            if (known is { IsStyled: true })
            {
                return known;
            }

            implied ??= known;
        }

        return implied;
    }

    public IEnumerable<KnownClass> ClassesOf(string block) =>
        Vocabularies.SelectMany(vocabulary => vocabulary.ClassesOf(block));

    /// <summary>Whether a style element, an attribute selector or <c>@utility</c> has this very class.</summary>
    public bool HasOtherRule(string name) => styles.Open.HasExactly(name) || _inline.Value.HasExactly(name);

    /// <summary>Whether it is among the classes that some rule may match without naming them.</summary>
    public bool MayHaveRule(string name) => styles.Open.MayStyle(name) || _inline.Value.MayStyle(name);

    public bool IsOutsideInputs(string name) => styles.IsLoaded(name) || IsInLibrary(name) || HasOtherRule(name);

    public bool IsInLibrary(string name) => host.Libraries.Any(library => library.Classes.Find(name) is not null);

    /// <summary>
    /// The name as an element or modifier, under the first convention that makes it one of a known block.
    /// </summary>
    public KnownClass? AsChild(string name) =>
        Conventions
            .Select(convention => new KnownClass(name, convention, convention.Split(name), IsStyled: false))
            .FirstOrDefault(child =>
                child.IsBemShaped
                && ClassesOf(child.Parts.Block).Any(known => known.Convention.Equals(child.Convention))
            );

    public bool HasDelimiter(string name) =>
        Conventions.Any(convention => convention.IsBemShaped(name, convention.Split(name)));

    /// <summary>The known classes that a name is one slip from; the project's own first.</summary>
    public List<string> OneSlipFrom(string name)
    {
        var meant = Spellable
            .SelectMany(vocabulary => vocabulary.OneSlipFrom(name).OrderByOrdinal(known => known))
            .Distinct()
            .ToList();
        return meant.Count > 0 && IsRealWord(name) ? [] : meant;
    }

    /// <summary>Asks the index of each set of classes, the project's own first.</summary>
    public IEnumerable<T> ByWords<T>(Func<WordIndex, IEnumerable<T>> find) =>
        Spellable.SelectMany(vocabulary => find(vocabulary.ByWords)).Distinct();

    public bool HasRule(string name) => Find(name) is { IsStyled: true } || HasOtherRule(name);

    /// <summary>Whether a rule applies to the class wherever it stands, and not only inside or beside another.</summary>
    public bool HasRuleOfItsOwn(string name) =>
        Find(name) is { IsBemShaped: true }
        || !styles.RulesOf(name).Any()
        || styles.RulesOf(name).Any(rule => rule.Class.StandsAlone);

    /// <summary>Whether a name is a class with one more word, as the parts and hooks of that class are.</summary>
    public bool ExtendsAClass(string name) => name.LastIndexOf('-') is > 0 and var end && HasRule(name[..end]);

    /// <summary>Whether a word starts the classes of one library in sight, as <c>govuk</c> does and <c>btn</c> does not.</summary>
    public bool IsPrefixInSight(string family) => _prefixes.GetOrAdd(family, _ =>
        {
            var things = Vocabularies
                .Where(vocabulary => vocabulary != styles.Own)
                .SelectMany(vocabulary => vocabulary.NamesOfFamily(family))
                .Select(name => WordIndex.WordsOf(name).ElementAtOrDefault(1) ?? "")
                .Where(word => word.Length > 2 && word.All(char.IsLetter));
            return !KnownFrameworks.IsCommonFamily(family) && things.Distinct().Skip(ThingsOfPrefix).Any();
        });

    public bool HasWord(string word) => Vocabularies.Any(each => each.HasWord(word));

    // Short words are often one slip apart, as form and from are. A word that is an HTML element or part of a known
    // class is taken as meant.
    private bool IsRealWord(string name) => name.All(char.IsLetter) && (HtmlElements.IsStandard(name) || HasWord(name));

    private static Sheet InlineSheet(Document document, ProjectStyles styles) => InlineSheets.GetValue(document, _ =>
        {
            var css = string.Join("\n", document.Styles.Select(span => EmbeddedStyles.CssOf(document, span)));
            return SheetReader.ReadAfresh(css, isUnicode: true, styles.Manifest.Loaded("style.css"), default).Sheet;
        });
}
