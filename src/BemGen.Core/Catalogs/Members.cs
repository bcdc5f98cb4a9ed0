namespace BemGen.Catalogs;

/// <summary>Something that gets a C# name. It is filled in while its shard is built, and never changes after.</summary>
/// <param name="class">The class that it gives.</param>
/// <param name="ownText">The part of the class that tells it from its siblings.</param>
/// <param name="plainName">The name that it wants.</param>
internal class Member(string @class, string ownText, string plainName)
{
    private List<ClassFact>? _facts;

    public string Class => @class;

    public string OwnText => ownText;

    public string PlainName => plainName;

    /// <summary>Differs between any two siblings.</summary>
    public virtual string Identity => @class;

    public string Name { get; set; } = "";

    /// <summary>What the files say of it, in the order of the levels. None where only its children imply it.</summary>
    public IReadOnlyList<ClassFact> Facts => _facts ?? (IReadOnlyList<ClassFact>)[];

    /// <summary>The first of the facts that describe it best.</summary>
    public ClassFact? Best { get; private set; }

    public void Add(ClassFact fact)
    {
        (_facts ??= new(1)).Add(fact);
        var isFirstRule = Best is { IsFileName: true } && !fact.IsFileName;
        if (Best is null || fact.DocRank < Best.DocRank || isFirstRule)
        {
            Best = fact;
        }
    }
}

/// <summary>A block or an element.</summary>
internal sealed class Entity(string @class, string ownText, string plainName, Entity? block, string catalog)
    : Member(@class, ownText, plainName)
{
    public string Catalog => catalog;

    /// <summary>Null for a block.</summary>
    public Entity? Block => block;

    public IReadOnlyList<Entity> Elements { get; set; } = [];

    public IReadOnlyList<Flag> Flags { get; set; } = [];

    public IReadOnlyList<Key> Keys { get; set; } = [];

    /// <summary>Whether it must keep its type when it gains elements or flags.</summary>
    public bool IsStable { get; init; }

    /// <summary>Any other entity is a plain <c>BemClass</c>.</summary>
    public bool HasBuilder => IsStable || Elements.Count + Flags.Count > 0;

    /// <summary>The way to it from its catalog: <c>Button.Icon</c>.</summary>
    public string Path => block is null ? Name : $"{block.Name}.{Name}";
}

/// <summary>A modifier or a state class, as a method that takes a condition.</summary>
internal sealed class Flag(string @class, string ownText, string plainName, bool isState)
    : Member(@class, ownText, plainName)
{
    public bool IsState => isState;

    /// <summary>What a <c>bem-name</c> comment gives it.</summary>
    public string? ChosenName { get; init; }
}

/// <summary>
/// A key, as a method that takes an enum. Its <see cref="Member.Class"/> is the entity's class with the key.
/// </summary>
internal sealed class Key(string @class, string ownText, Entity owner)
    : Member(@class, ownText, Identifiers.Plain(ownText))
{
    public Entity Owner => owner;

    public override string Identity => OwnText;

    public IReadOnlyList<KeyValue> Values { get; set; } = [];

    /// <summary>The enum's name, unless a block or another enum has it.</summary>
    public string WantedEnumName { get; } = Identifiers.Plain($"{owner.Block?.PlainName}-{owner.PlainName}-{ownText}");

    /// <summary>The way to it from the namespace: <c>Bem.Button.Size</c>.</summary>
    public string Path => $"{owner.Catalog}.{owner.Path}.{Name}";
}

/// <summary>A member of a key's enum.</summary>
internal sealed class KeyValue(Flag flag, string ownText)
    : Member(flag.Class, ownText, flag.ChosenName ?? Identifiers.Plain(ownText))
{
    public Flag Flag => flag;

    public int Number { get; set; }
}
