using System.Globalization;
using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Naming;

namespace BemGen.Projects;

/// <summary>Checks settings. A wrong one is noted once, with the allowed values, and its default is used.</summary>
internal sealed class SettingsReader
{
    private static readonly (string, bool)[] Booleans = [("true", true), ("false", false)];
    private static readonly (string, bool)[] Accessibilities = [("public", true), ("internal", false)];
    private static readonly (string, LevelScheme)[] Schemes =
    [
        ("nested", LevelScheme.Nested),
        ("flat", LevelScheme.Flat),
        ("flex", LevelScheme.Flex),
        ("gobem", LevelScheme.Gobem),
    ];

    private readonly SortedSet<string> _problems = new(StringComparer.Ordinal);
    private readonly Dictionary<(string, string, string?, string?), NameGrammar> _grammars = [];

    public IReadOnlyList<string> Problems => [.. _problems];

    public void Report(string problem) => _problems.Add(problem);

    public bool IsPublic(ItemSettings settings) => Choose(settings, "Accessibility", Accessibilities, true);

    public bool IsStrict(ItemSettings settings) => Choose(settings, "Strict", Booleans, false);

    public LevelScheme Scheme(ItemSettings settings) => Choose(settings, "Scheme", Schemes, LevelScheme.Nested);

    // BemLint=true is the default spelled out, so it does not turn on reports for other people's files; an item's own
    // Lint does.
    public bool Lint(ItemSettings settings, bool isOwnFile) =>
        Choose(settings, "Lint", Booleans, true) && (isOwnFile || settings.Own("Lint") is not null);

    public bool? Vars(ItemSettings settings) =>
        settings.Own("Vars") is null ? null : Choose(settings, "Vars", Booleans, true);

    public int MaxBuilders(ItemSettings settings)
    {
        static int Number(string? text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
        var given = Check(settings, "MaxBuilders", text => Number(text) > 0, "a whole number above 0, such as 20000");
        return given is null ? Limits.Builders : Number(given);
    }

    public string Namespace(ItemSettings settings) =>
        Check(settings, "Namespace", CSharpNames.IsNamespace, "C# identifiers joined by dots, such as Shop.Styles")
        ?? CSharpNames.Mend($"{settings["RootNamespace"]}.BemClasses");

    public InputSettings Input(ItemSettings settings) =>
        new(
            Check(
                settings,
                "Catalog",
                CSharpNames.IsCatalog,
                "a C# class name such as Bem, other than BemClass, BemNode or one that ends in Builders"
            ) ?? "Bem",
            new Convention(Grammar(settings), settings["Prefix"] ?? "", settings["StatePrefix"] ?? "is- has-")
        )
        {
            IsStable = Choose(settings, "StableApi", Booleans, false),
        };

    public NameGrammar Grammar(ItemSettings settings)
    {
        var preset = Choose(settings, "Naming", NameGrammar.Presets, NameGrammar.TwoDashes);

        // An item that names a preset means that preset, not the project's own convention on top of it.
        bool Applies(string name) => settings.Own(name) is not null || settings.Own("Naming") is null;
        string? Delimiter(string name) =>
            Applies(name)
                ? Check(settings, name, NameGrammar.IsDelimiter, "text without white space, such as __ or --")
                : null;

        var key = (
            Element: Delimiter("ElementDelimiter") ?? preset.ElementDelimiter,
            Modifier: Delimiter("ModifierDelimiter") ?? preset.ModifierDelimiter,
            Value: Delimiter("ValueDelimiter") ?? preset.ValueDelimiter,
            Pattern: Applies("WordPattern") ? settings["WordPattern"] : null
        );
        if (key.Element == key.Modifier)
        {
            Report(
                $"ElementDelimiter and ModifierDelimiter are both '{key.Element}'. Use two different texts, such as __ and --"
            );
            return preset;
        }

        if (!_grammars.TryGetValue(key, out var grammar))
        {
            try
            {
                grammar = new NameGrammar(key.Element, key.Modifier, key.Value, key.Pattern);
            }
            catch (ArgumentException)
            {
                ReportWrong(settings, "WordPattern", $"a regular expression, such as {WordRule.DefaultPattern}");
                grammar = new NameGrammar(key.Element, key.Modifier, key.Value);
            }

            _grammars.Add(key, grammar);
        }

        return grammar;
    }

    private T Choose<T>(ItemSettings settings, string name, IReadOnlyList<(string Word, T Value)> allowed, T fallback)
    {
        if (settings[name] is not { } given)
        {
            return fallback;
        }

        foreach (var (word, value) in allowed)
        {
            if (word.Equals(given, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        ReportWrong(settings, name, "one of: " + string.Join(", ", allowed.Select(choice => choice.Word)));
        return fallback;
    }

    private string? Check(ItemSettings settings, string name, Func<string, bool> isAllowed, string allowed)
    {
        if (settings[name] is { } given && !isAllowed(given))
        {
            ReportWrong(settings, name, allowed);
            return null;
        }

        return settings[name];
    }

    private void ReportWrong(ItemSettings settings, string name, string allowed) =>
        Report($"{settings.Label(name)} cannot be '{settings[name]}'. Use {allowed}");
}
