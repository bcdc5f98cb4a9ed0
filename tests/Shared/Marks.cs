using System.Text.RegularExpressions;

namespace BemGen.Tests;

/// <summary>The spans that a test's files mark as <c>[|text|]</c>, each as <c>file@start:text</c>.</summary>
internal sealed partial class Marks
{
    private readonly List<string> _places = [];

    /// <summary>Gives the text without its marks.</summary>
    public string Take(string file, string text)
    {
        for (Match mark; (mark = Mark().Match(text)).Success; )
        {
            _places.Add($"{file}@{mark.Index}:{mark.Groups[1].Value}");
            text = text.Remove(mark.Index, mark.Length).Insert(mark.Index, mark.Groups[1].Value);
        }

        return text;
    }

    public void AssertAre(IEnumerable<string> places) =>
        Assert.Equal(_places.Order(StringComparer.Ordinal), places.Order(StringComparer.Ordinal));

    [GeneratedRegex(@"\[\|(.*?)\|\]", RegexOptions.Singleline)]
    private static partial Regex Mark();
}
