using System.Text.Json.Nodes;

namespace BemGen.Tool.LanguageServer;

/// <summary>What the editor said that it understands. The server sends nothing else.</summary>
internal sealed class ClientCapabilities(JsonNode? declared)
{
    public bool TakesDocumentChanges => IsSet("workspace.workspaceEdit.documentChanges");

    public bool RenamesFiles => TakesDocumentChanges && Lists("workspace.workspaceEdit.resourceOperations", "rename");

    public bool PreparesRename => IsSet("textDocument.rename.prepareSupport");

    public bool TakesCodeActions => Find("textDocument.codeAction.codeActionLiteralSupport") is not null;

    public bool TakesPreferredActions => IsSet("textDocument.codeAction.isPreferredSupport");

    public bool ShowsMarkdownInHover => Lists("textDocument.hover.contentFormat", "markdown");

    public bool ShowsMarkdownInCompletion =>
        Lists("textDocument.completion.completionItem.documentationFormat", "markdown");

    /// <summary>Without a list, a client knows the kinds of the protocol's first version.</summary>
    public bool KnowsCompletionKind(int kind) =>
        kind <= 18 || Lists("textDocument.completion.completionItemKind.valueSet", kind);

    public int[]? CompletionTags(int tag) =>
        Lists("textDocument.completion.completionItem.tagSupport.valueSet", tag) ? [tag] : null;

    public bool KnowsDiagnosticTag(int tag) => Lists("textDocument.publishDiagnostics.tagSupport.valueSet", tag);

    private bool IsSet(string path) => Find(path)?.ToString() == "true";

    private bool Lists(string path, object value) =>
        Find(path) is JsonArray items && items.Any(item => item?.ToString() == value.ToString());

    private JsonNode? Find(string path) =>
        path.Split('.').Aggregate(declared, (node, name) => (node as JsonObject)?[name]);
}
