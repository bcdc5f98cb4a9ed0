namespace BemGen.Facts;

internal enum UseKind
{
    /// <summary>Markup or code writes the class.</summary>
    Literal,

    /// <summary>Code names its typed member.</summary>
    Member,

    /// <summary>A script or test finds an element by it.</summary>
    Lookup,

    /// <summary>Another rule takes its styles.</summary>
    Rule,

    /// <summary>A string or any other text has the name.</summary>
    Text,

    /// <summary>Code builds a name that it fits.</summary>
    BuiltName,

    /// <summary>A <c>BemBuilder</c> is given a part that is not constant.</summary>
    Builder,

    /// <summary>Other text has a start or an end that it fits, as <c>id="tab-@i"</c> has.</summary>
    Fragment,

    /// <summary>A helper or a script is handed its block, and may add the rest.</summary>
    HandedBlock,
    EnumMember,
    Module,
    VendorScript,

    /// <summary>A package's assembly has the name, or pieces that give it.</summary>
    Package,
    Keep,
    Framework,
}

/// <summary>One place that puts a class on the page, or may.</summary>
/// <param name="Kind">How it does so.</param>
/// <param name="Path">Its file.</param>
/// <param name="Span">Empty for the file as a whole.</param>
/// <param name="Detail">The pattern, the block or the framework.</param>
internal sealed record ClassUse(UseKind Kind, string Path, TextSpan Span, string Detail = "")
{
    public Reason Reason => new(Description, Path.Length == 0 ? null : Path, Span);

    /// <summary>Whether a pattern's unknown part follows a delimiter or stands before one.</summary>
    public static bool JoinsAtDelimiter(string pattern) => Array.Exists(["-*", "_*", "*-", "*_"], pattern.Contains);

    private string Description =>
        Kind switch
        {
            UseKind.Literal => "it is written here",
            UseKind.Member => "its typed member is used here",
            UseKind.Lookup => "an element is looked up by it here",
            UseKind.Rule => "this rule takes its styles",
            UseKind.Text => "this text has its name",
            UseKind.BuiltName or UseKind.Builder => $"code builds '{Detail}' here",
            UseKind.Fragment => $"this text may be completed as '{Detail}'",
            UseKind.HandedBlock => $"a helper may build it from '{Detail}'",
            UseKind.EnumMember => "code writes values as classes, and this enum member has its name",
            UseKind.Module => "this script imports its CSS Module and names it",
            UseKind.VendorScript => "a script that others wrote has its name",
            UseKind.Package => $"the assembly of a package has '{Detail}'",
            UseKind.Keep => $"BemKeep has '{Detail}'",
            _ => $"{Detail} sets it at run time",
        };
}
