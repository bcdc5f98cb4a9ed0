using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>What can be wrong with a well-formed <c>bem-enum</c> comment, which only its whole catalog shows.</summary>
internal static class EnumFaults
{
    public static string? FindFault(
        EnumComment comment,
        InputFile file,
        ProjectStyles styles,
        CancellationToken cancellation
    )
    {
        var keys = styles.Members(cancellation).Keys[(file.Settings.Catalog, comment.Key)];
        var owners = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var pattern in comment.Patterns)
        {
            cancellation.ThrowIfCancellationRequested();
            var matched = keys.Where(key => key.Values.Any(value => EnumFact.Match(pattern, value.Class) is not null))
                .ToList();
            if (matched.Count == 0)
            {
                return NoModifier(pattern, file, styles);
            }

            owners.UnionWith(matched.Select(key => key.Owner.Class));
        }

        return owners.Count < 2
            ? null
            : $"This bem-enum comment lists modifiers of both '{owners.Min}' and '{owners.Max}', "
                + "but a key belongs to one block or element. Write a comment for each.";
    }

    private static string NoModifier(string pattern, InputFile file, ProjectStyles styles)
    {
        var modifiers = styles
            .Typed.ClassesOf(file.Settings.Convention.Split(pattern).Block)
            .Where(known => known.Parts.Modifier is not null);
        var meant = Spelling.Nearest(pattern, modifiers.Select(known => known.Name).Where(name => name != pattern), 2);
        var wayOut = meant is null ? "Add its rule, or take it out of the comment." : $"Did you mean '.{meant}'?";
        return $"This bem-enum comment lists '.{pattern}', which is no modifier in the catalog '{file.Settings.Catalog}'. {wayOut}";
    }
}
