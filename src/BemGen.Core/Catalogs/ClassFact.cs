using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Catalogs;

/// <summary>What hover text says of a class, from the rule that describes it best.</summary>
internal sealed record ClassDoc(string? Comment, string? Deprecation, string? Declarations)
{
    public static ClassDoc Of(RuleDoc rule)
    {
        var (comment, deprecation) = rule.ReadComment();
        return new ClassDoc(comment, deprecation, rule.Declarations);
    }
}

/// <summary>
/// One thing that one file says about a class. In a build it has no position, so moving a rule changes nothing.
/// </summary>
/// <param name="File">The file that says it.</param>
/// <param name="Class">The class.</param>
/// <param name="Parts">The class as the file's convention splits it.</param>
/// <param name="BlockName">The plain C# name of its block.</param>
internal sealed record ClassFact(InputFile File, string Class, NameParts Parts, string BlockName)
{
    /// <summary>Blocks that want one C# name share a shard, so a shard can be named without the others.</summary>
    public int Shard { get; private init; } = StableHash.Bucket(BlockName, CatalogShard.Count);

    /// <summary>
    /// The file is in a level and is named after the class. Otherwise it has the class in a selector.
    /// </summary>
    public bool IsFileName { get; init; }

    /// <summary>A state class that stands in one compound selector with this class.</summary>
    public string? State { get; init; }

    /// <summary>The C# name that a <c>bem-name</c> comment gives the class.</summary>
    public string? ChosenName { get; init; }

    public ClassDoc? Doc { get; init; }

    public int DocRank { get; init; } = int.MaxValue;

    /// <summary>From 0, and only in an editor, where hover text links to the rule.</summary>
    public int? Line { get; init; }

    public Convention Convention => File.Settings.Convention;

    /// <summary>Of several names for one class, the same one wins in any order of the files.</summary>
    public static string? ChosenNameAmong(IEnumerable<ClassFact> facts) =>
        facts.Select(fact => fact.ChosenName).OfType<string>().OrderByOrdinal(name => name).FirstOrDefault();

    public ClassFact WithBlockName(string name) =>
        this with
        {
            BlockName = name,
            Shard = StableHash.Bucket(name, CatalogShard.Count),
        };

    public static ClassFact Create(InputFile file, string name)
    {
        var convention = file.Settings.Convention;
        var parts = convention.Split(name);
        return new ClassFact(file, name, parts, Identifiers.Plain(parts.Block[convention.PrefixLength(parts.Block)..]));
    }
}
