namespace BemGen.Frameworks;

/// <summary>The platform, and libraries from NuGet.</summary>
internal static class DotNetLibraries
{
    public static Framework[] All { get; } =
    [
        new(".NET")
        {
            PlainPackages = ["Microsoft.Extensions.", "Microsoft.EntityFrameworkCore", "System.", "Newtonsoft."],
        },
        new("Blazor")
        {
            Sets = ["blazor-error-boundary", "components-reconnect-*", "components-pause-*", "components-resume-*"],
            PlainPackages = ["Microsoft.AspNetCore.Components"],
        },
        new("Blazor's NavLink")
        {
            Signs = ["NavLink"],
            Sets = ["active"],
            WayToRename = "Give each NavLink an ActiveClass, and rename by hand.",
            Components = [("NavLink", "a")],
        },
        new("Blazor's forms")
        {
            Signs = ["EditForm", "EditContext", "<Input"],
            Sets = ["valid", "invalid", "modified"],
            Components =
            [
                ("EditForm", "form"),
                ("InputText", "input"),
                ("InputNumber", "input"),
                ("InputDate", "input"),
                ("InputCheckbox", "input"),
                ("InputRadio", "input"),
                ("InputFile", "input"),
                ("InputTextArea", "textarea"),
                ("InputSelect", "select"),
            ],
        },
        new("Blazor's forms")
        {
            Signs = ["EditForm", "EditContext", "<Input"],
            Sets = ["pending", "faulted"],
            SinceDotNet = 11,
        },
        new("QuickGrid")
        {
            Packages = ["QuickGrid"],
            Signs = ["<QuickGrid"],
            Sets = ["row-clickable"],
            SinceDotNet = 11,
        },
        new("Blazor's validation")
        {
            Sets = ["validation-message", "validation-errors"],
            Components = [("ValidationMessage", "div"), ("ValidationSummary", "ul")],
        },
        new("ASP.NET Core's validation")
        {
            Sets =
            [
                "field-validation-error",
                "field-validation-valid",
                "input-validation-error",
                "input-validation-valid",
                "validation-summary-errors",
                "validation-summary-valid",
            ],
        },
        new("ASP.NET Core Identity")
        {
            TemplateLeftovers = (
                ["/Account/", "/_LoginPartial."],
                [
                    "checkbox",
                    "col-lg-offset-2",
                    "control-label",
                    "font-weight-bold",
                    "form-group",
                    "form-horizontal",
                    "form-inline",
                    "glyphicon",
                    "glyphicon-warning-sign",
                    "input-group-append",
                    "recovery-code",
                ]
            ),
        },
        new("QuickGrid")
        {
            Packages = ["QuickGrid"],
            Signs = ["<QuickGrid", "<Paginator"],
            Sets =
            [
                "quickgrid",
                "loading",
                "col-header-content",
                "col-title",
                "col-title-text",
                "col-options",
                "col-options-button",
                "col-sort-asc",
                "col-sort-desc",
                "col-justify-*",
                "sort-indicator",
                "grid-cell-placeholder",
                "paginator",
                "summary",
                "pagination-text",
                "go-first",
                "go-previous",
                "go-next",
                "go-last",
            ],

            Components = [("QuickGrid", "table")],
        },
        new("Markdig")
        {
            Packages = ["Markdig", "markdown"],
            Signs = ["Markdig", "Markdown."],
            Sets =
            [
                "contains-task-list",
                "task-list-item",
                "task-list-item-checkbox",
                "footnotes",
                "footnote-ref",
                "footnote-back-ref",
                "markdown-alert",
                "markdown-alert-*",
                "language-*",
                "math",
                "mermaid",
                "nomnoml",
                "youtube",
                "vimeo",
            ],
        },
        new("BlazorComponentUtilities") { ClassBuilders = ["CssBuilder"] },
        new("Blazorise") { ClassBuilders = ["ClassBuilder"] },
        new("Ant Design Blazor") { ClassBuilders = ["ClassMapper"] },
        new("the class builders of other component libraries")
        {
            ClassBuilders = ["CssClassBuilder", "CssClassNameBuilder"],
        },
    ];
}
