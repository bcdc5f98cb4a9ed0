using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Naming;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Renames an entity's files and folders in the levels, and what refers to them: deps files, URLs and a bundle's
/// entries.
/// </summary>
internal sealed class LevelRename(NameChange change, RenamePlan plan)
{
    private const int MaxOccurrences = 8;

    private static readonly Regex Url = new(
        @"url\(\s*[""']?(?<url>[^""')?#\s]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Entries = new(
        @"\bEntries(?:\s*=\s*[""']|>)(?<names>[^""'<]*)",
        RegexOptions.CultureInvariant
    );

    public void Plan(OpenProject project, CancellationToken cancellation)
    {
        var items = project.Items;
        var levels = new LevelIndex(
            ProjectLevel.Resolve(
                items.Folder,
                new ItemSettings(items.Settings, []),
                items.Levels,
                new SettingsReader(),
                cancellation
            ),
            cancellation
        );
        foreach (var level in levels.Levels)
        {
            foreach (var entry in level.Walk(cancellation))
            {
                if (entry.Role.Entity is not { } entity)
                {
                    continue;
                }

                Move(level, entry.Path, level.Grammar.Format(entity));
                if (DependencyFile.IsTech(entry.Role.Tech))
                {
                    EditDependencies($"{level.Folder}/{entry.Path}", entry.Role, level, levels);
                }
            }
        }

        if (
            levels.Levels.Count > 0
            && items.Settings["ProjectFile"] is [_, ..] file
            && Disk.ReadSource(file) is { } text
        )
        {
            EditEntries(ProjectPath.Normalize(file), text);
        }
    }

    /// <summary>Follows the moves in the imports and <c>url()</c>s of stylesheets.</summary>
    public void EditReferences(IEnumerable<ProjectSheet> sheets)
    {
        if (!plan.Changes.Moves.Any())
        {
            return;
        }

        foreach (var sheet in sheets)
        {
            var text = sheet.Text;
            var urls = Url.Matches(text)
                .Cast<Match>()
                .Select(match => match.Groups["url"])
                .Select(url => new TextSpan(url.Index, url.Length));
            var imports = sheet.Read.Sheet.Imports.Select(import => new TextSpan(
                text.IndexOf(import.Url, import.Span.Start, StringComparison.Ordinal),
                import.Url.Length
            ));
            foreach (var url in urls.Concat(imports).Where(url => url.Start >= 0))
            {
                EditUrl(sheet.File.FullPath, text, url);
            }
        }
    }

    private void EditUrl(string path, string text, TextSpan url)
    {
        var folder = ProjectPath.Folder(path);
        var typed = url.In(text);
        foreach (var step in typed.Runs(c => c != '/'))
        {
            var (name, parent) = (step.In(typed), folder);
            folder = ProjectPath.Normalize($"{folder}/{name}");

            // An import may leave out the extension.
            var withExtension = plan
                .Changes.Moves.Select(move => move.From)
                .FirstOrDefault(moved =>
                    Dialects.FromPath(moved) is not null && ProjectPath.WithoutExtension(moved) == $"{parent}/{name}"
                );
            var newName = name is "." or ".."
                ? null
                : plan.Changes.NewNameOf(folder)
                    ?? (
                        plan.Changes.NewNameOf(withExtension ?? "") is { } full
                            ? ProjectPath.WithoutExtension(full)
                            : null
                    );
            if (newName is not null)
            {
                plan.Changes.Edit(path, text, step with { Start = url.Start + step.Start }, newName);
            }
        }
    }

    // A path may have the old word several times, and each scheme uses them differently. So each subset of them is
    // replaced in turn, until the layout reads the new entity from the path.
    private void Move(ProjectLevel level, string path, string name)
    {
        if (!change.Covers(name))
        {
            return;
        }

        if (!change.KeepsOwner)
        {
            plan.Refusals.Add(
                new Remark(
                    $"{level.Folder}/{path}",
                    null,
                    "This file would have to move to another folder. Move its rules to the new entity's file first."
                )
            );
            return;
        }

        var (oldWord, newWord) = change.Word;
        var stemEnd = path.SkipWhile(path.LastIndexOf('/') + 1, c => c is not ('.' or '@' or ':'));
        var occurrences = Regex
            .Matches(path[..stemEnd], Regex.Escape(oldWord))
            .Cast<Match>()
            .Select(match => match.Index)
            .Take(MaxOccurrences)
            .ToList();
        for (var choice = (1 << occurrences.Count) - 1; choice > 0; choice--)
        {
            var chosen = occurrences.Where((_, index) => (choice & (1 << index)) != 0).Reverse();
            var steps = chosen
                .Aggregate(path, (text, at) => text.Remove(at, oldWord.Length).Insert(at, newWord))
                .Split('/');
            if (
                level.Layout.Read([.. steps.Take(steps.Length - 1)], steps[^1]).Entity is { } entity
                && level.Grammar.Format(entity) == change.Apply(name)
            )
            {
                AddMoves(level.Folder, path.Split('/'), steps);
                return;
            }
        }

        plan.Refusals.Add(
            new Remark(
                $"{level.Folder}/{path}",
                null,
                "The level's scheme has no place for this file under the new name. Move it by hand first."
            )
        );
    }

    private void AddMoves(string folder, string[] oldSteps, string[] newSteps)
    {
        for (var i = 0; i < oldSteps.Length; folder += "/" + oldSteps[i++])
        {
            if (oldSteps[i] == newSteps[i])
            {
                continue;
            }

            plan.Changes.Move($"{folder}/{oldSteps[i]}", newSteps[i]);
            if (Array.Exists(Disk.Entries(folder), entry => entry.Name == newSteps[i]))
            {
                plan.Refusals.Add(new Remark($"{folder}/{newSteps[i]}", null, "This exists already."));
            }
        }
    }

    private void EditDependencies(string path, LevelFileRole place, ProjectLevel level, LevelIndex levels)
    {
        var text = Disk.Read(path)?.Text ?? "";
        var file = new DependencyFile(
            text,
            DependencyFile.IsScriptTech(place.Tech),
            place.Entity.GetValueOrDefault(),
            levels
        );
        if (file.Faults is [var fault, ..] && text.Contains(change.Word.Old))
        {
            plan.Refuse(path, text, new TextSpan(fault.Position, 0), fault.Message);
        }

        var old = change.Convention.Split(change.Old);
        foreach (var (entity, words) in file.Named.Where(named => change.Covers(level.Grammar.Format(named.Entity))))
        {
            var part = old switch
            {
                { Value: not null } => words.Value,
                { Modifier: not null } => words.Modifier,
                { Element: not null } => words.Element,
                _ => words.Block,
            };
            if (words.Name is { } name)
            {
                EditName(path, text, name, entity, level.Grammar);
            }
            else if (part is { } span && span.In(text) == change.Word.Old)
            {
                var needsQuotes = text.At(span.Start - 1) is not ('"' or '\'') && change.Word.New.Contains("-");
                plan.Changes.Edit(path, text, span, needsQuotes ? $"'{change.Word.New}'" : change.Word.New);
            }
            else if (part is { } other)
            {
                plan.Refuse(path, text, other, "The new name is written in another form here.");
            }
        }
    }

    // The text is the entity's whole name or its end, such as __icon, in the level's naming or in gobem's.
    private void EditName(string path, string text, TextSpan name, NameParts entity, NameGrammar grammar)
    {
        foreach (
            var naming in new[] { grammar, NameGrammar.Origin }
                .Where(naming => naming.Format(entity).EndsWithOrdinal(name.In(text)))
                .Take(1)
        )
        {
            var spelled = new NameChange(
                naming.Format(change.Convention.Split(change.Old)),
                naming.Format(change.Convention.Split(change.New)),
                new Convention(naming, "", "")
            );
            if (spelled.InPiece(name, naming.Format(entity).Length - name.Length) is { } edit)
            {
                plan.Edit(path, text, edit);
            }
        }
    }

    private void EditEntries(string path, string text)
    {
        foreach (var names in Entries.Matches(text).Cast<Match>().Select(match => match.Groups["names"]))
        {
            foreach (var word in names.Value.Runs(c => CssText.IsNameChar(c) || c is '*' or '?'))
            {
                var entry = word.In(names.Value);
                var span = new TextSpan(names.Index + word.Start, change.Old.Length);
                if (change.Covers(entry))
                {
                    plan.Changes.Edit(path, text, span, change.New);
                }
                else if (Wildcard.IsMatch(entry, change.Old) != Wildcard.IsMatch(entry, change.New))
                {
                    plan.Warnings.Add(
                        $"The bundle entry '{entry}' matches only one of '{change.Old}' and '{change.New}'."
                    );
                }
            }
        }
    }
}
