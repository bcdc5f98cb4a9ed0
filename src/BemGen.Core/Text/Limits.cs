namespace BemGen.Text;

/// <summary>What keeps any input from taking the compiler or the editor down. docs/settings.md states each.</summary>
internal static class Limits
{
    public const int FileLength = 16 * 1024 * 1024;
    public static readonly string FileSizeText = $"{FileLength >> 20} MB";
    public const int Nesting = 256;
    public const int Recursion = 128;
    public const int ClassesInCatalog = 50_000;
    public const int NameLength = 500;

    /// <summary>
    /// The default of <c>BemMaxBuilders</c>: blocks and elements with members, each of which is a type.
    /// </summary>
    public const int Builders = 10_000;

    /// <summary>A larger script or page is surely generated, and is not read.</summary>
    public const int ScriptLength = 4 * 1024 * 1024;

    public const int LoadedFiles = 10_000;

    // An assembly holds 16 MB of string literals, in UTF-16, and a key's values stand in it twice.
    public const int NameTextInCatalog = 3_000_000;

    /// <summary>Loop rounds and mixin calls that one outermost loop or include may cause.</summary>
    public const int Expansions = 250_000;

    /// <summary>Classes that one outermost loop or include may make.</summary>
    public const int ClassesInExpansion = 40_000;

    /// <summary>Statements and values that the Sass and Less files of one batch may evaluate.</summary>
    public const int Steps = 20_000_000;

    /// <summary>Selectors that one nested rule may multiply to.</summary>
    public const int SelectorsInRule = 4096;

    /// <summary>Characters that interpolation and <c>&amp;</c> may add to one rule's selectors.</summary>
    public const int SelectorGrowth = 100_000;

    /// <summary>A limit as a message states it.</summary>
    public static string Format(int limit) => limit.ToString("N0", System.Globalization.CultureInfo.InvariantCulture);
}
