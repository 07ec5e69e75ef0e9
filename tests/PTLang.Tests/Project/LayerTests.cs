using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace PTLang.Tests.Project;

/// <summary>The references of docs/development/architecture.md, read from the built assemblies.</summary>
public class LayerTests
{
    private static readonly string[] Outside = ["MathNet", "Pidgin", "Scriban", "SpreadCheetah", "OmniSharp", "System.CommandLine"];

    [Theory]
    [InlineData("PTLang.Engine", "MathNet")]
    [InlineData("PTLang.Design", "PTLang.Engine")]
    [InlineData("PTLang.Codes", "PTLang.Engine PTLang.Design")]
    [InlineData("PTLang.Syntax", "Pidgin")]
    [InlineData("PTLang.Compiler", "PTLang.Engine PTLang.Design PTLang.Codes PTLang.Syntax")]
    [InlineData("PTLang.Pipeline", "PTLang.Engine PTLang.Design PTLang.Syntax PTLang.Compiler")]
    [InlineData(
        "PTLang.Reports",
        "PTLang.Engine PTLang.Design PTLang.Codes PTLang.Syntax PTLang.Compiler PTLang.Pipeline Scriban SpreadCheetah"
    )]
    [InlineData("PTLang.Ide", "PTLang.Engine PTLang.Design PTLang.Codes PTLang.Syntax PTLang.Compiler PTLang.Pipeline PTLang.Reports")]
    [InlineData("PTLang.Import", "PTLang.Engine PTLang.Syntax PTLang.Compiler")]
    [InlineData("PTLang.Workspace", "PTLang.Syntax PTLang.Compiler")]
    [InlineData("PTLang.LanguageServer", "PTLang.Syntax PTLang.Compiler PTLang.Pipeline PTLang.Ide PTLang.Workspace OmniSharp")]
    public void A_project_stands_only_on_those_below_it(string project, string allowed) =>
        Assert.All(
            Assembly
                .Load(project)
                .GetReferencedAssemblies()
                .Select(name => name.Name!)
                .Where(name => Outside.Append("PTLang").Any(name.StartsWith)),
            name => Assert.Contains(allowed.Split(' '), name.StartsWith)
        );

    [Theory]
    [InlineData("PTLang.Engine")]
    [InlineData("PTLang.Design")]
    [InlineData("PTLang.Codes")]
    [InlineData("PTLang.Syntax")]
    [InlineData("PTLang.Compiler")]
    [InlineData("PTLang.Pipeline")]
    [InlineData("PTLang.Import")]
    [InlineData("PTLang.Reports")]
    [InlineData("PTLang.Ide")]
    [InlineData("PTLang.LanguageServer")]
    public void Only_the_workspace_touches_files(string project)
    {
        using var file = new PEReader(File.OpenRead(Assembly.Load(project).Location));
        var metadata = file.GetMetadataReader();

        Assert.Empty(
            metadata
                .TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Name))
                .Intersect(["File", "FileInfo", "FileStream", "Directory", "DirectoryInfo", "ProcessStartInfo"])
        );
    }
}
