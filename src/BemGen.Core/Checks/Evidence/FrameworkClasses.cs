using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Classes that a framework puts on elements itself. They are in use, and cannot be renamed.</summary>
/// <param name="SetBy">Who sets them, for a message.</param>
/// <param name="Patterns">The classes, where a star is any text.</param>
/// <param name="Signs">A plain word is the framework's only in a project whose text has one of these.</param>
internal sealed record FrameworkClasses(string SetBy, string[] Patterns, string[] Signs)
{
    private static readonly FrameworkClasses[] All =
    [
        new("Blazor's NavLink", ["active"], ["NavLink"]),
        new("Blazor's forms", ["valid", "invalid", "modified"], ["EditForm", "EditContext", "<Input"]),
        new("Blazor's forms", ["validation-message", "validation-errors"], []),
        new(
            "Blazor",
            ["blazor-error-boundary", "components-reconnect-*", "components-pause-*", "components-resume-*"],
            []
        ),
        new(
            "ASP.NET Core's validation",
            [
                "field-validation-error",
                "field-validation-valid",
                "input-validation-error",
                "input-validation-valid",
                "validation-summary-errors",
                "validation-summary-valid",
            ],
            []
        ),
        new("htmx", ["htmx-request", "htmx-indicator", "htmx-added", "htmx-settling", "htmx-swapping"], []),
        new(
            "Vue",
            [
                "*-enter-from",
                "*-enter-active",
                "*-enter-to",
                "*-leave-from",
                "*-leave-active",
                "*-leave-to",
                "*-enter",
                "*-leave",
                "*-move",
                "router-link-*",
            ],
            ["<transition", "<Transition", "router-link"]
        ),
        new("Angular", ["ng-*"], ["ng-app", "ng-model", "@angular"]),
        new(
            "the Markdown renderer",
            [
                "contains-task-list",
                "task-list-item",
                "task-list-item-checkbox",
                "footnotes",
                "footnote-ref",
                "footnote-back-ref",
                "markdown-alert",
                "markdown-alert-*",
            ],
            ["Markdig", "Markdown", "markdown"]
        ),
        new("highlight.js", ["hljs", "hljs-*"], ["hljs", "highlight.js", "highlight.min.js"]),
    ];

    /// <summary>Who would set the class if the project used that framework, or null.</summary>
    public static FrameworkClasses? Find(string name) =>
        Array.Find(All, each => Array.Exists(each.Patterns, pattern => Wildcard.IsMatch(pattern, name)));

    public bool IsUsedBy(IEnumerable<Document> documents) =>
        Signs is [] || documents.Any(document => Array.Exists(Signs, document.Text.Contains));
}
