using StreamJsonRpc;

namespace BemGen.Tool.LanguageServer;

/// <summary>Runs the server on two streams until the client ends it.</summary>
internal static class Connection
{
    public static int ServeConsole(CancellationToken cancellation)
    {
        // Whatever a library prints must not come between the protocol's messages.
        var output = Console.OpenStandardOutput();
        Console.SetOut(Console.Error);
        return ServeAsync(Console.OpenStandardInput(), output, cancellation).GetAwaiter().GetResult();
    }

    public static async Task<int> ServeAsync(Stream input, Stream output, CancellationToken cancellation)
    {
        using var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, new TolerantFormatter()));
        using var server = new Server(
            (method, parameters) => _ = rpc.NotifyWithParameterObjectAsync(method, parameters)
        );
        rpc.AddLocalRpcTarget(server, new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
        rpc.StartListening();
        await Task.WhenAny(rpc.Completion, server.Exited, Task.Delay(Timeout.Infinite, cancellation));
        return server.IsShutDown ? 0 : 1;
    }
}
