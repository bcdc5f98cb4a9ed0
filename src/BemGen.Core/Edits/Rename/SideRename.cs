using BemGen.Catalogs;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Gives each use of a typed asset or custom property the name that it has after a renaming.</summary>
internal sealed class SideRename(IReadOnlyList<OpenProject> users, RenamePlan plan)
{
    public void EditAssets(ProjectStyles before, ProjectStyles after, NameChange change, CancellationToken cancellation)
    {
        static string? Identity(Member member, Func<string, string> rename) =>
            member switch
            {
                AssetMember asset => $"{asset.File.FullPath} {asset.Class.Contains("@")}",
                AssetChoice choice => $"{rename(choice.Files[0].Value.Class)} {choice.Tech}",
                _ => member.Class,
            };

        foreach (
            var (old, now) in before
                .Assets(cancellation)
                .Join(after.Assets(cancellation), side => side.Name, side => side.Name, (old, now) => (old, now))
        )
        {
            var names = now.Members.ToLookup(member => Identity(member, name => name), member => member.Name);
            Edit(
                old.Name,
                old.Members.ToDictionary(
                    member => member.Name,
                    string? (member) => names[Identity(member, change.Apply)].FirstOrDefault()
                )
            );
        }
    }

    public void EditProperties(ProjectStyles before, ProjectStyles after, Func<string, string> rename)
    {
        var names = after.PropertyMembers.ToLookup(member => member.Class, member => member.Name);
        foreach (var side in before.Properties)
        {
            Edit(
                side.Name,
                side.Members.ToDictionary(
                    member => member.Name,
                    string? (member) => names[rename(member.Class)].FirstOrDefault()
                )
            );
        }
    }

    /// <param name="side">The class that has the members.</param>
    /// <param name="newNames">By the old ones. Null for a member that would be gone.</param>
    public void Edit(string side, Dictionary<string, string?> newNames)
    {
        foreach (var user in newNames.Any(name => name.Key != name.Value) ? users : [])
        {
            foreach (var document in user.Documents.Where(document => document.IsOwn))
            {
                foreach (
                    var span in SideMembers
                        .In(document, user.Facts.SharedImports, side)
                        .Where(span => newNames.ContainsKey(span.In(document.Text)))
                )
                {
                    Edit(document, span, newNames[span.In(document.Text)]);
                }
            }
        }
    }

    private void Edit(Document document, TextSpan span, string? newName)
    {
        if (newName is null)
        {
            plan.Refuse(
                document.Path,
                document.Text,
                span,
                $"'{span.In(document.Text)}' would be no member any more. Write this use as a literal first."
            );
        }
        else
        {
            plan.Changes.Edit(document.Path, document.Text, span, newName);
        }
    }
}
