using System.Text;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Projects;
using Spectre.Console;

namespace BemGen.Tool.Commands;

/// <summary>
/// Where a command writes. Results are always plain lines; only a person at a terminal gets colour and a progress bar.
/// </summary>
/// <param name="output">For results.</param>
/// <param name="error">For faults, and for notes that would spoil a result that is piped on.</param>
/// <param name="folder">Paths are given and shown from here.</param>
/// <param name="screen">Null when piped or under NO_COLOR.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, string folder, IAnsiConsole? screen = null)
{
    public TextWriter Output => output;

    public TextWriter Error => error;

    public string Folder => folder;

    public static Terminal OfConsole()
    {
        var isPlain = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("NO_COLOR") is [_, ..];
        return new Terminal(
            Console.IsOutputRedirected ? AsUtf8(Console.OpenStandardOutput()) : Console.Out,
            Console.IsErrorRedirected ? AsUtf8(Console.OpenStandardError()) : Console.Error,
            DiskSpelling.Correct(ProjectPath.Normalize(Environment.CurrentDirectory)),
            isPlain ? null : AnsiConsole.Console
        );
    }

    public static string Count(int number, string one, string? many = null) =>
        FormattableString.Invariant($"{number:N0} {(number == 1 ? one : many ?? one + "s")}");

    public string Display(string path) => path == folder ? "." : ProjectPath.Relative(folder, path) ?? path;

    /// <summary>In the compiler's format, which editors and CI make a link of.</summary>
    public string Display(string path, LineColumn? place) =>
        place is var (line, column)
            ? FormattableString.Invariant($"{Display(path)}({line + 1},{column + 1})")
            : Display(path);

    public string Display(Remark remark) => $"{Display(remark.Path, remark.LineColumn)}: {remark.Message}";

    /// <summary>A remark as the JSON of a command has it. Lines and columns count from 1.</summary>
    public object AsData(Remark remark) =>
        new
        {
            file = Display(remark.Path),
            line = remark.LineColumn?.Line + 1,
            column = remark.LineColumn?.Column + 1,
            message = remark.Message,
        };

    /// <summary>Asks a person at a terminal. Where there is none, the answer is yes.</summary>
    public bool Confirm(string question) =>
        screen is not { Profile.Capabilities.Interactive: true }
        || screen.Confirm(Escape.Printable(question).EscapeMarkup(), defaultValue: false);

    /// <summary>Prints a line of the result. Names come from users' files, so control characters are escaped.</summary>
    public void Print(string line) => output.WriteLine(Escape.Printable(line));

    /// <summary>Prints a line that must not go with a result that is piped on.</summary>
    public void Note(string line) => error.WriteLine(Escape.Printable(line));

    public void Summary(string text, Color colour)
    {
        text = Escape.Printable(text);
        if (screen is null)
        {
            output.WriteLine(text);
        }
        else
        {
            screen.Write(
                new Spectre.Console.Text(text + Environment.NewLine, new Style(colour, decoration: Decoration.Bold))
            );
        }
    }

    // Windows would use the console's code page, which turns most letters into question marks.
    private static StreamWriter AsUtf8(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };

    /// <summary>Does the work for each item, under a bar that goes away at the end.</summary>
    public void Each<T>(IReadOnlyList<T> items, Func<T, string> label, Action<T> work)
    {
        if (screen is null)
        {
            items.ToList().ForEach(work);
            return;
        }

        screen
            .Progress()
            .AutoClear(true)
            .Start(progress =>
            {
                var bar = progress.AddTask("Starting", maxValue: items.Count);
                foreach (var item in items)
                {
                    bar.Description = Escape.Printable(label(item)).EscapeMarkup();
                    work(item);
                    bar.Increment(1);
                }
            });
    }
}
