using System.Globalization;
using System.Text;

namespace BemGen;

/// <summary>Writes classes as a selector, escaped as a browser's <c>CSS.escape</c> does it.</summary>
internal static class CssSelector
{
    public static string FromClasses(string classes)
    {
        var selector = new StringBuilder();
        foreach (var name in ClassList.Split(classes))
        {
            selector.Append('.');
            for (var at = 0; at < name.Length; at++)
            {
                selector.Append(Escaped(name, at));
            }
        }

        return selector.ToString();
    }

    private static string Escaped(string name, int at)
    {
        var c = name[at];
        var isLeadingDigit = char.IsAsciiDigit(c) && (at == 0 || (at == 1 && name[0] == '-'));
        var isPlain = char.IsAsciiLetterOrDigit(c) || c is '_' or >= '\x80' || (c == '-' && name.Length > 1);
        return c switch
        {
            '\0' => "\uFFFD",
            _ when isLeadingDigit || c is < ' ' or '\x7F' => string.Create(
                CultureInfo.InvariantCulture,
                $"\\{(int)c:x} "
            ),
            _ => isPlain ? c.ToString() : $"\\{c}",
        };
    }
}
