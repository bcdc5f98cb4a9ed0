using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>An app that references a library, and so styles the pages that the library's markup lands on.</summary>
/// <param name="Styles">Its stylesheets.</param>
/// <param name="HasPage">False for a project of tests, or for another library.</param>
/// <param name="OwnGaps">Those of its own imports, links and packages.</param>
internal sealed record ReferencingApp(ProjectStyles Styles, bool HasPage, EquatableArray<Gap> OwnGaps)
{
    /// <summary>Whether it has a rule for a class that no scope confines, apart from the library's own rules.</summary>
    public bool HasGlobalRule(string name, ProjectStyles library) =>
        Styles.RulesOf(name).Any(rule => !rule.Sheet.IsScopedToOwner(rule.Class))
        || Styles
            .LoadedRulesOf(name)
            .Select(rule => (Path: rule.Sheet.File.FullPath, rule.Class.IsDeep))
            .Any(rule => library.Find(rule.Path) is null && (DocumentKinds.OwnerOf(rule.Path) is null || rule.IsDeep));
}
