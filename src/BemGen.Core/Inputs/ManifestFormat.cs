using System.Globalization;
using System.Text;
using BemGen.Naming;

namespace BemGen.Inputs;

internal static class ManifestFormat
{
    public static string Write(InputManifest manifest)
    {
        var text = new StringBuilder();
        var numbers = new Dictionary<InputSettings, int>();
        foreach (var settings in manifest.Files.Select(file => file.Settings).Prepend(manifest.Defaults).Distinct())
        {
            numbers.Add(settings, numbers.Count);
            var convention = settings.Convention;
            var grammar = convention.Grammar;
            text.AppendRecord(
                "settings",
                settings.Catalog,
                grammar.ElementDelimiter,
                grammar.ModifierDelimiter,
                grammar.ValueDelimiter,
                grammar.Words.Pattern,
                convention.Prefixes,
                convention.StatePrefixes,
                Flag(settings.IsStable)
            );
        }

        foreach (var file in manifest.Files)
        {
            text.AppendRecord(
                "file",
                Number((int)file.Kind),
                file.FullPath,
                file.DisplayPath,
                Number(numbers[file.Settings]),
                Flag(file.Lint),
                Flag(file.IsLintChosen),
                Number(file.Level),
                file.Entity,
                file.Misfit,
                file.TypesProperties?.ToString(),
                file.ServedTech,
                file.WebPath
            );
        }

        foreach (var problem in manifest.Problems)
        {
            text.AppendRecord("problem", problem);
        }

        foreach (var path in manifest.Unusable)
        {
            text.AppendRecord("unusable", path);
        }

        if (!manifest.ScopesCss)
        {
            text.AppendRecord("unscoped");
        }

        foreach (var code in manifest.OutsideCode)
        {
            text.AppendRecord("outside", Number((int)code.Kind), code.Name, code.Path, Flag(code.IsMissing));
        }

        foreach (var file in manifest.Fetched.All)
        {
            text.AppendRecord("fetched", file.Url, file.Path, file.FinalUrl, Flag(file.IsNamed));
        }

        text.AppendRecord(["cautions", .. manifest.Cautions]);
        text.AppendRecord(["bundles", .. manifest.Bundles]);
        text.AppendRecord(["scoped", .. manifest.ScopedBundles]);
        text.AppendRecord(["keep", .. manifest.Keep]);
        text.AppendRecord(["empty", .. manifest.EmptyIncludes]);
        text.AppendRecord(
            "project",
            manifest.ProjectFolder,
            manifest.Namespace,
            Flag(manifest.IsPublic),
            string.Join(" ", manifest.Foreign),
            Number(manifest.MaxBuilders),
            manifest.ProjectFile,
            Flag(manifest.IsPackage),
            Flag(manifest.IsStrict),
            Flag(manifest.HasBuilders),
            Flag(manifest.NeedsHost),
            Number(manifest.DotNetVersion),
            manifest.WebBase
        );
        return text.ToString();
    }

    /// <summary>Null for a file that is cut short or was edited; the next build writes it again.</summary>
    public static InputManifest? Read(string text)
    {
        try
        {
            return ReadRecords(text);
        }
        catch (Exception e) when (e is ArgumentException or FormatException or OverflowException)
        {
            return null;
        }
    }

    private static InputManifest? ReadRecords(string text)
    {
        List<InputSettings> settings = [];
        List<InputFile> files = [];
        List<string> problems = [];
        List<string> unusable = [];
        Dictionary<string, List<string>> lists = new()
        {
            ["keep"] = [],
            ["cautions"] = [],
            ["empty"] = [],
            ["bundles"] = [],
            ["scoped"] = [],
        };
        List<OutsideCode> outside = [];
        List<FetchedFile> fetched = [];
        var scopesCss = true;
        foreach (var record in Records.Read(text))
        {
            switch (record)
            {
                case [
                    "settings",
                    var catalog,
                    var element,
                    var modifier,
                    var value,
                    var pattern,
                    var prefixes,
                    var states,
                    var isStable,
                ]:
                    var grammar = new NameGrammar(element, modifier, OrNull(value), pattern);
                    settings.Add(new(catalog, new Convention(grammar, prefixes, states)) { IsStable = Flag(isStable) });
                    break;
                case [
                    "file",
                    var kind,
                    var path,
                    var display,
                    var number,
                    var lint,
                    var isChosen,
                    var level,
                    var entity,
                    var misfit,
                    var typesProperties,
                    var servedTech,
                    var webPath,
                ]:
                    files.Add(
                        new((InputKind)Number(kind), path, display, settings[Number(number)], Flag(lint))
                        {
                            IsLintChosen = Flag(isChosen),
                            Level = Number(level),
                            Entity = OrNull(entity),
                            Misfit = OrNull(misfit),
                            TypesProperties = Flag(typesProperties) ? bool.Parse(typesProperties) : null,
                            ServedTech = OrNull(servedTech),
                            WebPath = OrNull(webPath),
                        }
                    );
                    break;
                case ["problem", var problem]:
                    problems.Add(problem);
                    break;
                case [var name, ..] when lists.ContainsKey(name):
                    lists[name].AddRange(record.Skip(1));
                    break;
                case ["outside", var kind, var name, var path, var isMissing]:
                    outside.Add(new OutsideCode((OutsideKind)Number(kind), name, path) { IsMissing = Flag(isMissing) });
                    break;
                case ["fetched", var url, var path, var finalUrl, var isNamed]:
                    fetched.Add(new FetchedFile(url, path, finalUrl) { IsNamed = Flag(isNamed) });
                    break;
                case ["unscoped"]:
                    scopesCss = false;
                    break;
                case ["unusable", var path]:
                    unusable.Add(path);
                    break;
                case [
                    "project",
                    var folder,
                    var @namespace,
                    var isPublic,
                    var foreign,
                    var builders,
                    var projectFile,
                    var isPackage,
                    var isStrict,
                    var hasBuilders,
                    var needsHost,
                    var dotNetVersion,
                    var webBase,
                ]:
                    return new InputManifest(folder, @namespace, Flag(isPublic), settings[0], files, problems)
                    {
                        Foreign = foreign.Words(),
                        Unusable = unusable,
                        Keep = lists["keep"],
                        Cautions = lists["cautions"],
                        Bundles = lists["bundles"],
                        ScopedBundles = lists["scoped"],
                        HasBuilders = Flag(hasBuilders),
                        NeedsHost = Flag(needsHost),
                        DotNetVersion = Number(dotNetVersion),
                        Fetched = new FetchedFiles(fetched),
                        WebBase = webBase,
                        IsStrict = Flag(isStrict),
                        OutsideCode = outside,
                        ProjectFile = projectFile,
                        IsPackage = Flag(isPackage),
                        EmptyIncludes = lists["empty"],
                        MaxBuilders = Number(builders),
                        ScopesCss = scopesCss,
                    };
            }
        }

        return null;
    }

    private static string Flag(bool isSet) => isSet ? "yes" : "";

    private static bool Flag(string field) => field.Length > 0;

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string? OrNull(string field) => field.Length == 0 ? null : field;
}
