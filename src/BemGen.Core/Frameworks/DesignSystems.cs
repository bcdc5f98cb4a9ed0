namespace BemGen.Frameworks;

/// <summary>CSS frameworks, icon sets, font services, and widgets whose stylesheets have one prefix.</summary>
internal static class DesignSystems
{
    /// <summary>Its first words, such as <c>btn</c> and <c>text</c>, are those of many other frameworks too.</summary>
    public static Framework Bootstrap { get; } =
        new("Bootstrap")
        {
            Packages = ["bootstrap"],
            SourceEntry = "bootstrap",
            IconPrefixes = ["glyphicon-"],
            HasReleases = true,
        };

    public static Framework[] All { get; } =
    [
        Bootstrap,
        new("GOV.UK Frontend")
        {
            Packages = ["govuk-frontend", "GovUk.Frontend"],
            Prefix = "govuk",
            HasReleases = true,
        },
        new("NHS.UK Frontend")
        {
            Packages = ["nhsuk-frontend"],
            Prefix = "nhsuk",
            HasReleases = true,
        },
        new("MOJ Frontend")
        {
            Packages = ["@ministryofjustice/frontend"],
            Prefix = "moj",
            OtherFamilies = ["govuk", "js"],
        },
        new("Accessible autocomplete") { Packages = ["accessible-autocomplete"], Prefix = "autocomplete" },
        new("Font Awesome")
        {
            Packages = ["font-awesome", "fontawesome"],
            Prefix = "fa",
            OtherFamilies = ["fat", "fak", "fass", "svg"],
            SourceEntry = "font-awesome",
            StylesByScript = true,
            IconPrefixes = ["fa-"],
            HasReleases = true,
        },
        new("Bootstrap Icons")
        {
            Packages = ["bootstrap-icons"],
            Prefix = "bi",
            IconPrefixes = ["bi-"],
        },
        new("Open Iconic")
        {
            Packages = ["open-iconic"],
            Prefix = "oi",
            IconPrefixes = ["oi-"],
        },
        new("Material Icons") { Packages = ["fonts.googleapis.com"], Prefix = "material" },
        new("Tailwind CSS")
        {
            Packages = ["tailwind"],
            StylesByScript = true,
            GeneratesUtilities = true,
        },
        new("the themes of highlight.js")
        {
            Packages = ["highlight.js", "highlightjs"],
            Prefix = "hljs",
            OtherFamilies = ["language"],
        },
        new("Plyr") { Packages = ["plyr"], Prefix = "plyr" },
        new("Pickr")
        {
            Packages = ["@simonwep/pickr"],
            Prefix = "pcr",
            OtherFamilies = ["pickr"],
        },
        new("Swiper") { Packages = ["swiper"], Prefix = "swiper" },
        new("Bulma") { SourceEntry = "bulma" },
        new("Foundation") { SourceEntry = "foundation" },
        new("other icon sets") { IconPrefixes = ["mdi-", "icon-", "ti-", "la-", "ri-", "bx-"] },
    ];
}
