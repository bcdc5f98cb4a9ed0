using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>Finds the classes of plain CSS in one pass, with no tree and no recursion.</summary>
internal sealed class CssReader
{
    private const int MaxParents = 1024;

    private readonly string _text;
    private readonly SheetBuilder _sheet;
    private readonly StatementScanner _scanner;
    private readonly DroppedRules _dropped;
    private readonly SelectorReader _selectors = new();
    private readonly Stack<Block> _outer = new();

    // The subjects of every open rule, outermost first.
    private StyleClass[] _subjects = new StyleClass[32];
    private Block _block;

    private CssReader(string text, SheetBuilder sheet, CancellationToken cancellation)
    {
        (_text, _sheet) = (text, sheet);
        _scanner = new StatementScanner(text, Dialect.Css, sheet, cancellation);
        _dropped = new DroppedRules(text, sheet);
    }

    private ReadOnlySpan<StyleClass> Parents =>
        _subjects.AsSpan(_block.SubjectsStart, _block.SubjectsEnd - _block.SubjectsStart);

    public static void Read(string text, SheetBuilder sheet, CancellationToken cancellation) =>
        new CssReader(text, sheet, cancellation).ReadAll();

    private void ReadAll()
    {
        Statement statement;
        do
        {
            statement = _scanner.Next();
            if (statement.Ending == Ending.OpenBrace)
            {
                Open(statement);
                continue;
            }

            if (!statement.IsEmpty && _text[statement.Start] == '@')
            {
                ReadAtRule(statement, _block);
            }
            else if (!statement.IsEmpty)
            {
                _block.Doc?.AddDeclaration(_text, statement.Start, statement.End);
            }

            _dropped.SeeLoose(statement, _block.Contents, isAtTop: _outer.Count == 0);
            if (_outer.Count > 0 && statement.Ending == Ending.CloseBrace)
            {
                _block = _outer.Pop();
            }
        } while (statement.Ending != Ending.EndOfFile);

        _dropped.SeeEnd(
            _block is { Contents: Contents.Styles, HoldsRule: true, IsIgnored: false } ? _block.Selector : null
        );
    }

    private void Open(Statement prelude)
    {
        var block = _block with { Doc = null, IsIgnored = _scanner.TakeIgnore() || _block.IsIgnored };
        var isAtRule = !prelude.IsEmpty && _text[prelude.Start] == '@';
        _dropped.SeeRule(prelude, block.Contents, isAtTop: _outer.Count == 0, block.IsIgnored);
        _block = _block with { HoldsRule = true };
        block = block with { Contents = ContentsOf(prelude, isAtRule), Selector = prelude.Span, HoldsRule = false };

        if (_outer.Count >= Limits.Nesting)
        {
            _scanner.SkipTooDeep(prelude);
        }
        else if (isAtRule && AtRules.ContainsNoRules(_text, prelude.Start, prelude.End))
        {
            _scanner.SkipBlock();
        }
        else
        {
            block = isAtRule ? ReadAtRule(prelude, block) : ReadRule(prelude, prelude.Start, block);
            _outer.Push(_block);
            _block = block;
        }
    }

    private Contents ContentsOf(Statement prelude, bool isAtRule) =>
        _block.Contents == Contents.Unknown ? Contents.Unknown
        : !isAtRule ? Contents.Styles
        : AtRules.IsGroup(_text, prelude.Start, prelude.End) ? _block.Contents
        : Contents.Unknown;

    private Block ReadAtRule(Statement statement, Block block)
    {
        if (AtRules.ImportedUrl(_text, statement.Start, statement.End) is { } url)
        {
            _sheet.Imports.Add(new SheetImport(url, statement.Span, IsOptional: _scanner.TakeIgnore()));
        }
        else if (AtRules.Utility(_text, statement.Start, statement.End) is { } utility)
        {
            _sheet.AddPattern(utility);
            return block with { IsInRule = true };
        }

        return AtRules.SelectorStart(_text, statement.Start, statement.End) is { } start
            ? ReadRule(statement, start, block)
            : block;
    }

    private Block ReadRule(Statement prelude, int start, Block block)
    {
        _selectors.Read(_text, start, prelude.End, block.IsDeep);
        var parts = _selectors.Parts;
        foreach (ref var part in parts)
        {
            var place = TextSpan.FromBounds(part.Start, part.End);
            if (!part.IsParent)
            {
                part.Class = _sheet.AddClass(_text, part.Start + 1, part.End, place, block.IsIgnored);
                _sheet.AddOccurrence(_text, part.Start + 1, part.End, place);
            }
            else if (place.Length > 1 && _text[part.Start + 1] is '_' or '-' && !block.IsIgnored)
            {
                _sheet.Report(
                    ProblemKind.ParentSuffix,
                    place,
                    RuleDoc.OneLine(_text, part.Start, part.End, Limits.NameLength)
                );
            }
        }

        foreach (var pattern in _selectors.Patterns)
        {
            _sheet.AddPattern(pattern);
        }

        if (_scanner.Definition is { } definition && !block.IsIgnored)
        {
            var list = TextSpan.FromBounds(start, prelude.End);
            foreach (
                var (span, cause) in definition.Faults(
                    _text,
                    list,
                    parts.ToArray(),
                    block.IsInRule,
                    _sheet.File.Settings.Convention
                )
            )
            {
                _sheet.Report(ProblemKind.OutsideDefinition, span, cause);
            }
        }

        var recorder = new RuleRecorder(_text, prelude.Comment, isNested: _outer.Count > 0);
        recorder.Record(parts, Parents);
        return block with
        {
            Doc = recorder.Doc,
            IsInRule = true,
            IsDeep = block.IsDeep || _selectors.HasDeep,
            SubjectsStart = _block.SubjectsEnd,
            SubjectsEnd = KeepSubjects(parts),
        };
    }

    private int KeepSubjects(ReadOnlySpan<SelectorPart> parts)
    {
        var (end, keptParents) = (_block.SubjectsEnd, false);
        foreach (ref readonly var part in parts)
        {
            if (part is { IsSubject: true, IsNegated: false, Class: { } subject })
            {
                Keep(subject, ref end);
            }
            else if (part is { IsSubject: true, IsParent: true } && part.End == part.Start + 1 && !keptParents)
            {
                keptParents = true;
                foreach (var parent in Parents)
                {
                    Keep(parent, ref end);
                }
            }
        }

        return end;
    }

    private void Keep(StyleClass subject, ref int end)
    {
        if (end == _subjects.Length)
        {
            Array.Resize(ref _subjects, end * 2);
        }

        if (end - _block.SubjectsEnd < MaxParents)
        {
            _subjects[end++] = subject;
        }
    }

    private readonly record struct Block(
        RuleDoc? Doc,
        bool IsIgnored,
        bool IsDeep,
        bool IsInRule,
        int SubjectsStart,
        int SubjectsEnd,
        Contents Contents,
        TextSpan Selector,
        bool HoldsRule
    );
}
