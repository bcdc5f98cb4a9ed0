using System.Net;
using System.Security.Cryptography;
using BemGen.Facts;

namespace BemGen.Tool.Fetching;

/// <summary>A file of another host, and where it was found after any redirect.</summary>
internal sealed record Download(byte[] Content, string FinalUrl);

/// <summary>Gets one file at a time over http or https, through the proxy that the system or the environment names.</summary>
internal sealed class Downloader : IDisposable
{
    private const int MostRedirects = 5;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly (string Prefix, Func<byte[], byte[]> Hash)[] StrongestFirst =
    [
        ("sha512-", SHA512.HashData),
        ("sha384-", SHA384.HashData),
        ("sha256-", SHA256.HashData),
    ];

    private readonly HttpClient _client = new(
        new SocketsHttpHandler
        {
            MaxAutomaticRedirections = MostRedirects,
            AutomaticDecompression = DecompressionMethods.All,
            UseCookies = false,
            DefaultProxyCredentials = CredentialCache.DefaultCredentials,
        }
    )
    {
        Timeout = Patience,
        MaxResponseContentBufferSize = Limits.FileLength,
        DefaultRequestHeaders = { { "User-Agent", "BemGen" } },
    };

    /// <exception cref="HttpRequestException">It could not be had. The message is the cause.</exception>
    public Download Get(RemoteLink link, CancellationToken cancellation)
    {
        try
        {
            using var response = _client.GetAsync(link.Url, cancellation).GetAwaiter().GetResult();
            var content = response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult();
            return FaultOf(response, content, link) is { } fault
                ? throw new HttpRequestException(fault)
                : new Download(content, response.RequestMessage?.RequestUri?.AbsoluteUri ?? link.Url);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new HttpRequestException($"There was no whole answer within {Patience.TotalSeconds} seconds.");
        }
        catch (Exception e)
            when (e is IOException or InvalidDataException or InvalidOperationException or UriFormatException)
        {
            throw new HttpRequestException(e.Message);
        }
    }

    public void Dispose() => _client.Dispose();

    private static string? FaultOf(HttpResponseMessage response, byte[] content, RemoteLink link) =>
        response.Headers.Location is not null && !response.IsSuccessStatusCode
            ? $"It redirects more than {MostRedirects} times, or to an address that is less safe."
        : !response.IsSuccessStatusCode ? $"The server answered {(int)response.StatusCode} ({response.ReasonPhrase})."
        : response.Content.Headers.ContentType?.MediaType == "text/html"
            ? "The server answered with a web page, such as one to sign in."
        : !HasIntegrity(content, link.Integrity) ? "Its content does not match the tag's integrity attribute."
        : null;

    // As in a browser, only the strongest algorithm counts, and any of its hashes may match.
    private static bool HasIntegrity(byte[] content, string? integrity)
    {
        var hashes = WebUtility
            .HtmlDecode(integrity ?? "")
            .Words()
            .Select(hash => hash.Split('?')[0].TrimEnd('='))
            .ToList();
        return StrongestFirst
            .Where(algorithm => hashes.Exists(hash => hash.StartsWithOrdinal(algorithm.Prefix)))
            .Take(1)
            .All(algorithm =>
                hashes.Contains(algorithm.Prefix + Convert.ToBase64String(algorithm.Hash(content)).TrimEnd('='))
            );
    }
}
