using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>A class to put on an element, with the C# condition for it if it has one.</summary>
internal readonly record struct WantedClass(string Name, string? Condition = null);

/// <summary>Writes a list of classes as the builders that give the same classes.</summary>
internal static class TypedSpelling
{
    /// <summary>Null where none of them is a block or element of a catalog.</summary>
    public static string? Spell(IEnumerable<string> classes, CatalogMembers members) =>
        Spell([.. classes.Select(name => new WantedClass(name))], members, []);

    /// <summary>Adds to <paramref name="order"/> the classes as the builders will give them.</summary>
    public static string? Spell(List<WantedClass> classes, CatalogMembers members, List<string> order)
    {
        var rest = classes.Distinct().ToList();
        if (rest.Count > Limits.Nesting || EntitiesOf(rest, members) is not [_, ..] entities)
        {
            return null;
        }

        var builders = entities.ConvertAll(entity => TakeBuilder(entity, rest, order));
        order.AddRange(rest.GroupBy(wanted => wanted.Condition, wanted => wanted.Name).SelectMany(names => names));
        var mixes = builders.Skip(1).Concat(Mixes(rest, members));
        return builders[0] + string.Concat(mixes.Select(mix => $".Mix({mix})"));
    }

    /// <summary>BEM105 for the attributes of one file.</summary>
    public static IEnumerable<Finding> InMarkup(Document document, ProjectStyles styles, CancellationToken cancellation)
    {
        if (!document.Kind.IsRazor())
        {
            yield break;
        }

        foreach (var value in document.Values.OfType<AttributeValue>())
        {
            var isOpen =
                value is { Evidence: Evidence.Certain, IsAllLiteral: true }
                && !document.Silences.Covers(DiagnosticKinds.CouldBeTyped.Id, value.Span.Start);
            if (isOpen && Spell(value.Words.Select(word => word.Text), styles.Members(cancellation)) is { } typed)
            {
                yield return new Finding(DiagnosticKinds.CouldBeTyped, document.Path, value.Span, Message("@" + typed));
            }
        }
    }

    public static string Message(string typed) => $"This class list could be typed: {typed}";

    // A member that is deprecated would bring a warning that the literal did not have.
    private static bool IsUsable(Member? member) => member is not null && member.Best?.Doc?.Deprecation is null;

    private static Entity? EntityOf(string name, CatalogMembers members) =>
        members.EntityOf(name) is { } entity && IsUsable(entity) && IsUsable(entity.Block ?? entity) ? entity : null;

    private static Flag? FlagOf(Entity entity, string name) =>
        entity.Flags.FirstOrDefault(flag => flag.Class == name && IsUsable(flag));

    private static List<Entity> EntitiesOf(List<WantedClass> classes, CatalogMembers members)
    {
        var entities = classes
            .Where(wanted => wanted.Condition is null)
            .Select(wanted => EntityOf(wanted.Name, members))
            .OfType<Entity>()
            .ToList();

        // A state class is a block of its own too, but reads better as a flag.
        bool IsFlagOfAnother(Entity state) =>
            entities.Exists(host => host != state && FlagOf(host, state.Class) is not null);
        return entities.FindAll(entity => !IsFlagOfAnother(entity));
    }

    /// <summary>Takes an entity and its flags out of the list.</summary>
    private static string TakeBuilder(Entity entity, List<WantedClass> rest, List<string> order)
    {
        order.Add(entity.Class);
        var builder = $"{entity.Catalog}.{entity.Path}";
        foreach (var wanted in rest.ToList())
        {
            var flag = FlagOf(entity, wanted.Name);
            builder += flag is null ? "" : $".{flag.Name}({wanted.Condition})";
            if (flag is not null || wanted == new WantedClass(entity.Class))
            {
                rest.Remove(wanted);
                order.Add(wanted.Name);
            }
        }

        return builder;
    }

    private static IEnumerable<string> Mixes(List<WantedClass> rest, CatalogMembers members)
    {
        foreach (var group in rest.GroupBy(wanted => wanted.Condition, wanted => wanted.Name))
        {
            var lone = group.Count() == 1 ? EntityOf(group.First(), members) : null;
            var classes = lone is null ? Escape.Literal(string.Join(" ", group)) : $"{lone.Catalog}.{lone.Path}";
            yield return group.Key is null ? classes : $"{classes}, {group.Key}";
        }
    }
}
