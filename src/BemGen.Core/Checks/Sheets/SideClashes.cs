using BemGen.Catalogs;
using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM002 for custom properties and assets.</summary>
internal sealed class SideClashes(ProjectStyles styles)
{
    private List<NameClash> OfProperties =>
        field ??= [
            .. SideCatalog
                .OfProperties(styles.Inputs.SelectMany(sheet => sheet.Read.TypedProperties))
                .SelectMany(catalog => catalog.Clashes),
        ];

    public IEnumerable<Finding> In(ProjectSheet sheet) =>
        from clash in OfProperties
        from member in clash.Members.OfType<PropertyMember>()
        where member.Fact.File.FullPath == sheet.File.FullPath
        let span = KnownNames.In(sheet).Find(mention => mention.Name == member.Class)?.Span ?? default
        select new Finding(DiagnosticKinds.SharedName, sheet.File.FullPath, span, NameChecks.SharedName(clash))
        {
            Class = member.Class,
        };

    public IEnumerable<Finding> OfAssets() =>
        from catalog in SideCatalog.OfAssets(styles.Manifest, () =>
            styles.Members(default).Keys.SelectMany(keys => keys)
        )
        from clash in catalog.Clashes
        select new Finding(DiagnosticKinds.SharedName, null, default, NameChecks.SharedName(clash));
}
