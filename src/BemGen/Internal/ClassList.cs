using System.Buffers;

namespace BemGen;

/// <summary>Operations on classes held as one text with single spaces.</summary>
internal static class ClassList
{
    // HTML separates classes by these and by no other white space.
    private const string Separators = " \t\n\f\r";

    // Up to this length a search of the text beats a set, and the buffer fits the stack.
    private const int ShortLength = 512;

    private static readonly char[] SeparatorArray = Separators.ToCharArray();
    private static readonly SearchValues<char> SeparatorValues = SearchValues.Create(Separators);

    public static string[] Split(string text) => text.Split(SeparatorArray, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// Appends the new ones of <paramref name="classes"/>. Only the result is allocated, unless it is very long.
    /// </summary>
    public static string Append(string list, string classes)
    {
        // Not ContainsAnyInRange, which on some processors allocates until it is optimized.
        if (!classes.AsSpan().ContainsAny(SeparatorValues))
        {
            return list.Length == 0 ? classes
                : Contains(list, classes) ? list
                : string.Concat(list, " ", classes);
        }

        return list.Length + classes.Length < ShortLength
            ? AppendSeveral(list, classes)
            : string.Join(' ', Split(list).Union(Split(classes), StringComparer.Ordinal));
    }

    public static string Remove(string list, IEnumerable<string> classes) =>
        string.Join(' ', Split(list).Except(classes, StringComparer.Ordinal));

    private static string AppendSeveral(string list, ReadOnlySpan<char> classes)
    {
        Span<char> buffer = stackalloc char[list.Length + classes.Length + 1];
        list.CopyTo(buffer);
        var length = list.Length;
        while (!classes.IsEmpty)
        {
            var end = classes.IndexOfAny(SeparatorValues);
            var name = end < 0 ? classes : classes[..end];
            classes = end < 0 ? default : classes[(end + 1)..];
            if (!name.IsEmpty && !Contains(buffer[..length], name))
            {
                if (length > 0)
                {
                    buffer[length++] = ' ';
                }

                name.CopyTo(buffer[length..]);
                length += name.Length;
            }
        }

        return length == list.Length ? list : new string(buffer[..length]);
    }

    private static bool Contains(ReadOnlySpan<char> list, ReadOnlySpan<char> name)
    {
        // A class can end only before a space or at the end, and a list has few spaces.
        for (var end = name.Length; end <= list.Length; end++)
        {
            end = list[end..].IndexOf(' ') is >= 0 and var space ? end + space : list.Length;
            var start = end - name.Length;
            if ((start == 0 || list[start - 1] == ' ') && list[start..end].SequenceEqual(name))
            {
                return true;
            }
        }

        return false;
    }
}
