using System.Runtime.CompilerServices;
using BemGen.Code;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>
/// The classes and member names that one file's text has. An editor asks again after each keystroke, so it is kept with
/// the file.
/// </summary>
internal sealed class TextUses
{
    private static readonly ConditionalWeakTable<Document, TextUses> Known = new();

    private TextUses(Document document)
    {
        foreach (var value in document.Values.Concat(document.LooseValues(mustJoin: false)))
        {
            foreach (var word in value.Words)
            {
                Add(word.Text, isClass: value.Evidence >= Evidence.Embedded);
            }
        }

        foreach (var word in document.Mentions.SelectMany(span => LooseText.Words(span.In(document.Text), span.Start)))
        {
            Add(word.Text, isClass: false);
        }

        Whole.UnionWith(document.ScriptKeys);
    }

    public HashSet<string> Whole { get; } = [];

    /// <summary>With a star for each part that only the running program knows.</summary>
    public HashSet<string> Patterns { get; } = [];

    /// <summary>What stands between two unknown parts, as the hyphen does in <c>$"{kind}-{size}"</c>.</summary>
    public HashSet<string> Joiners { get; } = [];

    public static TextUses GetOrRead(Document document) => Known.GetValue(document, _ => new TextUses(document));

    // In "card--{0}" and "card--", the end of the name is unknown.
    private static string AsPattern(string word)
    {
        var (open, close) = (word.IndexOf('{'), word.LastIndexOf('}'));
        var filled = open >= 0 && close > open ? $"{word[..open].TrimEnd('$')}*{word[(close + 1)..]}" : word;
        return (filled is [.., '-' or '_'] ? filled + "*" : filled).Replace(ClassWords.Unknown, '*');
    }

    private void Add(string word, bool isClass)
    {
        var pattern = AsPattern(word);
        if (pattern.IndexOf('*') < 0)
        {
            Whole.Add(word);
            return;
        }

        // With fewer letters, as in $"{a}-{b}", it would match nearly every class.
        var hasDelimiter = pattern.Contains("__") || pattern.Contains("--");
        if (pattern.Count(char.IsLetter) >= 2 || (isClass && hasDelimiter))
        {
            Patterns.Add(pattern);
        }
        else if (pattern is ['*', .., '*'] && pattern.Trim('*') is "-" or "_" or "--" or "__")
        {
            Joiners.Add(pattern.Trim('*'));
        }
    }
}
