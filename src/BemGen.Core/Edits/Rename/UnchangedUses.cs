using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>Goes through every use of the renamed classes, and tells of each that the edits leave behind.</summary>
internal sealed class UnchangedUses(
    IReadOnlyList<OpenProject> projects,
    RepositoryFacts facts,
    RenameScope scope,
    NameChange change,
    RenamePlan plan
)
{
    private readonly HashSet<(string Path, int Start)> _told = [];

    public void Check(IReadOnlyCollection<string> affected)
    {
        var hasUse = false;
        foreach (var name in affected.OrderByOrdinal(name => name))
        {
            var uses = facts.UsesOf(OwnerOf(name), name).ToList();
            hasUse |= uses.Count > 0;
            var written = uses.FindAll(use => use.Kind is UseKind.Literal or UseKind.Member or UseKind.Lookup);
            var isInOwnScript = written.Exists(use => DocumentKinds.FromPath(use.Path) == DocumentKind.Script);
            foreach (var use in uses.Where(use => !plan.Changes.Touches(use.Path, use.Span)))
            {
                Tell(name, use, isOnlyUse: written.Count == 0, isInOwnScript);
            }
        }

        if (!hasUse && facts.StandingOf(OwnerOf(change.Old), change.Old) is { Usage: Usage.Unsure } standing)
        {
            plan.IsUnsure = true;
            plan.Warnings.Add(
                $"Only the rules of '{change.Old}' change: no use of it was found, but {standing.Reason.Text}."
            );
        }
    }

    private OpenProject OwnerOf(string name) =>
        projects.FirstOrDefault(project => project.Styles.Own.Find(name) is not null) ?? projects[0];

    private void Tell(string name, ClassUse use, bool isOnlyUse, bool isInOwnScript)
    {
        // Code right after a delimiter gives a part of the name. Elsewhere it more likely adds other classes.
        var buildsPart = ClassUse.JoinsAtDelimiter(use.Detail);
        var (list, wayOut) = use.Kind switch
        {
            UseKind.BuiltName when buildsPart || !Wildcard.IsMatch(use.Detail, change.Apply(name)) => (
                plan.KeptUses,
                "Write the whole names out first."
            ),
            UseKind.BuiltName => (plan.LikelyUses, "Check it."),
            UseKind.Fragment when isOnlyUse || (buildsPart && scope.IsOwn(use.Path)) => (plan.LikelyUses, "Check it."),
            UseKind.HandedBlock when use.Detail != change.Old => (
                plan.LikelyUses,
                "Change the part that it adds by hand."
            ),
            UseKind.EnumMember => (
                isOnlyUse ? plan.KeptUses : plan.LikelyUses,
                "Write the class out there, or rename the member too."
            ),
            UseKind.Module => (plan.KeptUses, "Change the script by hand."),
            UseKind.Keep => (plan.KeptUses, "Change the content that uses it, and the setting."),
            UseKind.Framework when !change.IsOfUsesOnly => (plan.KeptUses, WayAroundFramework(name)),
            UseKind.Package when use.Detail == name && !name.All(char.IsLetterOrDigit) && !change.IsOfUsesOnly => (
                plan.KeptUses,
                "Keep this name."
            ),
            UseKind.Package when isOnlyUse => (plan.LikelyUses, "Check it."),
            UseKind.VendorScript when SetsOrFinds(name, use, isInOwnScript) => (plan.KeptUses, "Keep this name."),
            _ => default,
        };

        // One line for a vendor's script is enough.
        var place = (
            use.Path,
            use.Kind is UseKind.VendorScript or UseKind.Fragment && !scope.IsOwn(use.Path) ? 0 : use.Span.Start
        );
        if (list is not null && _told.Add(place))
        {
            var fate = list == plan.KeptUses ? "would keep" : "may keep";
            list.Add(Remark.At(use.Reason, projects, $"'{name}' {fate} its old name: {use.Reason.Text}. {wayOut}"));
        }
    }

    private string WayAroundFramework(string name) =>
        projects
            .SelectMany(project => project.Facts.Frameworks.Of(name))
            .Select(each => each.Framework.WayToRename)
            .First();

    private bool SetsOrFinds(string name, ClassUse use, bool isInOwnScript)
    {
        const int LookBack = 24;

        // A bundle has the name because the project's own script does.
        if (isInOwnScript && scope.AuthorOf(use.Path) != Author.Vendor)
        {
            return false;
        }

        if (!name.All(char.IsLetterOrDigit))
        {
            return true;
        }

        // Any large script has most plain words somewhere.
        var text = scope.TextOf(use.Path);
        var before = use.Span.Start > text.Length ? "" : text[Math.Max(use.Span.Start - LookBack, 0)..use.Span.Start];
        return before is [.., '"' or '\'' or '`', '.']
            || (before is [.., '"' or '\'' or '`' or ' '] && before.ContainsIgnoreCase("class"));
    }
}
