using BemGen.Catalogs;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Analyzers.Knowledge;

/// <summary>A class of a catalog. It is styled where a rule names it, and not only a file name or a child.</summary>
internal sealed record KnownClass(string Name, Convention Convention, NameParts Parts, bool IsStyled)
{
    public string Base => Convention.Grammar.Format(Parts.Base);
}

/// <summary>The classes of one project or library.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, KnownClass> _classes = [];
    private readonly Lazy<ILookup<string, KnownClass>> _byBlock;
    private readonly Lazy<ILookup<int, string>> _childrenByLength;

    public Vocabulary(IEnumerable<KnownClass> classes)
    {
        foreach (var known in classes)
        {
            if (_classes.Find(known.Name) is not { IsStyled: true })
            {
                _classes[known.Name] = known;
                Imply(known, known.Parts.Base);
                Imply(known, new NameParts(known.Parts.Block));
                Conventions.Add(known.Convention);
            }
        }

        _byBlock = new(() => _classes.Values.ToLookup(known => known.Parts.Block));
        _childrenByLength = new(() => _classes.Values.Where(known => known.Parts.Block != known.Name).ToLookup(known => known.Name.Length, known => known.Name));
    }

    public HashSet<Convention> Conventions { get; } = [];

    public static Vocabulary Of(IEnumerable<ClassFact> facts) => new(facts.Select(fact => new KnownClass(fact.Class, fact.Convention, fact.Parts, !fact.IsFileName)));

    public KnownClass? Find(string name) => _classes.Find(name);

    /// <summary>The block with its elements and the modifiers of both.</summary>
    public IEnumerable<KnownClass> ClassesOf(string block) => _byBlock.Value[block];

    /// <summary>The element and modifier classes that one slip could have turned into a name of this length.</summary>
    public IEnumerable<string> ChildrenAround(int length) => Enumerable.Range(length - 1, 3).SelectMany(near => _childrenByLength.Value[near]);

    private void Imply(KnownClass child, NameParts parts)
    {
        if (parts != child.Parts && child.Convention.Grammar.Format(parts) is var name && !_classes.ContainsKey(name))
        {
            _classes[name] = new KnownClass(name, child.Convention, parts, IsStyled: false);
        }
    }
}
