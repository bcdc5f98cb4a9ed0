using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;
using StreamJsonRpc;

namespace BemGen.Tool.LanguageServer;

/// <summary>The protocol's methods. Only one runs at a time, and an exception fails only its own request.</summary>
internal sealed class Server : IDisposable
{
    private const int RequestFailed = -32803;
    private const int InvalidRequest = -32600;
    private const int ServerNotInitialized = -32002;

    // Reading Sass can take long, so it waits for a gap between keystrokes.
    private static readonly TimeSpan PauseAfterStylesheet = TimeSpan.FromMilliseconds(40);

    private readonly object _gate = new();
    private readonly TaskCompletionSource _exited = new();
    private readonly Session _session;
    private readonly Publisher _publisher;
    private readonly Timer _watch;
    private readonly Timer _catchUp;
    private bool _isInitialized;

    public Server(Action<string, object> notify)
    {
        _session = new Session(message => notify("window/showMessage", new ShownMessage(Type: 2, message)));
        _publisher = new Publisher(_session, diagnostics => notify("textDocument/publishDiagnostics", diagnostics));
        _watch = new Timer(_ => Watch());
        _catchUp = new Timer(_ =>
            InBackground(() =>
            {
                _session.ReadEdits();
                _publisher.Publish();
            })
        );
    }

    internal Task Exited => _exited.Task;

    internal bool IsShutDown { get; private set; }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams client) => Alone(isFirst: true, work: () =>
        {
            _isInitialized = true;
            _session.Client = new ClientCapabilities(client.Capabilities);
            var folders = client.WorkspaceFolders?.Select(folder => ProtocolPositions.PathOf(folder.Uri))
                ?? [ProtocolPositions.PathOf(client.RootUri) ?? client.RootPath];
            _session.Roots.UnionWith(
                folders.OfType<string>().Select(ProjectPath.Normalize).Select(folder => DiskSpelling.Correct(folder))
            );
            return new
            {
                serverInfo = new { name = "BemGen", version = typeof(Server).Assembly.GetName().Version?.ToString(3) },
                capabilities = new
                {
                    textDocumentSync = new { openClose = true, change = 2 },
                    completionProvider = new { triggerCharacters = "\"' .-_".Select(c => c.ToString()) },
                    hoverProvider = true,
                    definitionProvider = true,
                    referencesProvider = true,
                    renameProvider = _session.Client.PreparesRename ? new { prepareProvider = true } : (object)true,
                    codeActionProvider = _session.Client.TakesCodeActions
                        ? new { codeActionKinds = Actions.Kinds }
                        : (object)false,
                    workspace = new { workspaceFolders = new { supported = true, changeNotifications = true } },
                },
            };
        });

    [JsonRpcMethod("initialized", UseSingleObjectParameterDeserialization = true)]
    public void Initialized(object? parameters = null) => Watch();

    [JsonRpcMethod("shutdown", UseSingleObjectParameterDeserialization = true)]
    public object? Shutdown(object? parameters = null) =>
        Alone<object?>(() =>
        {
            IsShutDown = true;
            return null;
        });

    [JsonRpcMethod("exit", UseSingleObjectParameterDeserialization = true)]
    public void Exit(object? parameters = null) => _exited.TrySetResult();

    [JsonRpcMethod("workspace/didChangeWorkspaceFolders", UseSingleObjectParameterDeserialization = true)]
    public void ChangeFolders(FoldersParams change) =>
        Changing(() =>
        {
            _session.Roots.ExceptWith(
                change.Event.Removed.Select(folder => ProtocolPositions.PathOf(folder.Uri)).OfType<string>()
            );
            _session.Roots.UnionWith(
                change.Event.Added.Select(folder => ProtocolPositions.PathOf(folder.Uri)).OfType<string>()
            );
            _session.Refresh();
        });

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams opened) => Changing(() => _session.Open(opened.TextDocument));

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(DocumentParams changed)
    {
        lock (_gate)
        {
            if (!IsShutDown)
            {
                _session.Edit(changed.TextDocument, changed.ContentChanges ?? []);
                _catchUp.Change(
                    Dialects.FromPath(changed.TextDocument.Uri) is null ? TimeSpan.Zero : PauseAfterStylesheet,
                    Timeout.InfiniteTimeSpan
                );
            }
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams closed) => Changing(() => _session.Close(closed.TextDocument));

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public CompletionList? Complete(PositionParams at, CancellationToken cancellation) =>
        At(at, caret => Lookups.Complete(caret, _session.Client), cancellation);

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Hover? Hover(PositionParams at, CancellationToken cancellation) =>
        At(at, caret => Lookups.Hover(caret, _session.Client, cancellation), cancellation);

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public List<Location>? Definition(PositionParams at, CancellationToken cancellation) =>
        At(at, caret => Lookups.Definition(caret, _session, cancellation), cancellation);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public List<Location>? References(PositionParams at, CancellationToken cancellation) =>
        At(
            at,
            caret => Lookups.References(caret, _session, at.Context?.IncludeDeclaration ?? true, cancellation),
            cancellation
        );

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public RenameTarget? PrepareRename(PositionParams at, CancellationToken cancellation) =>
        At(at, caret => Actions.PrepareRename(caret, cancellation), cancellation);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public WorkspaceEdit? Rename(PositionParams at, CancellationToken cancellation) =>
        At(at, caret => Actions.Rename(caret, at.NewName ?? "", _session, cancellation), cancellation);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public List<CodeAction>? CodeActions(RangeParams at, CancellationToken cancellation) =>
        At(
            new PositionParams(at.TextDocument, at.Range.Start, null, null),
            caret =>
                Actions
                    .Fixes(caret, at.Range, _session, cancellation)
                    .FindAll(action => IsWanted(action, at.Context?.Only)),
            cancellation
        );

    void IDisposable.Dispose()
    {
        lock (_gate)
        {
            IsShutDown = true;
            _watch.Dispose();
            _catchUp.Dispose();
            _session.Dispose();
        }
    }

    // A kind includes those below it: "refactor" asks for "refactor.rewrite" too.
    private bool IsWanted(CodeAction action, string[]? kinds) =>
        _session.Client.TakesCodeActions
        && (kinds is null or [] || kinds.Any(kind => $"{action.Kind}.".StartsWithOrdinal($"{kind}.")));

    private T Alone<T>(Func<T> work, bool isFirst = false)
    {
        lock (_gate)
        {
            if (IsShutDown || (isFirst && _isInitialized))
            {
                throw new LocalRpcException(
                    IsShutDown ? "The server is shut down." : "The server is initialized already."
                )
                {
                    ErrorCode = InvalidRequest,
                };
            }

            if (!isFirst && !_isInitialized)
            {
                throw new LocalRpcException("The server is not initialized.") { ErrorCode = ServerNotInitialized };
            }
            try
            {
                return work();
            }
            catch (UserError e)
            {
                throw new LocalRpcException(e.Message) { ErrorCode = RequestFailed };
            }
        }
    }

    private T? At<T>(PositionParams at, Func<Caret, T?> work, CancellationToken cancellation)
        where T : class =>
        Alone(() =>
        {
            cancellation.ThrowIfCancellationRequested();
            _session.ReadEdits();
            return _session.CaretAt(at.TextDocument.Uri, at.Position) is { } caret ? work(caret) : null;
        });

    private void Changing(Action change)
    {
        lock (_gate)
        {
            if (!IsShutDown)
            {
                change();
                _session.ReadEdits();
                _publisher.Publish();
            }
        }
    }

    private void Watch() =>
        InBackground(() =>
        {
            try
            {
                if (_session.Refresh())
                {
                    _session.ReadEdits();
                    _publisher.Publish();
                }
            }
            finally
            {
                _watch.Change(_session.PauseBetweenLooks, Timeout.InfiniteTimeSpan);
            }
        });

    // An exception on a timer's thread would end the process.
    private void InBackground(Action work)
    {
        lock (_gate)
        {
            try
            {
                if (!IsShutDown)
                {
                    work();
                }
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                Console.Error.WriteLine($"bemgen: {e.Message}");
            }
        }
    }
}
