namespace BemGen;

/// <summary>A builder's modifiers as an immutable list, newest first, so that adding one copies nothing.</summary>
internal sealed class ModifierChain(ModifierChain? previous, string name, string? value)
{
    public ModifierChain? Previous { get; } = previous;

    public string Name { get; } = name;

    public string? Value { get; } = value;

    public static ModifierChain Add(ModifierChain? chain, string name, string? value) =>
        chain is not null && Contains(chain, name, value) ? chain : new ModifierChain(chain, name, value);

    public static bool Contains(ModifierChain? chain, string name, string? value)
    {
        while (chain is not null && !(chain.Name == name && chain.Value == value))
        {
            chain = chain.Previous;
        }

        return chain is not null;
    }

    /// <summary>The newest value of a key.</summary>
    public static string? ValueOf(ModifierChain? chain, string name)
    {
        while (chain is not null && !(chain.Name == name && chain.Value is not null))
        {
            chain = chain.Previous;
        }

        return chain?.Value;
    }

    /// <summary>Gives a key exactly these values. One that it has already keeps its place.</summary>
    public static ModifierChain? Set(ModifierChain? chain, string name, ReadOnlySpan<string> values)
    {
        if (ValueOf(chain, name) is not null)
        {
            chain = WithoutOthers(chain, name, values.ToArray());
        }

        foreach (var value in values)
        {
            chain = Add(chain, name, value);
        }

        return chain;
    }

    public static ModifierChain? Without(ModifierChain? chain, Func<ModifierChain, bool> isRemoved) =>
        InOrder(chain)
            .Where(link => !isRemoved(link))
            .Aggregate(default(ModifierChain), (kept, link) => new(kept, link.Name, link.Value));

    public static IEnumerable<ModifierChain> InOrder(ModifierChain? chain)
    {
        var links = new Stack<ModifierChain>();
        for (; chain is not null; chain = chain.Previous)
        {
            links.Push(chain);
        }

        return links;
    }

    /// <summary>Writes the entity and each of its modifiers into one string of the exact length.</summary>
    public string Render(string entity, BemNaming naming)
    {
        // A naming without values gets here only when not strict, and then writes the value as one more word.
        var (modifierDelimiter, valueDelimiter) = (naming.ModifierDelimiter, naming.ValueDelimiter ?? "-");
        var length = entity.Length;
        for (var link = this; link is not null; link = link.Previous)
        {
            length +=
                1
                + entity.Length
                + modifierDelimiter.Length
                + link.Name.Length
                + (link.Value is null ? 0 : valueDelimiter.Length + link.Value.Length);
        }

        return string.Create(length, (Last: this, entity, modifierDelimiter, valueDelimiter), static (text, state) =>
        {
            var end = text.Length;
            for (var link = state.Last; link is not null; link = link.Previous)
            {
                if (link.Value is not null)
                {
                    end = Prepend(text, Prepend(text, end, link.Value), state.valueDelimiter);
                }

                end = Prepend(
                    text,
                    Prepend(text, Prepend(text, end, link.Name), state.modifierDelimiter),
                    state.entity
                );
                text[--end] = ' ';
            }

            state.entity.CopyTo(text);
        });
    }

    private static ModifierChain? WithoutOthers(ModifierChain? chain, string name, string[] values) =>
        Without(chain, link => link.Name == name && link.Value is not null && !values.Contains(link.Value));

    private static int Prepend(Span<char> text, int end, string part)
    {
        part.CopyTo(text[(end - part.Length)..]);
        return end - part.Length;
    }
}
