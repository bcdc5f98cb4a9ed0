namespace BemGen.EndToEnd.Tests;

/// <summary>The builds that an editor runs to learn about a project.</summary>
public class DesignTimeTests
{
    private const string Bundle =
        Consumer.Package + """<ItemGroup><BemBundle Include="site.css" Entries="card" /></ItemGroup>""";

    private static readonly string[] DesignTime =
    [
        "-p:DesignTimeBuild=true",
        "-p:SkipCompilerExecution=true",
        "-p:ProvideCommandLineArgs=true",
    ];

    private readonly Consumer _user = new Consumer()
        .Project("Kit", ".Razor", Bundle)
        .With("Kit/common.blocks/card/card.css", ".card { top: 0 }");

    [Fact]
    public void A_bundle_error_only_warns()
    {
        _user.With("Kit/common.blocks/card/card.deps.json", """{ "mustDeps": "gone" }""");
        Assert.Contains("error BEM202", Assert.Single(_user.Run("build", "Kit").Reports));

        var editor = _user.Run(["msbuild", "Kit", "-t:ResolveBemBundles;Compile", .. DesignTime]);
        Assert.Equal(0, editor.ExitCode);
        Assert.Contains("warning BEM202", Assert.Single(editor.Reports));
    }

    [Fact]
    public void Visual_Studio_is_told_of_every_file_that_a_build_reads()
    {
        string[] read =
        [
            "app.scss",
            "more.less",
            "node_modules/kit/_index.scss",
            "wwwroot/lib/a.css",
            "site.js",
            "common.blocks/card/card.deps.js",
        ];
        read.ToList().ForEach(file => _user.With($"Kit/{file}", file == "app.scss" ? "@use 'kit';" : ""));

        // Visual Studio brings this target itself.
        _user.With(
            "Kit/Directory.Build.targets",
            """<Project><Target Name="CollectUpToDateCheckInputDesignTime" /></Project>"""
        );
        _ = _user.Run("restore", "Kit").Clean;
        var items = _user
            .Run([
                "msbuild",
                "Kit",
                "-t:CollectUpToDateCheckInputDesignTime",
                "-getItem:UpToDateCheckInput",
                .. DesignTime,
            ])
            .Clean;

        Assert.All(read.Append("card/card.css"), file => Assert.Contains(file, items));
    }

    [Fact]
    public void Only_an_editor_gets_links_to_rules()
    {
        _ = _user.Run("build", "Kit", "-p:GenerateDocumentationFile=true").Clean;
        Assert.DoesNotContain("file:", File.ReadAllText(_user.Folder["Kit/bin/Debug/net10.0/Kit.xml"]));

        // An editor names a file that does not exist, so that the compiler's target is never up to date.
        var arguments = _user
            .Run([
                "msbuild",
                "Kit",
                "-t:Compile",
                "-getItem:CscCommandLineArgs",
                "-p:NonExistentFile=none",
                .. DesignTime,
            ])
            .Clean;
        Assert.Contains("BemGen.design-time.txt", arguments);
    }
}
