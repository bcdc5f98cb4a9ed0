namespace BemGen.Benchmarks.Compilers;

/// <summary>A published design system, with the entry file by which a project would compile all of it.</summary>
internal sealed record DesignSystem(string Name, string Package, string Extension, string Entry)
{
    public static IReadOnlyList<DesignSystem> All { get; } =
    [
        new("Bootstrap 5.3", "bootstrap@5.3.9", "scss", "@import 'bootstrap/scss/bootstrap';"),
        new("Bulma 1.0", "bulma@1.0.4", "scss", "@use 'bulma/sass';"),
        new("Bulma 0.9", "bulma-0@npm:bulma@0.9.4", "sass", "@import 'bulma-0/bulma'"),
        new("Carbon 1.116", "@carbon/styles@1.116.0", "scss", "@use '@carbon/styles';"),
        new("Element 2.15", "element-theme-chalk@2.15.14", "scss", "@import 'element-theme-chalk/src/index';"),
        new(
            "Foundation 6.9",
            "foundation-sites@6.9.0",
            "scss",
            "@import 'foundation-sites/scss/foundation'; @include foundation-everything;"
        ),
        new("GOV.UK Frontend 6.6", "govuk-frontend@6.6.0", "scss", "@use 'govuk-frontend/dist/govuk';"),
        new("NHS.UK frontend 10.7", "nhsuk-frontend@10.7.2", "scss", "@use 'nhsuk-frontend/dist/nhsuk';"),
        new(
            "PatternFly 6.7",
            "@patternfly/patternfly@6.7.0",
            "scss",
            "@use '@patternfly/patternfly/patternfly'; @use '@patternfly/patternfly/patternfly-addons';"
        ),
        new("Spectre 0.5", "spectre.css@0.5.9", "scss", "@import 'spectre.css/src/spectre';"),
        new("USWDS 3.14", "@uswds/uswds@3.14.0", "scss", "@forward 'uswds';"),
        new("Vanilla 4.59", "vanilla-framework@4.59.0", "scss", "@import 'vanilla-framework/scss/build';"),
        new("Ant Design 4.24", "antd@4.24.16", "less", "@import 'antd/dist/antd.less';"),
        new("Bootstrap 3.4", "bootstrap-3@npm:bootstrap@3.4.1", "less", "@import 'bootstrap-3/less/bootstrap.less';"),
        new("UIkit 3.25", "uikit@3.25.29", "less", "@import 'uikit/src/less/uikit.theme.less';"),
        new("WeUI 2.6", "weui@2.6.26", "less", "@import 'weui/src/style/weui.less';"),
    ];

    public static IReadOnlyList<string> LoadPaths { get; } = ["node_modules", "node_modules/@uswds/uswds/packages"];
}
