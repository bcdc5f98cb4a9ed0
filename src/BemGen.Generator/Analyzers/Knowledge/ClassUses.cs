using BemGen.Analyzers.Words;

namespace BemGen.Analyzers.Knowledge;

/// <summary>The classes that markup and code name, in full or in part. Many threads may add to it.</summary>
internal sealed class ClassUses
{
    // Classes that ASP.NET Core puts on elements itself.
    private readonly HashSet<string> _whole =
    [
        "active", "valid", "invalid", "modified", "validation-message", "validation-errors", "blazor-error-boundary", "field-validation-error",
        "field-validation-valid", "input-validation-error", "input-validation-valid", "validation-summary-errors", "validation-summary-valid",
    ];

    private readonly HashSet<string> _patterns = ["components-reconnect-*", "components-pause-*", "components-resume-*"];

    public void Add(IEnumerable<string> words)
    {
        foreach (var word in words)
        {
            lock (_whole)
            {
                if (word.IndexOf(ClassWords.Unknown) < 0)
                {
                    _whole.Add(word);
                }
                else if (word.Count(char.IsLetter) >= 2)
                {
                    // With fewer letters, as in $"{a}-{b}", it would match nearly every class.
                    _patterns.Add(word.Replace(ClassWords.Unknown, '*'));
                }
            }
        }
    }

    /// <summary>For script, where any run of name characters may be a class, and one that ends in a delimiter the start of one.</summary>
    public void AddScript(string script) => Add(
        new string([.. script.Select(c => char.IsLetterOrDigit(c) || c is '-' or '_' ? c : ' ')])
            .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word[^1] is '-' or '_' ? word + ClassWords.Unknown : word));

    public bool Contains(string name) => _whole.Contains(name) || _patterns.Any(pattern => Wildcard.IsMatch(pattern, name));
}
