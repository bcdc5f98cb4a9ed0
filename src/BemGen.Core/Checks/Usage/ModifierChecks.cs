using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM102 and BEM103: what is wrong with the project's own modifiers as they stand together in one attribute.
/// </summary>
internal sealed class ModifierChecks(ProjectFacts facts, ClassJudge judge)
{
    private readonly ModifierPairing _pairing = new(facts.Styles, facts.Known, facts.Written, facts.Gaps);

    public IEnumerable<Finding> Check(Document document, AttributeValue value)
    {
        List<(ClassWord Word, KnownClass Class)> modifiers = [];
        foreach (var word in value.Words)
        {
            if (word.IsWhole && facts.Known.Find(word.Text) is { Parts.Modifier: not null } modifier)
            {
                modifiers.Add((word, modifier));
            }
        }

        return modifiers.Count == 0
            ? []
            : MissingBases(document, value, modifiers).Concat(TwoValues(document, modifiers));
    }

    private IEnumerable<Finding> MissingBases(
        Document document,
        AttributeValue value,
        List<(ClassWord Word, KnownClass Class)> modifiers
    )
    {
        // A component or a tag helper adds its own base class, and an expression may.
        if (
            value
            is not { Tag: { Kind: TagKind.Plain, MayGetOtherClasses: false }, IsOfElement: true, IsAllLiteral: true }
        )
        {
            yield break;
        }

        var present = new HashSet<string>(
            value.Words.SelectMany(word =>
                (judge.Judge(word.Text, Evidence.Certain).Meant ?? "").SplitClasses().Append(word.Text)
            )
        );
        foreach (var (word, modifier) in modifiers)
        {
            var lacksBase = HasDeclarations(modifier.Base) && !present.Contains(modifier.Base);
            if (
                lacksBase
                && facts.Owners.IsOwn(modifier.Parts.Block)
                && _pairing.NeedsBase(modifier, value.Tag, present)
            )
            {
                present.Add(modifier.Base);
                var message =
                    $"The modifier '{word.Text}' stands without '{modifier.Base}', "
                    + $"which has the styles that it modifies. Add '{modifier.Base}'.";
                yield return new Finding(DiagnosticKinds.MissingBase, document.Path, word.Span, message)
                {
                    Class = word.Text,
                };
            }
        }
    }

    // A class that stands only before others in a selector has no styles that a modifier could change.
    private bool HasDeclarations(string name) =>
        facts.Known.Find(name) is { IsStyled: true }
        && (facts.Known.IsOutsideInputs(name) || facts.Styles.RulesOf(name).Any(rule => rule.Class.IsSubject));

    // Only values in the same branch conflict. Two branches never apply together, and a conditional value may be meant
    // to override.
    private IEnumerable<Finding> TwoValues(Document document, List<(ClassWord Word, KnownClass Class)> modifiers)
    {
        if (modifiers.Count < 2)
        {
            yield break;
        }

        var byKey = modifiers
            .SelectMany(
                modifier => KeysOf(modifier.Class),
                (modifier, key) => (modifier.Word, modifier.Class, Key: key)
            )
            .GroupBy(value => (value.Class.Base, value.Key, value.Word.Branch));
        foreach (var values in byKey)
        {
            var first = values.First();
            var other = values.Select(value => value.Word).FirstOrDefault(word => word.Text != first.Word.Text);
            if (other is not null && (IsInEnum(first.Class) || facts.Owners.IsOwn(first.Class.Parts.Block)))
            {
                var message =
                    $"'{first.Word.Text}' and '{other.Text}' are both values of the key '{first.Key}'. Keep one.";
                yield return new Finding(DiagnosticKinds.TwoValues, document.Path, other.Span, message)
                {
                    Class = other.Text,
                };
            }
        }
    }

    private bool IsInEnum(KnownClass modifier) => EnumKeysOf(modifier).Any();

    private IEnumerable<string> EnumKeysOf(KnownClass modifier) =>
        facts
            .Styles.Enums.Concat(facts.Host.Libraries.SelectMany(library => library.Enums))
            .Where(comment => comment.Patterns.Any(pattern => EnumFact.Match(pattern, modifier.Name) is not null))
            .Select(comment => comment.Key)
            .Distinct();

    private IEnumerable<string> KeysOf(KnownClass modifier) =>
        modifier.Parts is { Modifier: { } key, Value: not null }
            ? EnumKeysOf(modifier).DefaultIfEmpty(key)
            : EnumKeysOf(modifier);
}
