namespace BemGen.Projects;

/// <summary>Checks that settings are valid C# names, without using the compiler.</summary>
internal static class CSharpNames
{
    private const int MaxLength = 100;

    private static readonly HashSet<string> Keywords =
    [
        .. (
            "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum "
            + "event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long "
            + "namespace new null object operator out override params private protected public readonly ref return sbyte sealed short "
            + "sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using "
            + "virtual void volatile while"
        ).Split(' '),
    ];

    public static bool IsNamespace(string text) => text.Length <= 2 * MaxLength && text.Split('.').All(IsIdentifier);

    // C# keeps names of lower-case letters alone for future keywords, and generated code needs the others.
    public static bool IsCatalog(string text) =>
        IsIdentifier(text)
        && !text.All(c => c is >= 'a' and <= 'z')
        && text is not ("BemClass" or "BemNode")
        && !text.EndsWith("Builders", StringComparison.Ordinal);

    /// <summary>
    /// A root namespace comes from a file name, so it may be <c>my-app</c>; this mends it as Razor does.
    /// </summary>
    public static string Mend(string rootNamespace) =>
        string.Join(
            ".",
            rootNamespace
                .Split('.')
                .Where(part => part.Length > 0)
                .Select(part =>
                {
                    var name = string.Concat(part.Select(c => Scanning.IsIdentifierChar(c) ? c : '_'));
                    return IsIdentifier(name) ? name : "_" + name;
                })
        );

    private static bool IsIdentifier(string text) =>
        text.Length is > 0 and <= MaxLength
        && !char.IsDigit(text[0])
        && text.All(Scanning.IsIdentifierChar)
        && !Keywords.Contains(text);
}
