using System.Text;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Reads and writes the list of a project's fetched files.</summary>
internal static class FetchIndex
{
    public static string PathIn(string project) => $"{project}/{FetchedFiles.Folder}/{FetchedFiles.IndexName}";

    public static FetchedFiles Read(ProjectItems project)
    {
        HashSet<string?> named = [.. project.Remotes.Select(item => FetchedFiles.Absolute(item.Include))];
        return new FetchedFiles([
            .. from record in Records.Read(Disk.Read(PathIn(project.Folder))?.Text ?? "")
            where record.Length == 3 && FetchedFiles.Absolute(record[2]) is not null
            let path = $"{project.Folder}/{FetchedFiles.Folder}/{ProjectPath.FileName(ProjectPath.Normalize(record[1]))}"
            where File.Exists(path)
            select new FetchedFile(record[0], path, record[2]) { IsNamed = named.Contains(record[0]) },
        ]);
    }

    public static void Write(string project, IEnumerable<FetchedFile> files)
    {
        var text = new StringBuilder();
        foreach (var file in files.OrderByOrdinal(file => file.Url))
        {
            text.AppendRecord(file.Url, ProjectPath.FileName(file.Path), file.FinalUrl);
        }

        OutputFile.Write(PathIn(project), Encoding.UTF8.GetBytes(text.ToString()));
    }
}
