using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>An app that references a library, and so styles the pages that the library's markup lands on.</summary>
/// <param name="Styles">Its stylesheets.</param>
/// <param name="MissingLinks">The URLs of the stylesheets that its pages link and that were not found.</param>
internal sealed record ReferencingApp(ProjectStyles Styles, EquatableArray<string> MissingLinks)
{
    public bool HasUnseenStyles => !Styles.Unseen.IsEmpty || MissingLinks.Count > 0;

    /// <summary>Whether it has a rule for a class that no scope confines, apart from the library's own rules.</summary>
    public bool HasGlobalRule(string name, ProjectStyles library) =>
        Styles.RulesOf(name).Any(rule => !rule.Sheet.Confines(rule.Class))
        || Styles
            .LoadedRulesOf(name)
            .Select(rule => (Path: rule.Sheet.File.FullPath, rule.Class.IsDeep))
            .Any(rule => library.Find(rule.Path) is null && (DocumentKinds.OwnerOf(rule.Path) is null || rule.IsDeep));
}
