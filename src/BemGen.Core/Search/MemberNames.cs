using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;

namespace BemGen.Search;

/// <summary>
/// Finds a class's typed member in another project's code. A file that has every name on the way to the member counts,
/// whatever alias it gives the catalog.
/// </summary>
internal sealed class MemberNames(
    IReadOnlyList<OpenProject> projects,
    HashSet<string> classes,
    CancellationToken cancellation
)
{
    private readonly ILookup<string, Way> _byLastName = projects
        .Where(project => project.HasPackage)
        .SelectMany(project => WaysIn(project, cancellation))
        .Where(way => classes.Contains(way.Class))
        .ToLookup(way => way.Names[^1]);

    public bool IsEmpty => _byLastName.Count == 0;

    /// <param name="path">The file.</param>
    /// <param name="identifiers">Its words, each with its first place.</param>
    public IEnumerable<(string Class, ClassUse Use)> In(string path, Dictionary<string, TextSpan> identifiers) =>
        from identifier in identifiers
        from way in _byLastName[identifier.Key]
        where way.Project.FindDocument(path) is null && way.Names.All(identifiers.ContainsKey)
        select (way.Class, new ClassUse(UseKind.Member, path, identifier.Value));

    private static IEnumerable<Way> WaysIn(OpenProject project, CancellationToken cancellation)
    {
        var members = project.Styles.Members(cancellation);
        foreach (var entity in members.Blocks.SelectMany(block => block.Elements.Prepend(block)))
        {
            var path = entity.Path.Split('.');
            yield return new Way(project, entity.Class, path);
            foreach (var flag in entity.Flags)
            {
                yield return new Way(project, flag.Class, [.. path, flag.Name]);
            }

            foreach (var (key, value) in entity.Keys.SelectMany(key => key.Values, (key, value) => (key, value)))
            {
                yield return new Way(project, value.Class, [.. path, key.Name]);
                yield return new Way(project, value.Class, [members.EnumNameOf(key)]);
            }
        }
    }

    private sealed record Way(OpenProject Project, string Class, string[] Names);
}
