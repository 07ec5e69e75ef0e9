using System.Text.Json.Nodes;

namespace PTLang.Tests.Project;

/// <summary>Every package of the program is made from its build, so the notices that lie beside that go with them all.</summary>
public class NoticeTests
{
    public static TheoryData<string> Shipped()
    {
        var built = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "ptlang.deps.json")))!;
        return
        [
            "Microsoft.NETCore.App",
            .. from library in built["targets"]![(string)built["runtimeTarget"]!["name"]!]!.AsObject()
            where (string?)built["libraries"]![library.Key]!["type"] is "package"
            select library.Key.Split('/')[0],
        ];
    }

    [Theory]
    [MemberData(nameof(Shipped))]
    public void A_library_that_is_shipped_has_its_copyright_and_its_terms(string library)
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "notices", library);
        var licence = Directory.Exists(folder) ? Directory.GetFiles(folder, "LICENSE*").FirstOrDefault() : null;

        Assert.True(licence is not null, $"Its package has no licence file. Write src/PTLang.Cli/Notices/{library}.txt.");
        Assert.Matches("Copyright|©", File.ReadAllText(licence));
        Assert.Matches("Permission is hereby granted|Redistribution and use|Apache License", File.ReadAllText(licence));
    }
}
