using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM002: classes, custom properties or assets that would share a C# name.</summary>
internal sealed class NameClashes(ProjectStyles styles)
{
    private const int MostListed = 5;

    private bool IsStable => styles.Manifest.Defaults.IsStable;

    private List<NameClash> OfProperties => field ??= [.. styles.Properties.SelectMany(catalog => catalog.Clashes)];

    /// <summary>A stable catalog's clashes are errors, whatever stylesheet has them and whatever a comment says.</summary>
    public IEnumerable<Finding> Errors(CancellationToken cancellation) =>
        styles.Manifest is { Defaults.IsStable: true, HasBuilders: true }
            ? styles
                .Inputs.Where(sheet => !sheet.IsCompiledFromInput)
                .SelectMany(sheet => In(sheet, cancellation))
                .Concat(OfAssets(cancellation))
            : [];

    public IEnumerable<Finding> In(ProjectSheet sheet, CancellationToken cancellation)
    {
        var clashes = styles.Members(cancellation).Clashes;
        var places =
            clashes.Count == 0 ? []
            : IsStable
                ? sheet
                    .Classes.Select(found => new ClassOccurrence(found.Name, found.Span))
                    .DistinctByKey(place => place.Name)
            : sheet.Reportable();
        var ofClasses =
            from place in places
            let clash = clashes.Find((sheet.File.Settings.Catalog, place.Name))
            where clash is not null
            select Report(clash, sheet.File.FullPath, place);
        var ofProperties =
            from clash in OfProperties
            from member in clash.Members.OfType<PropertyMember>()
            where member.Fact.File.FullPath == sheet.File.FullPath
            let span = KnownNames.In(sheet).Find(mention => mention.Name == member.Class)?.Span ?? default
            select Report(clash, sheet.File.FullPath, new ClassOccurrence(member.Class, span));
        return ofClasses.Concat(ofProperties);
    }

    public IEnumerable<Finding> OfAssets(CancellationToken cancellation) =>
        from catalog in styles.Assets(cancellation).SelectMany(top => top.WithFolders())
        from clash in catalog.Clashes
        select new Finding(Kind, null, default, $"{Describe(clash)} Rename all but one of them.");

    private DiagnosticKind Kind => IsStable ? DiagnosticKinds.SharedStableName : DiagnosticKinds.SharedName;

    private static string List(NameClash clash, Func<Member, string> text)
    {
        List<string> words = [.. clash.Members.Take(MostListed).Select(member => $"'{text(member)}'")];
        words.AddRange(clash.Members.Count > MostListed ? ["others"] : []);
        return $"{string.Join(", ", words.Take(words.Count - 1))} and {words[^1]}";
    }

    private Finding Report(NameClash clash, string path, ClassOccurrence place)
    {
        var cure = IsStable
            ? "Write /* bem-name OtherName */ above the rule of the newer one."
            : "Rename all but one of them, or name them with /* bem-name */.";
        return new Finding(Kind, path, place.Span, $"{Describe(clash)} {cure}") { Class = place.Name };
    }

    private string Describe(NameClash clash)
    {
        var rivals = clash.LostEnum is { } key
            ? $"'{clash.Members[0].Class}' and the enum of '{key.Class}'"
            : List(clash, member => member.Class);
        var outcome = IsStable
            ? "and BemStableApi renames no member"
            : $"so they are named {List(clash, member => member.Name)}";
        return $"{rivals} would share the C# name '{clash.Wanted}', {outcome}.";
    }
}
