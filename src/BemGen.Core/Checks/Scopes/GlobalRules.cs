using BemGen.Facts;
using BemGen.Inputs;

namespace BemGen.Checks;

/// <summary>Whether a class that only the project's scoped stylesheets define may have a global rule too.</summary>
internal static class GlobalRules
{
    public static bool MayExist(string name, ProjectFacts facts)
    {
        var known = facts.Known;
        if (
            known.IsOutsideInputs(name)
            || known.MayHaveRule(name)
            || HasUnbuiltSheet(facts)
            || facts.Host.Apps.Any(app => app.HasGlobalRule(name, facts.Styles))
            || known.Find(name)?.Parts.Block is not { } block
            || !facts.Owners.IsOwn(block)
        )
        {
            return true;
        }

        // A plain name such as nav-item may be a library's too.
        var isPlain = !known.ClassesOf(block).Any(sibling => sibling.IsBemShaped);
        return isPlain && facts.Gaps.Holding(name) is not null && !facts.Owners.HasOwnPrefix(name);
    }

    // A stylesheet of the project's own may have any of its classes.
    private static bool HasUnbuiltSheet(ProjectFacts facts)
    {
        var project = ProjectPath.FileName(ProjectPath.WithoutExtension(facts.Styles.Manifest.ProjectFile));
        return facts.Gaps.All.Exists(gap => gap.Name.Contains($"{Authorship.AssetUrlPrefix}{project}/"));
    }
}
