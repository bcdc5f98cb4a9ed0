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
        new("analytics")
        {
            PlainScripts =
            [
                "googletagmanager.com/",
                "google-analytics.com/",
                "clarity.ms/",
                "plausible.io/",
                "monitor.azure.com/",
                "vo.msecnd.net/scripts/",
                "cloudflareinsights.com/",
                "hm.baidu.com/",
                "applicationinsights",
            ],
        },
        new("the tools of a front end's build")
        {
            // A space marks the start or the end of a package's name.
            PlainScripts =
            [
                " @types/",
                " @babel/",
                " @playwright/",
                " @rollup/",
                " @vitejs/",
                " @testing-library/",
                " autoprefixer ",
                " babel",
                " browserify ",
                " browser-sync ",
                " clean-css",
                " concurrently ",
                " cpx",
                " copyfiles ",
                " cross-env ",
                " cssnano ",
                " cypress",
                " del ",
                " esbuild",
                "eslint",
                " grunt",
                " gulp",
                " husky ",
                " jasmine",
                " jest",
                " karma",
                " less ",
                " mocha ",
                " node-sass ",
                " nodemon ",
                " npm-run-all",
                " postcss",
                " prettier",
                " rimraf ",
                " rollup",
                " sass ",
                " sass-embedded ",
                "stylelint",
                " tailwindcss ",
                " @tailwindcss/",
                " terser",
                " typescript ",
                " uglify",
                " vite ",
                " vite-",
                " vitest ",
                "webpack",
                "-loader ",
                " mini-css-extract-plugin ",
            ],
        },
        new("clsx and classnames") { ClassJoiners = ["clsx", "classNames", "classnames", "cn", "cx"] },
    ];
}
