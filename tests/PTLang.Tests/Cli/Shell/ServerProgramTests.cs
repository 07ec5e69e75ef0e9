using System.Text.Json.Nodes;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Shell;

/// <summary>The runtime can be told to answer as a native program does. tests/release tries the real one, with its server.</summary>
public class ServerProgramTests
{
    [Fact]
    public void A_native_program_without_its_server_says_where_that_belongs()
    {
        using var folder = new TempFolder();
        var settings = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "ptlang.runtimeconfig.json")))!;
        settings["runtimeOptions"]!["configProperties"]!["System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported"] = false;
        var native = folder.Write("native.runtimeconfig.json", settings.ToJsonString());
        var start = Ptlang.Start("exec", "--runtimeconfig", native, Path.Combine(AppContext.BaseDirectory, "ptlang.dll"), "lsp");
        start.FileName = Path.Combine(start.Environment["DOTNET_ROOT"]!, "dotnet");

        var run = Ptlang.Run(start);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(Path.Combine(AppContext.BaseDirectory, "server", "ptlang"), run.Error);
        Assert.Contains("is missing. Unpack the whole archive", run.Error);
    }
}
