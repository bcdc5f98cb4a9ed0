using System.Text.RegularExpressions;

namespace BemGen.Css;

/// <summary>Reads <c>/* bem-name SecondTask */</c>, which gives the class or custom property below it a C# name.</summary>
internal static class NameDirective
{
    public const string Word = "bem-name";

    private const int LongestName = 60;

    private static readonly Regex Directive = new(
        @"/\*[*!\s]*bem-name(?![\w-])(?<name>[^*]*)\*/|//[ \t/]*bem-name(?![\w-])(?<name>[^\r\n]*)",
        RegexOptions.CultureInvariant
    );

    /// <summary>Generated code keeps the names with an underscore or a small first letter for itself.</summary>
    public static bool IsName(string name) =>
        name.Length is > 0 and <= LongestName && char.IsUpper(name[0]) && name.All(char.IsLetterOrDigit);

    public static bool IsIn(string text, TextSpan comments) =>
        !comments.IsEmpty && text.AsSpan(comments.Start, comments.Length).IndexOf(Word.AsSpan()) >= 0;

    /// <summary>Null where the comments give no valid name.</summary>
    public static string? NameIn(string text, TextSpan comments) =>
        IsIn(text, comments)
        && Directive.Match(comments.In(text)).Groups["name"].Value.Trim() is var name
        && IsName(name)
            ? name
            : null;

    public static string Without(string comments) =>
        comments.Contains(Word) ? Directive.Replace(comments, "") : comments;
}
