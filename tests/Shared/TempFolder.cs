namespace BemGen.Tests;

/// <summary>A new folder outside the checkout. All of them go when the test run ends.</summary>
internal sealed class TempFolder
{
    private static readonly DirectoryInfo Root = CreateRoot();
    private static int _count;

    public TempFolder(string name = "Shop") =>
        Path = Root.CreateSubdirectory($"{Interlocked.Increment(ref _count)}/{name}").FullName.Replace('\\', '/');

    public string Path { get; }

    public string this[string file] => $"{Path}/{file}";

    public TempFolder Write(string file, string text) => Write(file, System.Text.Encoding.UTF8.GetBytes(text));

    public TempFolder Write(string file, byte[] content)
    {
        new FileInfo(this[file]).Directory?.Create();
        File.WriteAllBytes(this[file], content);
        return this;
    }

    private static DirectoryInfo CreateRoot()
    {
        var root = Directory.CreateTempSubdirectory("bemgen-");
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            try
            {
                root.Delete(recursive: true);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // On Windows the compiler server may still hold an analyzer.
            }
        };
        return root;
    }
}
