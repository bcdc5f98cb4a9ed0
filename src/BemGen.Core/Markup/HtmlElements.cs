namespace BemGen.Markup;

internal static class HtmlElements
{
    private static readonly HashSet<string> Void = Set(
        "area base br col embed hr img input link meta source track wbr"
    );
    private static readonly HashSet<string> Raw = Set("script style textarea");

    private static readonly HashSet<string> Others = Set(
        "a abbr address article aside audio b bdi bdo blockquote body button canvas caption cite code colgroup data datalist dd del details dfn "
            + "dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup html i iframe ins kbd label legend li "
            + "main map mark menu meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp search section "
            + "select slot small span strong sub summary sup table tbody td template tfoot th thead time title tr u ul var video "
            + "svg g path circle ellipse line polygon polyline rect text tspan use defs symbol stop image"
    );

    private static readonly string[] StandardPrefixes =
    [
        "data-",
        "aria-",
        "http-",
        "accept-",
        "stroke-",
        "fill-",
        "clip-",
        "stop-",
        "font-",
        "text-",
        "hx-",
        "x-",
        "v-",
    ];

    public static bool IsVoid(string name) => Void.Contains(name);

    /// <summary>Whether its content is no markup.</summary>
    public static bool IsRaw(string name) => Raw.Contains(name);

    public static bool IsStandard(string name) => Void.Contains(name) || Raw.Contains(name) || Others.Contains(name);

    /// <summary>
    /// Whether an attribute is named as those of tag helpers are: <c>asp-for</c>, <c>govuk-button</c>.
    /// </summary>
    public static bool IsHelperAttribute(string name) =>
        name.Contains("-") && !Array.Exists(StandardPrefixes, prefix => name.HasAtIgnoreCase(0, prefix));

    private static HashSet<string> Set(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);
}
