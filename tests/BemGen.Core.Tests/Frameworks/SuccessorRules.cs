using System.Text.RegularExpressions;

namespace BemGen.Core.Tests.Frameworks;

/// <summary>What took the place of the classes that a pattern matches.</summary>
/// <param name="Old">A regular expression for the whole name.</param>
/// <param name="New">The new classes, in which <c>$1</c> is the first group.</param>
/// <param name="IsNear">It needs other markup too, or looks different, so a person must read the fix.</param>
internal sealed record SuccessorRule(string Old, string New, bool IsNear = false)
{
    private const string Breakpoint = "((?:-(?:sm|md|lg|xl))?)";

    /// <summary>From each system's release notes, the best first.</summary>
    public static Dictionary<string, SuccessorRule[]> BySystem { get; } =
        new()
        {
            ["Bootstrap"] =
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
                new("badge-(.+)", "text-bg-$1"),
                new("badge-(.+)", "bg-$1", IsNear: true),
                new("label-(.+)", "text-bg-$1", IsNear: true),
                new("label-(.+)", "bg-$1", IsNear: true),
                new("label-(.+)", "badge-$1", IsNear: true),
                new("rounded-sm", "rounded-1"),
                new("rounded-lg", "rounded-3"),
                new("thead-(dark|light)", "table-$1"),
                new("custom-(select.*|range)", "form-$1"),
                new("custom-switch", "form-switch", IsNear: true),
                new("custom-control(-input|-label|-inline)?", "form-check$1", IsNear: true),
                new("form-control-range", "form-range"),
                new("form-control-file", "form-control"),
                new("input-group-addon", "input-group-text", IsNear: true),
                new("embed-responsive", "ratio", IsNear: true),
                new("embed-responsive-(\\d+)by(\\d+)", "ratio-${1}x$2", IsNear: true),
                new("col-xs-(\\d+)", "col-$1", IsNear: true),
                new("col-xs-offset-(\\d+)", "offset-$1"),
                new("col-(..)-offset-(\\d+)", "offset-$1-$2"),
                new("btn-default", "btn-secondary", IsNear: true),
                new("btn-xs", "btn-sm", IsNear: true),
                new("center-block", "d-block mx-auto"),
                new("input-(sm|lg)", "form-control-$1"),
                new("help-block", "form-text"),
                new("img-responsive", "img-fluid"),
                new("img-circle", "rounded-circle"),
                new("img-rounded", "rounded"),
                new("table-condensed", "table-sm"),
                new("hidden-print", "d-print-none"),
                new("alert-dismissable", "alert-dismissible"),
                new("panel-heading", "card-header", IsNear: true),
                new("panel-(body|footer|title)", "card-$1", IsNear: true),
                new("navbar-fixed-(top|bottom)", "fixed-$1"),
                new("navbar-toggle", "navbar-toggler", IsNear: true),
                new("progress-bar-(.+)", "bg-$1"),
            ],
            ["GOV.UK Frontend"] =
            [
                new("govuk-!-(margin|padding)-static(.*)", "govuk-!-static-$1$2"),
                new("govuk-header__link--service-name", "govuk-header__service-name"),
                new("govuk-body-xs", "govuk-body-s"),
                new("govuk-!-font-size-14", "govuk-!-font-size-16"),
                new("govuk-tag--inactive", "govuk-tag--grey"),
            ],
            ["NHS.UK Frontend"] =
            [
                new("nhsuk-(action-link|back-link)__link", "nhsuk-$1", IsNear: true),
                new("nhsuk-u-font-size-24", "nhsuk-u-font-size-26"),
                new("nhsuk-u-font-size-32", "nhsuk-u-font-size-36"),
            ],
        };

    /// <summary>Null for a name that it is not about.</summary>
    public string? Of(string name) =>
        Regex.Match(name, $"^(?:{Old})$") is { Success: true } match ? match.Result(New) : null;
}
