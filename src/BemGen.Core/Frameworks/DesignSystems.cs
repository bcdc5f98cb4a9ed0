namespace BemGen.Frameworks;

/// <summary>CSS frameworks and icon sets.</summary>
internal static class DesignSystems
{
    private const string Breakpoint = "((?:-(?:sm|md|lg|xl))?)";

    public static Framework[] All { get; } =
    [
        new("Bootstrap")
        {
            Packages = ["bootstrap"],
            SourceEntry = "bootstrap",
            Families =
                "accordion alert align badge bg border bottom breadcrumb btn card carousel col container d display dropdown "
                + "end flex float font form fs fw g gap gx gy h img input justify label link list m mb me ml modal mr ms mt mx "
                + "my nav navbar offcanvas offset opacity order overflow p page pagination panel pb pe pl position pr progress "
                + "ps pt pull px py rounded row shadow spinner start tab table text toast top visible w z",
            IconPrefixes = ["bi-", "glyphicon-"],
            Releases = DroppedNames.Bootstrap,
            Successors =
            [
                new("([mp])l-(.+)", "${1}s-$2"),
                new("([mp])r-(.+)", "${1}e-$2"),
                new($"(float|text|border|rounded|dropdown-menu){Breakpoint}-left(-0)?", "$1$2-start$3"),
                new($"(float|text|border|rounded|dropdown-menu){Breakpoint}-right(-0)?", "$1$2-end$3"),
                new("pull-left", "float-start"),
                new("pull-right", "float-end"),
                new("pull-(left|right)", "float-$1"),
                new("dropleft", "dropstart"),
                new("dropright", "dropend"),
                new("font-weight-(.+)", "fw-$1"),
                new("font-italic", "fst-italic"),
                new("text-monospace", "font-monospace"),
                new("sr-only(-focusable)?", "visually-hidden$1"),
                new("no-gutters", "g-0"),
                new("badge-pill", "rounded-pill"),
                new("(?:badge|label)-(.+)", "text-bg-$1"),
                new("(?:badge|label)-(.+)", "bg-$1"),
                new("label-(.+)", "badge-$1"),
                new("rounded-sm", "rounded-1"),
                new("rounded-lg", "rounded-3"),
                new("custom-(select.*|range)", "form-$1"),
                new("custom-switch", "form-switch"),
                new("custom-control(-input|-label|-inline)?", "form-check$1"),
                new("form-control-range", "form-range"),
                new("embed-responsive", "ratio"),
                new("embed-responsive-(\\d+)by(\\d+)", "ratio-${1}x$2"),
                new("col-xs-(\\d+)", "col-$1"),
                new("col-xs-offset-(\\d+)", "offset-$1"),
                new("col-(..)-offset-(\\d+)", "offset-$1-$2"),
                new("btn-default", "btn-secondary"),
                new("input-(sm|lg)", "form-control-$1"),
                new("help-block", "form-text"),
                new("img-responsive", "img-fluid"),
                new("img-circle", "rounded-circle"),
                new("img-rounded", "rounded"),
                new("table-condensed", "table-sm"),
                new("hidden-print", "d-print-none"),
                new("alert-dismissable", "alert-dismissible"),
                new("panel-heading", "card-header"),
                new("panel-(body|footer|title)", "card-$1"),
                new("navbar-fixed-(top|bottom)", "fixed-$1"),
                new("navbar-toggle", "navbar-toggler"),
                new("progress-bar-(.+)", "bg-$1"),
            ],
        },
        new("GOV.UK Frontend")
        {
            Packages = ["govuk-frontend"],
            Releases = DroppedNames.GovUk,
            Successors =
            [
                new("govuk-!-(margin|padding)-static(.*)", "govuk-!-static-$1$2"),
                new("govuk-header__link--service-name", "govuk-header__service-name"),
                new("govuk-body-xs", "govuk-body-s"),
                new("govuk-!-font-size-14", "govuk-!-font-size-16"),
            ],
        },
        new("NHS.UK Frontend")
        {
            Packages = ["nhsuk-frontend"],
            Releases = DroppedNames.NhsUk,
            Successors =
            [
                new("nhsuk-(action-link|back-link)__link", "nhsuk-$1"),
                new("nhsuk-u-font-size-24", "nhsuk-u-font-size-26"),
                new("nhsuk-u-font-size-32", "nhsuk-u-font-size-36"),
            ],
        },
        new("Font Awesome")
        {
            Packages = ["font-awesome", "fontawesome"],
            SourceEntry = "font-awesome",
            StylesByScript = true,
            IconPrefixes = ["fa-"],
            Releases = DroppedNames.FontAwesome,
            Successors =
            [
                .. DroppedNames
                    .FontAwesomeShims.Words()
                    .Select(pair => pair.Split('='))
                    .Select(pair => new Successor(pair[0], pair[1])),
            ],
        },
        new("Tailwind CSS")
        {
            Packages = ["tailwind"],
            StylesByScript = true,
            GeneratesUtilities = true,
        },
        new("Bulma") { SourceEntry = "bulma" },
        new("Foundation") { SourceEntry = "foundation" },
        new("other icon sets") { IconPrefixes = ["oi-", "mdi-", "icon-", "ti-", "la-", "ri-", "bx-"] },
    ];
}
