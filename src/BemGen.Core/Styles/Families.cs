namespace BemGen.Styles;

/// <summary>A family is the blocks with one first word.</summary>
internal static class Families
{
    /// <summary>How many blocks it takes to show one.</summary>
    public const int Size = 3;

    /// <summary>The <c>govuk</c> of <c>govuk-button</c>.</summary>
    public static string Of(string block) => block.IndexOfAny(['-', '_']) is > 0 and var end ? block[..end] : block;
}
