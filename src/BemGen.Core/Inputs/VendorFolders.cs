namespace BemGen.Inputs;

/// <summary>The folders that projects copy other teams' stylesheets and scripts into.</summary>
internal static class VendorFolders
{
    // Outside wwwroot, lib and plugins are as often the project's own.
    private static readonly string[] Patterns =
    [
        "*/vendor/*",
        "*/vendors/*",
        "*/third-party/*",
        "*/bower_components/*",
        "/wwwroot*/lib/*",
        "/wwwroot*/libs/*",
        "/wwwroot*/plugins/*/*",
    ];

    /// <summary><paramref name="path"/> is from the project's folder.</summary>
    public static bool Hold(string path)
    {
        // Pages/Vendors/List.razor.css belongs to a page about vendors.
        if (DocumentKinds.OwnerOf(path) is not null)
        {
            return false;
        }

        var lowered = $"/{path}".ToLowerInvariant();
        return Array.Exists(Patterns, pattern => Wildcard.IsMatch(pattern, lowered));
    }
}
