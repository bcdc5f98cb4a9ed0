using System.Collections.Concurrent;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The elements and modifiers of one block, indexed so that a question costs the same however many there are.</summary>
internal sealed class BlockParts(List<KnownClass> parts)
{
    private const int MostListed = 8;

    private readonly ConcurrentDictionary<(string Base, string? Key), string?> _listed = new();

    public List<KnownClass> All => parts;

    private ILookup<(string Base, string? Key), KnownClass> Values =>
        field ??= parts.Where(part => part.Parts.Value is not null).ToLookup(part => (part.Base, part.Parts.Modifier));
    private ILookup<string, KnownClass> Modifiers =>
        field ??= parts.Where(part => part.Parts.Modifier is not null).ToLookup(part => part.Base);
    private ILookup<string, KnownClass> ByShortenedName => field ??= parts.ToLookupByEach(part => Shortened(part.Name));
    private HashSet<string> Starts =>
        field ??= [
            .. from part in parts from word in part.Name.Runs(char.IsLetterOrDigit) select part.Name[..word.End],
        ];

    /// <summary>Whether a part has this name, or goes on from it with another word.</summary>
    public bool HasStart(string name) => Starts.Contains(name);

    /// <summary>All whose letters are within one edit of a name's, and a few more.</summary>
    public IEnumerable<KnownClass> Near(string name) =>
        Shortened(name).SelectMany(key => ByShortenedName[key]).Distinct();

    /// <summary>What the block offers where a part is missing: its elements, the key's values, or the modifiers.</summary>
    public string? Alternatives(KnownClass missing, bool lacksElement)
    {
        var key = (missing.Base, missing.Parts.Modifier);
        var start = missing.Base.Length + missing.Convention.Grammar.ModifierDelimiter.Length;
        return lacksElement
                ? _listed.GetOrAdd(("", null), _ => List("Its elements are", parts.Select(part => part.Parts.Element)))
            : Values.Contains(key)
                ? _listed.GetOrAdd(key, _ =>
                    List($"The values of '{key.Modifier}' are", Values[key].Select(part => part.Parts.Value))
                )
            : _listed.GetOrAdd((missing.Base, null), _ =>
                List(
                    "Its modifiers are",
                    Modifiers[missing.Base].Select(part => part.Name[Math.Min(start, part.Name.Length)..])
                )
            );
    }

    // Two names within one edit are the same once each has lost at most one letter.
    private static IEnumerable<string> Shortened(string name)
    {
        var letters = Spelling.Letters(name);
        return Enumerable.Range(0, letters.Length).Select(at => letters.Remove(at, 1)).Append(letters);
    }

    private static string? List(string start, IEnumerable<string?> words)
    {
        var all = words.OfType<string>().Distinct().OrderByOrdinal(word => word).ToList();
        var more = all.Count > MostListed ? $" and {Limits.Format(all.Count - MostListed)} more" : "";
        return all is [] ? null : $"{start}: {string.Join(", ", all.Take(MostListed))}{more}.";
    }
}
