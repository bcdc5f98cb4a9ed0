using BemGen.Facts;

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
}
