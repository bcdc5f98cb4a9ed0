namespace BemGen.Catalogs;

/// <summary>Builds a block, with its elements, flags and keys, from the facts about it.</summary>
internal sealed class EntityBuilder(
    IReadOnlyList<EnumFact> enums,
    List<NameClash> clashes,
    CancellationToken cancellation
)
{
    public Entity Block(IEnumerable<ClassFact> facts)
    {
        cancellation.ThrowIfCancellationRequested();
        var first = facts.First();
        var block = new Entity(first.Parts.Block, first.Parts.Block, first.BlockName, null, first.File.Settings.Catalog)
        {
            IsStable = first.File.Settings.IsStable,
        };
        if (facts.All(fact => fact.Class == block.Class && fact.State is null))
        {
            return Fill(block, facts, []);
        }

        var patterns = (
            from comment in enums
            from pattern in comment.Patterns
            where pattern.StartsWith(block.Class, StringComparison.Ordinal)
            select (comment.Key, Pattern: pattern)
        ).ToList();
        block.Elements = Named(
            facts
                .Where(fact => fact.Parts.Element is not null)
                .GroupBy(fact => fact.Convention.Grammar.Format(fact.Parts.Base))
                .Select(element => Fill(NewElement(element, block), element, patterns)),
            SiblingNames.IsBuilderMember
        );
        return Fill(block, facts.Where(fact => fact.Parts.Element is null), patterns);
    }

    // A part that is empty, as in card__, is told apart by its delimiter.
    private static string OwnText(string? part, string name, Entity owner) =>
        part is [_, ..] ? part : name[owner.Class.Length..];

    private static Entity NewElement(IGrouping<string, ClassFact> facts, Entity block)
    {
        var (name, element) = (facts.Key, facts.First().Parts.Element);
        var chosen = ClassFact.ChosenNameAmong(facts.Where(fact => fact.Class == name));
        return new(
            name,
            OwnText(element, name, block),
            chosen ?? Identifiers.Plain(element ?? ""),
            block,
            block.Catalog
        )
        {
            IsStable = block.IsStable,
        };
    }

    private static Flag NewFlag(IGrouping<string, ClassFact> facts, Entity owner)
    {
        var first = facts.First();
        var isState = facts.All(fact => fact.State is not null && fact.State == facts.Key);
        var text = isState
            ? facts.Key
            : OwnText(
                facts.Key[
                    Math.Min(owner.Class.Length + first.Convention.Grammar.ModifierDelimiter.Length, facts.Key.Length)..
                ],
                facts.Key,
                owner
            );
        var chosen = ClassFact.ChosenNameAmong(facts);
        var flag = new Flag(facts.Key, text, chosen ?? Identifiers.Plain(text), isState) { ChosenName = chosen };
        foreach (var fact in facts)
        {
            flag.Add(fact);
        }

        return flag;
    }

    // Naming all of a key's values takes its enum out of any clash, unless a bem-enum comment asks for that enum.
    private static bool HasEnum(
        string key,
        IEnumerable<KeyValue> values,
        List<(string Key, string Pattern)> patterns
    ) => values.Any(value => value.Flag.ChosenName is null) || patterns.Exists(each => each.Key == key);

    // From the text alone, so that a stored number keeps its meaning when other values come or go. Never 0.
    private static void Number(IReadOnlyList<KeyValue> values)
    {
        var taken = new HashSet<int> { 0 };
        foreach (var value in values)
        {
            for (
                var text = value.OwnText;
                !taken.Add(value.Number = (int)(StableHash.Compute(text.AsSpan()) & int.MaxValue));

            )
            {
                text += value.Class;
            }
        }
    }

    private Entity Fill(Entity entity, IEnumerable<ClassFact> facts, List<(string Key, string Pattern)> patterns)
    {
        List<ClassFact>? modifiers = null;
        foreach (var fact in facts)
        {
            if (fact.State is null && fact.Parts.Modifier is null)
            {
                entity.Add(fact);
            }
            else
            {
                (modifiers ??= []).Add(fact);
            }
        }

        if (modifiers is not null)
        {
            entity.Flags = Named(
                modifiers.GroupBy(fact => fact.State ?? fact.Class).Select(flag => NewFlag(flag, entity)),
                SiblingNames.IsBuilderMember
            );
            entity.Keys = Named(
                Values(entity, patterns)
                    .GroupBy(value => value.Key)
                    .Where(key => HasEnum(key.Key, key.Select(value => value.Value), patterns))
                    .Select(key => NewKey(key.Key, key.Select(value => value.Value), entity)),
                SiblingNames.IsBuilderMember
            );
        }

        return entity;
    }

    private IEnumerable<(string Key, KeyValue Value)> Values(Entity entity, List<(string Key, string Pattern)> patterns)
    {
        foreach (var flag in entity.Flags.Where(flag => !flag.IsState))
        {
            cancellation.ThrowIfCancellationRequested();
            if (flag.Facts.First(fact => fact.State is null).Parts is { Modifier: { } key, Value: { } value })
            {
                yield return (key, new KeyValue(flag, value));
            }

            foreach (var (enumKey, pattern) in patterns)
            {
                if (EnumFact.Match(pattern, flag.Class) is { } matched)
                {
                    yield return (enumKey, new KeyValue(flag, pattern == flag.Class ? flag.OwnText : matched));
                }
            }
        }
    }

    private Key NewKey(string text, IEnumerable<KeyValue> values, Entity owner)
    {
        // Two patterns may match one class; the shorter name wins, in any order of the comments.
        var distinct = values
            .OrderBy(value => value.OwnText.Length)
            .ThenBy(value => value.OwnText, StringComparer.Ordinal)
            .DistinctByKey(value => value.Class);
        var named = Named(distinct, _ => false);
        Number(named);
        return new Key(owner.Class + named[0].Flag.Facts[0].Convention.Grammar.ModifierDelimiter + text, text, owner)
        {
            Values = named,
        };
    }

    private List<T> Named<T>(IEnumerable<T> members, Func<string, bool> isReserved)
        where T : Member
    {
        List<T> siblings = [.. members.OrderByOrdinal(member => member.Identity)];
        SiblingNames.Assign(siblings, isReserved, clashes);
        return siblings;
    }
}
