using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Decides whether a class is used, unused or unsure, as far as one project shows it. That no use was found is no proof:
/// libraries and run-time code set classes that stand in no file.
/// </summary>
internal sealed class ClassStandings(
    ProjectStyles styles,
    IProjectHost host,
    ClassUses uses,
    ClassOwners owners,
    BlindSpots blindSpots,
    MeantClasses meant
)
{
    public const string NotUnderstood = "a file that has its name could not be understood";

    private readonly ConcurrentDictionary<string, Standing> _known = new();
    private readonly ConcurrentDictionary<ProjectSheet, ILookup<string, string>> _companions = new();

    /// <summary>The words of the files that may have been misread.</summary>
    private ILookup<string, Reason> WordsInDoubt =>
        field ??= (
            from document in host.Documents
            where document.IsOwn && document.IsInDoubt
            from word in document.Text.Runs(CssText.IsNameChar)
            let name = word.In(document.Text)
            where styles.Own.Find(name) is not null && !document.IsInComment(word.Start)
            select (name, Reason: new Reason(NotUnderstood, document.Path, word))
        ).ToLookup(each => each.name, each => each.Reason);

    private ILookup<string, Reason> ValuesBeside =>
        field ??= (
            from document in host.Documents
            where document.IsOwn
            from value in document.Values.OfType<AttributeValue>()
            where value.Words.Any(word => word.Text is [ClassWords.Unknown])
            from code in value.Attribute.Code.Where(code => IsOfModel(code.In(document.Text))).Take(1)
            from word in value.Words
            select (
                word.Text,
                Reason: new Reason($"a value from a model stands beside '{word.Text}' here", document.Path, code)
            )
        ).ToLookup(each => each.Text, each => each.Reason);

    private Dictionary<string, Reason> ValuesAsClasses =>
        field ??= (
            from document in host.Documents
            let span = DocumentWords.Of(document).ValueAsClass
            where span is not null && document.IsOwn
            select new Reason("code turns a value into a class here", document.Path, span.GetValueOrDefault())
        )
            .DistinctByKey(reason => reason.Path)
            .ToDictionary(reason => reason.Path ?? "");

    /// <summary>As a build sees it, which reads no vendor's script and no package.</summary>
    public Standing Of(string name) => _known.GetOrAdd(name, _ => Of(name, blindSpots.All));

    /// <param name="name">A class of the project's own stylesheets.</param>
    /// <param name="unread">What may set classes on its pages, and was not read.</param>
    public Standing Of(string name, IEnumerable<BlindSpot> unread)
    {
        if (uses.Of(name).FirstOrDefault() is { } use)
        {
            return Standing.Used(use);
        }

        var doubt = meant.FindSlipOf(name)
            ?? WordsInDoubt[name].FirstOrDefault()
            ?? owners.WhyRestyled(name)
            ?? ForOthers(name)
            ?? MayComeFromValue(name);
        if (doubt is not null)
        {
            return Standing.Unsure(doubt);
        }

        var spots = unread.Where(spot => spot.MaySet(name)).ToList();
        var likeliest = spots.Find(spot => spot.IsNamedBy(name))
            ?? (
                IsHandedToScript(name)
                    ? spots.Find(spot => spot.Gap is null && spot.Code?.Kind is null or OutsideKind.Script)
                    : null
            );
        if (likeliest is null && WhySurelyOwn(name) is { } own)
        {
            return new Standing(Usage.Unused, own);
        }

        return (likeliest ?? spots.FirstOrDefault()) is { } missing
            ? Standing.Unsure(missing.Reason) with
            {
                Cure = missing.Cure,
            }
            : new Standing(Usage.Unused, new Reason("all that could set it was read"));
    }

    /// <summary>What shows that no library could set a class. Null where one could.</summary>
    public Reason? WhySurelyOwn(string name)
    {
        if (IsScoped(name) && !IsStateOfUsedClass(name))
        {
            return new Reason("only its own component could have it");
        }

        if (
            styles.Own.Find(name) is { IsBemShaped: true, Parts.Block: var block }
            && owners.IsOwn(block)
            && WritesBlock(block)
        )
        {
            return new Reason($"only this project writes the block '{block}'");
        }

        return owners.HasOwnPrefix(name) ? new Reason($"only this project has the prefix '{Families.Of(name)}'") : null;
    }

    // A component's own members are left out, because their strings can be read.
    private static bool IsOfModel(string code) =>
        code.Contains(".") || code.Contains("[") || char.IsLower(code.TrimStart('@', '(').At(0));

    private static ILookup<string, string> CompanionsIn(ProjectSheet sheet) =>
        (
            from compound in sheet.Rules.SelectMany(rule => rule.Selectors).SelectMany(CompoundSelector.Parse)
            from name in compound.Classes
            from other in compound.Classes.Take(Limits.Nesting)
            where other != name
            select (name, other)
        ).ToLookup(pair => pair.name, pair => pair.other);

    // new Slider(".gallery") may give the gallery any part.
    private bool IsHandedToScript(string name) =>
        styles.Own.Find(name) is { IsBemShaped: true, Parts.Block: var block }
        && uses.Of(block).Any(use => use.Kind is UseKind.Lookup or UseKind.Text && IsArgumentOfLibrary(use));

    private bool IsArgumentOfLibrary(ClassUse use) =>
        host.Documents.FirstOrDefault(document => document.Path == use.Path) is { HasScript: true } script
        && ScriptCalls.HandsOver(script.Text, use.Span);

    // A project that writes kit-btn--mine and never kit-btn adds to a block that a library out of sight renders.
    private bool WritesBlock(string block) =>
        blindSpots.HideRules && styles.Own.Find(block) is { IsStyled: true } root
            ? IsWritten(root)
            : styles.Own.ClassesOf(block).Any(IsWritten);

    private bool IsWritten(KnownClass known) =>
        uses.Of(known).Any(use => use.Kind is UseKind.Literal or UseKind.Member);

    private Reason? ForOthers(string name)
    {
        var module = styles.RulesOf(name).Select(rule => rule.Sheet).FirstOrDefault(ModuleUses.IsModule);
        return module is not null
                ? new Reason("a script may pick it from its CSS Module at run time", module.File.FullPath)
            : styles.Manifest.IsPackage && !IsScoped(name)
                ? new Reason("the project is a package, whose users may write it", styles.Manifest.ProjectFile)
            : null;
    }

    // A value from a database or from a package's enum has no BEM delimiter, unless it is a modifier of the class beside it.
    private Reason? MayComeFromValue(string name)
    {
        if (styles.Own.Find(name) is { IsBemShaped: true } part)
        {
            return part.Parts.Modifier is null ? null : ValuesBeside[part.Base].FirstOrDefault();
        }

        return IsScoped(name)
                ? styles
                    .RulesOf(name)
                    .SelectMany(rule => new[] { rule.Sheet.Owner, rule.Sheet.Owner + ".cs" })
                    .Select(path => ValuesAsClasses.Find(path ?? ""))
                    .FirstOrDefault(reason => reason is not null)
            : name.All(char.IsLetterOrDigit) ? ValuesAsClasses.Values.FirstOrDefault()
            : null;
    }

    private bool IsScoped(string name) => styles.RulesOf(name).All(rule => rule.Sheet.IsScopedToOwner(rule.Class));

    // As in .menu.show, where a library's script adds the second class.
    private bool IsStateOfUsedClass(string name) =>
        styles.RulesOf(name).Any(rule => _companions.GetOrAdd(rule.Sheet, CompanionsIn)[name].Any(uses.Contains));
}
