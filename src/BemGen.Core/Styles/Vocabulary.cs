using BemGen.Catalogs;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Styles;

/// <summary>
/// A class that some file has. It is styled where a rule names it, and not only a file name or a child.
/// </summary>
internal sealed record KnownClass(string Name, Convention Convention, NameParts Parts, bool IsStyled)
{
    public string Base => Convention.Grammar.Format(Parts.Base);

    public bool IsBemShaped => Convention.IsBemShaped(Name, Parts);

    public static KnownClass FromFact(ClassFact fact) => new(fact.Class, fact.Convention, fact.Parts, !fact.IsFileName);

    public static KnownClass Styled(string name, Convention convention) =>
        new(name, convention, convention.Split(name), IsStyled: true);
}

/// <summary>A set of classes, with the blocks and elements that they imply.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, KnownClass> _classes = [];
    private readonly Lazy<ILookup<string, KnownClass>> _byBlock;
    private readonly Lazy<SlipIndex> _slips;
    private readonly Lazy<HashSet<string>> _words;
    private readonly Lazy<WordIndex> _byWords;
    private readonly Lazy<ILookup<string, string>> _families;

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
        _byWords = new(() => new WordIndex(All.Where(known => known.IsStyled).Select(known => known.Name)));
        _families = new(() => _classes.Keys.ToLookup(Families.Of));
        _slips = new(() => new SlipIndex(_classes.Keys));
        _words = new(() => [.. _classes.Keys.SelectMany(WordsOf)]);
    }

    public HashSet<Convention> Conventions { get; } = [];

    public bool IsEmpty => _classes.Count == 0;

    public IEnumerable<KnownClass> All => _classes.Values;

    public IEnumerable<string> Blocks => _byBlock.Value.Select(block => block.Key);

    /// <summary>The classes that have a rule.</summary>
    public WordIndex ByWords => _byWords.Value;

    public bool HasFamily(string family) => _families.Value.Contains(family);

    public IEnumerable<string> NamesOfFamily(string family) => _families.Value[family];

    public static Vocabulary FromFacts(IEnumerable<ClassFact> facts) => new(facts.Select(KnownClass.FromFact));

    public KnownClass? Find(string name) => _classes.Find(name);

    /// <summary>The block with its elements and the modifiers of both.</summary>
    public IEnumerable<KnownClass> ClassesOf(string block) => _byBlock.Value[block];

    /// <summary>The classes that one slip turns into <paramref name="typed"/>.</summary>
    public IEnumerable<string> OneSlipFrom(string typed) => _slips.Value.Near(typed);

    /// <summary>Whether some class has this word, as <c>form-group</c> has <c>form</c>.</summary>
    public bool HasWord(string word) => _words.Value.Contains(word);

    private static IEnumerable<string> WordsOf(string name) => name.Runs(char.IsLetter).Select(word => word.In(name));

    private void Imply(KnownClass child, NameParts parts)
    {
        if (parts == child.Parts)
        {
            return;
        }

        var name = child.Convention.Grammar.Format(parts);
        if (!_classes.ContainsKey(name))
        {
            _classes[name] = new KnownClass(name, child.Convention, parts, IsStyled: false);
        }
    }
}
