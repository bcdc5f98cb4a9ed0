using System.Collections.Concurrent;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// Decides whether a modifier belongs on one element with its base. Many projects use some on their own.
/// </summary>
internal sealed class ModifierPairing(ProjectStyles styles, KnownClasses known, WrittenClasses written, Gaps gaps)
{
    private const int FewestLoneUses = 2;
    private const int BlocksOfHabit = 10;

    private const int FewestRepeatedDeclarations = 3;

    private readonly ConcurrentDictionary<ProjectSheet, ILookup<string, StyleRule>> _rules = new();
    private readonly ConcurrentDictionary<string, BaseStyles> _bases = new();

    private bool? _isHabit;

    private ILookup<Tag, string> ClassesByTag =>
        field ??= written
            .Attributes.Where(value => value.IsOfElement)
            .SelectMany(value => value.Words, (value, word) => (value.Tag, word.Text))
            .ToLookup(each => each.Tag, each => each.Text);

    /// <summary>Each use of a modifier on a plain element, and whether it lacks its base.</summary>
    private List<(KnownClass Modifier, bool IsAlone)> Uses =>
        field ??= [
            .. from value in written.Attributes
            where value is { IsOfElement: true, Tag.Kind: TagKind.Plain }
            from word in value.Words
            let modifier = known.Find(word.Text)
            where modifier is { Parts.Modifier: not null }
            select (modifier, value.IsAllLiteral && !ClassesByTag[value.Tag].Contains(modifier.Base)),
        ];

    /// <summary>The blocks whose modifiers mostly stand without their base.</summary>
    private HashSet<string> BlocksOfLoneModifiers =>
        field ??= [
            .. from use in Uses
            group use by use.Modifier.Parts.Block into uses
            let alone = uses.Count(use => use.IsAlone)
            where alone >= FewestLoneUses && alone * 2 > uses.Count()
            select uses.Key,
        ];

    // Only inside a gap may the markup of other blocks count.
    private bool IsHabit =>
        _isHabit ??=
            gaps.All.Count > 0
            && Uses.Where(use => use.IsAlone).DistinctByKey(use => use.Modifier.Parts.Block).Count() >= BlocksOfHabit;

    /// <summary><paramref name="present"/> are the classes of the element that <paramref name="tag"/> starts.</summary>
    public bool NeedsBase(KnownClass modifier, Tag tag, HashSet<string> present)
    {
        var rules = RulesWith(modifier.Name);
        var selectors = rules.SelectMany(rule => rule.Selectors).Select(CompoundSelector.Parse).ToList();
        var compounds = selectors
            .SelectMany(selector => selector)
            .Where(compound => compound.Classes.Contains(modifier.Name))
            .ToList();
        if (compounds.Exists(compound => compound.Classes.Contains(modifier.Base)))
        {
            return true;
        }

        var modifiesAnotherClass =
            HasStandInForBase(modifier, present)
            || HasPartOfBase(modifier, present)
            || compounds.Exists(compound =>
                compound.Classes.Exists(other => other != modifier.Name && present.Contains(other))
            );
        var isUsedAsElement =
            NamesAnElement(modifier)
            || HasAncestorWith(tag, modifier.Base)
            || selectors.Exists(selector => IsBelowBase(selector, modifier));
        return !(
            modifiesAnotherClass
            || isUsedAsElement
            || HasStylesOfBase(modifier, rules)
            || BlocksOfLoneModifiers.Contains(modifier.Parts.Block)
            || IsHabit
            || ReplacesBase(modifier)
        );
    }

    // As in "order__title basket__title--clean", where one title borrows the modifier of another.
    private static bool HasStandInForBase(KnownClass modifier, HashSet<string> present)
    {
        static string LastWord(string name) => name[(name.LastIndexOfAny(['-', '_']) + 1)..];

        return present.Any(other => other != modifier.Name && LastWord(other) == LastWord(modifier.Base));
    }

    // As in "menu-shadow menu--mobile". With the base added, the shadow would be styled as a menu.
    private bool HasPartOfBase(KnownClass modifier, HashSet<string> present) =>
        present.Any(other =>
            other.StartsWithOrdinal(modifier.Base + "-")
            && known.Find(other) is { IsStyled: true, Parts.Modifier: null }
        );

    // As in isLead ? "title--lead" : "title".
    private bool ReplacesBase(KnownClass modifier) =>
        written
            .AttributesByClass[modifier.Name]
            .Any(value =>
                value.Words.Any(word =>
                    word.Text == modifier.Name
                    && word.Branch != 0
                    && value.Words.Where(other => other.Text == modifier.Base).ToList() is [_, ..] bases
                    && bases.TrueForAll(other => other.Branch != 0 && other.Branch != word.Branch)
                )
            );

    // As in drawer--list__row.
    private static bool NamesAnElement(KnownClass modifier) =>
        modifier.Convention.Grammar.ElementDelimiter is var delimiter and not "-"
        && modifier.Name[modifier.Base.Length..].Contains(delimiter);

    private static bool IsBelowBase(List<CompoundSelector> selector, KnownClass modifier) =>
        selector
            .SkipWhile(compound => !compound.Classes.Contains(modifier.Base))
            .Skip(1)
            .Any(compound => compound.Classes.Contains(modifier.Name));

    private bool HasAncestorWith(Tag tag, string name) =>
        tag.Ancestors.Any(ancestor => ClassesByTag[ancestor].Contains(name));

    private static bool Styles(StyleRule rule, string name) =>
        rule.Selectors.Any(selector =>
            CompoundSelector.Parse(selector) is [.., var subject] && subject.Classes.Contains(name)
        );

    private bool HasStylesOfBase(KnownClass modifier, List<StyleRule> rules)
    {
        var own = rules.FindAll(rule => Styles(rule, modifier.Name));
        var ofBase = _bases.GetOrAdd(modifier.Base, StylesOfBase);
        var sharesRule = own.Exists(rule =>
            Styles(rule, modifier.Base)
            || rule.Selectors.Any(selector => selector.Contains($":extend(.{modifier.Base}"))
        );
        var borrowsAlike = own.SelectMany(rule => rule.Borrowed).Any(ofBase.Borrowed.Contains);

        // A modifier that repeats its base's declarations is meant to stand alone.
        var repeated = own.SelectMany(rule => rule.Declarations).Distinct().Count(ofBase.Declarations.Contains);
        return known.MayHaveRule(modifier.Name) || sharesRule || borrowsAlike || repeated >= FewestRepeatedDeclarations;
    }

    private BaseStyles StylesOfBase(string name)
    {
        var rules = RulesWith(name).FindAll(rule => Styles(rule, name));
        return new(
            [.. rules.SelectMany(rule => rule.Borrowed), "." + name],
            [.. rules.SelectMany(rule => rule.Declarations)]
        );
    }

    private List<StyleRule> RulesWith(string name) =>
        [
            .. styles
                .RulesOf(name)
                .Select(rule => rule.Sheet)
                .Distinct()
                .SelectMany(sheet => _rules.GetOrAdd(sheet, RulesByClass)[name]),
        ];

    private static ILookup<string, StyleRule> RulesByClass(ProjectSheet sheet) =>
        sheet.Rules.ToLookupByEach(rule => rule.Selectors.SelectMany(SelectorReader.ClassesOf).Distinct());

    private sealed record BaseStyles(HashSet<string> Borrowed, HashSet<string> Declarations);
}
