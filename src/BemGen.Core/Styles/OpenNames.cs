using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>The classes that may have a rule although no selector that was read spells them.</summary>
internal sealed class OpenNames
{
    private readonly HashSet<string> _exact = [];
    private readonly HashSet<string> _patterns = [];
    private readonly HashSet<string> _unresolved = [];
    private readonly HashSet<string> _ownMatchers = [];
    private readonly HashSet<string> _blocks = [];

    public OpenNames(IEnumerable<ProjectSheet> sheets)
    {
        foreach (var sheet in sheets)
        {
            foreach (var pattern in sheet.Patterns)
            {
                Add(pattern, sheet);
            }

            if (sheet.IsPartlyUnread)
            {
                OpenBlocksOf(sheet);
            }
        }
    }

    public bool IsEmpty => _exact.Count + _patterns.Count + _blocks.Count == 0;

    /// <summary>The classes of embedded CSS. They excuse a use, and do not decide whose a block is.</summary>
    public static OpenNames OfInline(IEnumerable<Sheet> sheets)
    {
        var names = new OpenNames([]);
        foreach (var sheet in sheets)
        {
            names._exact.UnionWith(sheet.Classes.Select(found => found.Name));
            names._patterns.UnionWith(
                sheet.Patterns.Select(pattern => pattern.Text).Where(text => text.Any(char.IsLetter))
            );
        }

        return names;
    }

    /// <summary>Whether a selector under the block could not be read or resolved.</summary>
    public bool HasOpenBlock(string block) => _blocks.Contains(block);

    public IEnumerable<string> Exact => _exact;

    public bool HasExactly(string name) => _exact.Contains(name);

    public bool MayStyle(string name) => _patterns.Any(pattern => Wildcard.IsMatch(pattern, name));

    /// <summary>Whether a class may be meant although it is one slip from <paramref name="near"/>.</summary>
    public bool MayProduce(string name, string near) =>
        _unresolved.Any(pattern => Wildcard.IsMatch(pattern, name))
        // An own [class^="rz-"] that matches both is a common base style, and tells nothing about this class.
        || _ownMatchers.Any(pattern =>
            Wildcard.IsMatch(pattern, name) && !(IsFamilyPattern(pattern) && Wildcard.IsMatch(pattern, near))
        );

    private static bool IsFamilyPattern(string pattern) => pattern.Runs(char.IsLetterOrDigit).Count() == 1;

    private void Add(ClassPattern pattern, ProjectSheet sheet)
    {
        var convention = sheet.File.Settings.Convention;
        if (pattern.Kind == PatternKind.Parent)
        {
            _blocks.Add(convention.Split(pattern.Text).Block);
        }
        else if (pattern.IsExact)
        {
            _exact.Add(pattern.Text);
        }
        else if (pattern.Text.Trim('*').Length > 0)
        {
            AddWildcard(pattern, sheet.IsLinted, convention);
        }
        else if (sheet.IsLinted)
        {
            // A selector that could be anything is most likely about the blocks beside it.
            OpenBlocksOf(sheet);
        }
    }

    private void AddWildcard(ClassPattern pattern, bool isOwn, Convention convention)
    {
        _patterns.Add(pattern.Text);
        var block = convention.Split(pattern.Text).Block;
        if (pattern.Kind == PatternKind.Unresolved && block.IndexOf('*') < 0)
        {
            _blocks.Add(block);
        }

        // A vendor that writes [class*=grid-col] also lists every such class, so its pattern adds no names. The
        // project's own pattern may.
        var mayAddNames = isOwn || pattern.Kind == PatternKind.Unresolved;
        if (mayAddNames && pattern.Text.Any(char.IsLetter))
        {
            (pattern.Kind == PatternKind.Unresolved ? _unresolved : _ownMatchers).Add(pattern.Text);
        }
    }

    private void OpenBlocksOf(ProjectSheet sheet) =>
        _blocks.UnionWith(sheet.Classes.Select(found => sheet.File.Settings.Convention.Split(found.Name).Block));
}
