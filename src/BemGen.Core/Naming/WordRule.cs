using System.Text.RegularExpressions;

namespace BemGen.Naming;

/// <summary>Decides what one part of a name may look like.</summary>
internal sealed class WordRule
{
    public const string DefaultPattern = "[a-zA-Z0-9]+(?:-[a-zA-Z0-9]+)*";

    // RegexOptions.NonBacktracking, which netstandard2.0 cannot name.
    private const RegexOptions Linear = (RegexOptions)1024;

    private static readonly TimeSpan MatchTimeout = TimeSpan.FromMilliseconds(250);

    private readonly Lazy<Regex>? _regex;

    /// <exception cref="ArgumentException">The pattern is no regular expression.</exception>
    public WordRule(string? pattern)
    {
        Pattern = pattern ?? DefaultPattern;
        if (Pattern != DefaultPattern)
        {
            // Parsed alone too, so that an unbalanced pattern cannot escape the anchors.
            _ = new Regex(Pattern, RegexOptions.None, MatchTimeout);
            var backtracking = new Regex($@"\A(?:{Pattern})\z", RegexOptions.CultureInvariant, MatchTimeout);
            _regex = new(() => PreferLinear(backtracking));
        }
    }

    public string Pattern { get; }

    public bool IsDefault => _regex is null;

    /// <summary>Set once a match was given up, so that a caller with many names can stop asking.</summary>
    public bool HasTimedOut { get; private set; }

    public string Description =>
        IsDefault ? "ASCII letters and digits, joined by single hyphens" : $"text that matches {Pattern}";

    public bool IsMatch(string word) => _regex is null ? DefaultWord.IsMatch(word) : MatchesPattern(_regex.Value, word);

    private bool MatchesPattern(Regex regex, string word)
    {
        try
        {
            return word.Length > 0 && !word.Any(char.IsWhiteSpace) && regex.IsMatch(word);
        }
        catch (RegexMatchTimeoutException)
        {
            HasTimedOut = true;
            return false;
        }
    }

    private static Regex PreferLinear(Regex backtracking)
    {
        try
        {
            return new Regex(backtracking.ToString(), backtracking.Options | Linear, MatchTimeout);
        }
        catch (Exception e) when (e is NotSupportedException or ArgumentOutOfRangeException)
        {
            // Lookarounds, or .NET Framework: the timeout is the only guard there.
            return backtracking;
        }
    }
}
