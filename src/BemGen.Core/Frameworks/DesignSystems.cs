namespace BemGen.Frameworks;

/// <summary>CSS frameworks and icon sets.</summary>
internal static class DesignSystems
{
    public static Framework[] All { get; } =
    [
        new("Bootstrap") { SourceEntry = "bootstrap", IconPrefixes = ["bi-", "glyphicon-"] },
        new("Bulma") { SourceEntry = "bulma" },
        new("Foundation") { SourceEntry = "foundation" },
        new("Font Awesome") { SourceEntry = "font-awesome", IconPrefixes = ["fa-"] },
        new("other icon sets") { IconPrefixes = ["oi-", "mdi-", "icon-", "ti-", "la-", "ri-", "bx-"] },
    ];
}
