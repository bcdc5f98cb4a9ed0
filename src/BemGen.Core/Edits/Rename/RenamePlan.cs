namespace BemGen.Edits;

/// <summary>What renaming would do, or why it cannot be done whole.</summary>
internal sealed class RenamePlan
{
    public Changes Changes { get; } = new();

    /// <summary>With any of these, none of the changes may be made.</summary>
    public HashSet<Remark> Refusals { get; } = [];

    /// <summary>The uses that would keep the old name. They stop the renaming, unless the user forces it.</summary>
    public HashSet<Remark> KeptUses { get; } = [];

    /// <summary>Places that are left, and that probably mean the class.</summary>
    public HashSet<Remark> LikelyUses { get; } = [];

    /// <summary>Text that spells the old name where nothing shows that it is a class.</summary>
    public HashSet<Remark> LookAlikes { get; } = [];

    /// <summary>How often the old name, where it is a plain word, stands in a sentence.</summary>
    public SortedDictionary<string, int> ProseByFile { get; } = new(StringComparer.Ordinal);

    /// <summary>Files that need the user's attention: bundles to rebuild, and files that could not be read.</summary>
    public HashSet<Remark> Notices { get; } = [];

    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether the class has no use that was found, and may have one that was not.</summary>
    public bool IsUnsure { get; set; }

    public void Refuse(string path, string text, TextSpan span, string message) =>
        Refusals.Add(Remark.At(path, text, span.Start, message));

    public void Edit(string path, string text, TextEdit edit) => Changes.Edit(path, text, edit.Span, edit.NewText);
}
