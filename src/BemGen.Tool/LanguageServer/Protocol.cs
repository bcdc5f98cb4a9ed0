using System.Text.Json.Serialization;

namespace BemGen.Tool.LanguageServer;

// The parts of the Language Server Protocol that are used, under its own names. Positions count UTF-16 units, as .NET
// does.
internal sealed record Position(int Line, int Character);

internal sealed record Range(Position Start, Position End);

internal sealed record Location(string Uri, Range Range);

internal sealed record TextDocument(string Uri, int? Version = null, string? Text = null);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(
    string? RootUri,
    string? RootPath,
    WorkspaceFolder[]? WorkspaceFolders,
    System.Text.Json.Nodes.JsonNode? Capabilities
);

internal sealed record FolderChange(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record FoldersParams(FolderChange Event);

internal sealed record ContentChange(Range? Range, string Text);

internal sealed record DocumentParams(TextDocument TextDocument, ContentChange[]? ContentChanges);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record PositionParams(
    TextDocument TextDocument,
    Position Position,
    ReferenceContext? Context,
    string? NewName
);

internal sealed record ActionContext(string[]? Only);

internal sealed record RangeParams(TextDocument TextDocument, Range Range, ActionContext? Context);

internal sealed record Diagnostic(Range Range, int Severity, string Code, string Message, int[]? Tags)
{
    public string Source { get; } = "BemGen";
}

internal sealed record PublishedDiagnostics(string Uri, int? Version, List<Diagnostic> Diagnostics);

internal sealed record MarkupContent(string Kind, string Value);

internal sealed record Hover(MarkupContent Contents, Range Range);

internal sealed record RangeEdit(Range Range, string NewText);

internal sealed record CompletionItem(
    string Label,
    int Kind,
    string SortText,
    RangeEdit TextEdit,
    string? Detail,
    MarkupContent? Documentation
)
{
    public int[]? Tags { get; init; }
}

internal sealed record CompletionList(bool IsIncomplete, List<CompletionItem> Items);

internal sealed record VersionedDocument(
    string Uri,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Version
);

internal sealed record DocumentEdit(VersionedDocument TextDocument, List<RangeEdit> Edits);

internal sealed record RenameFile(string OldUri, string NewUri)
{
    public string Kind { get; } = "rename";
}

internal sealed record WorkspaceEdit(
    List<object>? DocumentChanges,
    Dictionary<string, List<RangeEdit>>? Changes = null
);

internal sealed record RenameTarget(Range Range, string Placeholder);

internal sealed record CodeAction(
    string Title,
    string Kind,
    WorkspaceEdit Edit,
    List<Diagnostic>? Diagnostics = null,
    bool? IsPreferred = null
);

internal sealed record ShownMessage(int Type, string Message);
