namespace BemGen.Frameworks;

/// <summary>Libraries that run in the browser.</summary>
internal static class ScriptLibraries
{
    public static Framework[] All { get; } =
    [
        new("htmx")
        {
            Packages = ["htmx"],
            Signs = [" hx-"],
            Sets = ["htmx-request", "htmx-indicator", "htmx-added", "htmx-settling", "htmx-swapping"],
        },
        new("Vue")
        {
            Signs = ["<transition", "<Transition", "router-link"],
            Sets =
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
        },
        new("Angular")
        {
            Packages = ["angular"],
            Signs = ["ng-app", "ng-model"],
            Sets = ["ng-*"],
        },
        new("highlight.js")
        {
            Packages = ["highlight.js", "highlight.min.js"],
            Signs = ["hljs"],
            Sets = ["hljs", "hljs-*"],
        },
        new("Quill")
        {
            Packages = ["quill"],
            Signs = ["ql-"],
            Sets = ["ql-*"],
        },
        new("clsx and classnames") { ClassJoiners = ["clsx", "classNames", "classnames", "cn", "cx"] },
    ];
}
