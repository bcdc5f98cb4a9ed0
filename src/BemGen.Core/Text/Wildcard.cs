namespace BemGen.Text;

/// <summary>Patterns in which <c>*</c> is any text and <c>?</c> any one character.</summary>
internal static class Wildcard
{
    public static bool IsPattern(string text) => text.Any(c => c is '*' or '?');

    public static bool IsMatch(string pattern, string text)
    {
        int p = 0,
            t = 0,
            star = -1,
            resume = 0;
        while (t < text.Length)
        {
            if (p < pattern.Length && pattern[p] == '*')
            {
                (star, resume) = (p++, t);
            }
            else if (p < pattern.Length && (pattern[p] == '?' || pattern[p] == text[t]))
            {
                (p, t) = (p + 1, t + 1);
            }
            else if (star >= 0)
            {
                (p, t) = (star + 1, ++resume);
            }
            else
            {
                return false;
            }
        }

        return pattern.Skip(p).All(c => c == '*');
    }
}
