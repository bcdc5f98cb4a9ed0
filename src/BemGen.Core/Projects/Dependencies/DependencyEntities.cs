using BemGen.Naming;

namespace BemGen.Projects;

/// <summary>Reads the entities that one item of a deps file names, such as <c>{ block, elems, mods }</c>.</summary>
internal sealed class DependencyEntities(
    LevelIndex levels,
    IEnumerable<string> listFields,
    List<DependencyFault> faults
)
{
    private static readonly string[] EntityFields = ["block", "elem", "elems", "mod", "val", "mods"];

    private readonly string[] _fields = [.. EntityFields, "tech", "include", .. listFields];

    public List<(NameParts Entity, EntityWords Words)> Named { get; } = [];

    public static bool NamesEntity(string? field) => EntityFields.Contains(field);

    public bool IsField(string? name) => name == "$schema" || _fields.Contains(name);

    public void Malformed(Literal value, string wanted) =>
        faults.Add(new DependencyFault(value.Span.Start, $"This value must be {wanted}."));

    /// <summary>Reports an item that is none.</summary>
    public bool IsEntity(Literal item)
    {
        if (item.Kind is not (LiteralKind.String or LiteralKind.Object))
        {
            Malformed(item, "a name, or an object such as { \"block\": \"button\" }");
            return false;
        }

        if (item.Children.Find(field => !_fields.Contains(field.Name)) is { Name: { } unknown } wrong)
        {
            var advice = Spelling.Suggest(unknown, _fields, $"Use one of: {string.Join(", ", _fields)}.");
            faults.Add(new DependencyFault(wrong.NameSpan.Start, $"A dependency has no field '{unknown}'. {advice}"));
            return false;
        }

        if (item["block"] is { Text: null } block)
        {
            Malformed(block, "the name of a block");
        }

        return item["block"] is not { Text: null };
    }

    /// <summary>Without the blocks and elements that it names only to reach their modifiers.</summary>
    public List<NameParts> Leaves(Literal item, NameParts owner)
    {
        var all = All(item, owner);
        return item["mod"] is null && item["mods"] is null ? all : all.FindAll(entity => entity.Modifier is not null);
    }

    public List<NameParts> All(Literal item, NameParts owner)
    {
        var first = Named.Count;
        if (item.Text is { } name)
        {
            Named.Add((levels.Find(name) ?? new NameParts(name), new EntityWords { Name = item.Span }));
        }
        else
        {
            AddObject(item, owner);
        }

        return [.. Named.Skip(first).Select(named => named.Entity)];
    }

    private void AddObject(Literal item, NameParts owner)
    {
        var block = new NameParts(item["block"]?.Text ?? owner.Block);
        var words = new EntityWords(item["block"]?.Span);
        if (item["elem"] is { } elements)
        {
            elements.AsList.ForEach(element => AddElement(block, words, element, item));
        }
        else
        {
            // If the entry names no block or element, its mods belong to the file's element.
            AddWithModifiers(item["block"] is null && item["elems"] is null ? owner.Base : block, words, item);
        }

        item["elems"]?.AsList.ForEach(element => AddElement(block, words, element, element));
    }

    private void AddElement(NameParts block, EntityWords words, Literal element, Literal modifiers)
    {
        if (element.Text is { } name)
        {
            AddWithModifiers(block with { Element = name }, words with { Element = element.Span }, modifiers);
        }
        else if (element["elem"] is { } names && IsEntity(element))
        {
            names.AsList.ForEach(inner => AddElement(block, words, inner, element));
        }
        else
        {
            Malformed(
                element,
                "the name of an element, or an object such as { \"elem\": \"icon\", \"mods\": [\"big\"] }"
            );
        }
    }

    private void AddWithModifiers(NameParts entity, EntityWords words, Literal source)
    {
        Named.Add((entity, words));
        if (source["mod"] is { } mod)
        {
            AddValues(entity, words with { Modifier = mod.Span }, mod.Text, source["val"] ?? Flag(mod));
        }

        if (source["mods"] is { Kind: LiteralKind.Object } byName)
        {
            byName.Children.ForEach(modifier =>
                AddValues(entity, words with { Modifier = modifier.NameSpan }, modifier.Name, modifier)
            );
        }
        else
        {
            source["mods"]
                ?.AsList.ForEach(flag => AddValues(entity, words with { Modifier = flag.Span }, flag.Text, Flag(flag)));
        }
    }

    private static Literal Flag(Literal name) => new(LiteralKind.True, name.Span);

    private void AddValues(NameParts entity, EntityWords words, string? key, Literal values)
    {
        foreach (var value in values.AsList.Where(value => value.Kind is not (LiteralKind.False or LiteralKind.Null)))
        {
            if (key is null || (value.Text is null && value.Kind != LiteralKind.True))
            {
                Malformed(value, "modifiers such as { \"size\": \"l\", \"disabled\": true }");
            }
            else
            {
                Named.Add(
                    (
                        entity with
                        {
                            Modifier = key,
                            Value = value.Text,
                        },
                        words with
                        {
                            Value = value.Text is null ? null : value.Span,
                        }
                    )
                );
            }
        }
    }
}
