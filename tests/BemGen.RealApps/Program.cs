using BemGen.Inputs;
using BemGen.RealApps;

// CONTRIBUTING.md says how to use each of these.
var options = args.Where(argument => argument.StartsWithOrdinal("--")).ToList();
string Checkouts(string given) => ProjectPath.Normalize(Directory.CreateDirectory(given).FullName);

switch (args.Except(options).ToArray())
{
    case ["mistakes", var folder, .. var names]:
        return Mistakes.Run(Checkouts(folder), names, options.Contains("--record"));
    case ["mine", var folder, .. var repositories]:
        repositories.ToList().ForEach(name => MistakeMiner.Run(new History(Checkouts(folder), name)));
        return 0;
    case ["since", var folder, var repository, var commit]:
        SinceReplay.Run(new History(Checkouts(folder), repository), commit);
        return 0;

    case ["razor", var folder]:
        RazorComparison.Run(Checkouts(folder));
        return 0;
    case [var folder, .. var names]:
        return new FindingsCheck(Checkouts(folder), listsMissed: options.Contains("--missed")).Run(
            names,
            options.Contains("--record")
        );
    default:
        Console.Error.WriteLine("Give a folder for the checkouts, by itself or after mistakes, mine, since or razor.");
        return 2;
}
