namespace BemGen.Text;

/// <summary>What the analyzers and the code fixes, which are two assemblies, agree on.</summary>
internal static class Fix
{
    public const string UnknownClassId = "BEM101";
    public const string CouldBeTypedId = "BEM105";
    public const string MisusedBuilderId = "BEM108";
    public const string DeprecatedId = "BEM109";
    public const string UnknownNameId = "BEM111";

    /// <summary>The property of a diagnostic that holds the text to put in place of its span.</summary>
    public const string Replacement = nameof(Replacement);
}
