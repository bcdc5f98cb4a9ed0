using System.Runtime.CompilerServices;
using BemGen.Code;

namespace BemGen.Markup;

/// <summary>A word that may be a class, or with stars in it, many classes.</summary>
internal sealed record DocumentWord(string Text, TextSpan Span, Evidence Evidence, bool IsSelector = false);

/// <summary>
/// Every word of one file that may name a class. An editor asks again after each keystroke, so it is kept with the file.
/// </summary>
internal sealed class DocumentWords
{
    private static readonly ConditionalWeakTable<Document, DocumentWords> Known = new();
    private static readonly string[] CallsThatMakeText = ["ToString", "ToLower", "toLowerCase", "ToKebab"];

    private DocumentWords(Document document)
    {
        foreach (var value in document.Values.Concat(document.LooseValues(mustJoin: false)))
        {
            foreach (var word in value.Words)
            {
                Add(
                    new DocumentWord(
                        word.Text,
                        word.Span.IsEmpty ? value.Span : word.Span,
                        value.Evidence,
                        value.IsSelector
                    )
                );
            }
        }

        foreach (var word in document.Mentions.SelectMany(span => LooseText.Words(span.In(document.Text), span.Start)))
        {
            Add(new DocumentWord(word.Text, word.Span, Evidence.Mention));
        }

        Whole.AddRange(
            document.ScriptKeys.Select(key => new DocumentWord(key.In(document.Text), key, Evidence.Mention))
        );
        var computed = document.Values.FindAll(HasComputedClass);
        ComputesClass = computed.Count > 0;
        ValueAsClass = computed
            .Find(value => Array.Exists(CallsThatMakeText, value.Span.In(document.Text).Contains))
            ?.Span;
    }

    public List<DocumentWord> Whole { get; } = [];

    /// <summary>With a star for each part that only the running program knows.</summary>
    public List<DocumentWord> Patterns { get; } = [];

    /// <summary>What stands between two unknown parts, as the hyphen does in <c>$"{kind}-{size}"</c>.</summary>
    public HashSet<string> Joiners { get; } = [];

    /// <summary>Whether it writes a class of which nothing is known.</summary>
    public bool ComputesClass { get; }

    /// <summary>The first place that turns some value into a class, as <c>@Level.ToString()</c> does.</summary>
    public TextSpan? ValueAsClass { get; }

    public static DocumentWords Of(Document document) => Known.GetValue(document, _ => new DocumentWords(document));

    private static bool HasComputedClass(ClassValue value) =>
        value is { Evidence: >= Evidence.Likely, IsSelector: false }
        && value.Words.Any(word => word.Text is [ClassWords.Unknown]);

    // In "card--{0}" and "card--", the end of the name is unknown.
    private static string AsPattern(string word)
    {
        var (open, close) = (word.IndexOf('{'), word.LastIndexOf('}'));
        var filled = open >= 0 && close > open ? $"{word[..open].TrimEnd('$')}*{word[(close + 1)..]}" : word;
        return (filled is [.., '-' or '_'] ? filled + "*" : filled).Replace(ClassWords.Unknown, '*');
    }

    private void Add(DocumentWord word)
    {
        var pattern = AsPattern(word.Text);
        if (pattern.IndexOf('*') < 0)
        {
            Whole.Add(word);
            return;
        }

        Patterns.Add(word with { Text = pattern });
        if (pattern is ['*', .., '*'] && pattern.Trim('*') is [_, ..] joiner && joiner.All(c => c is '-' or '_'))
        {
            Joiners.Add(joiner);
        }
    }
}
