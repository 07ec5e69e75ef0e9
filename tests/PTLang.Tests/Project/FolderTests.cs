using System.Text.RegularExpressions;
using Mono.Cecil;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project;

/// <summary>The folders show the architecture: none stands in a cycle, each name is one type's, and the tests mirror them.</summary>
public class FolderTests
{
    private static readonly string[] Projects = [.. Directory.GetDirectories(Repo.PathOf("src")).Select(Path.GetFileName)!];

    private static readonly TypeDefinition[] Types =
    [
        .. Projects
            .Select(project => Path.Combine(AppContext.BaseDirectory, $"{(project is "PTLang.Cli" ? "ptlang" : project)}.dll"))
            .SelectMany(path => ModuleDefinition.ReadModule(path).GetTypes())
            .Where(type => FolderOf(type).StartsWith("PTLang", StringComparison.Ordinal)),
    ];

    [Fact]
    public void No_folder_stands_in_a_cycle()
    {
        var uses = Types
            .SelectMany(type =>
                Used(type).Select(used => (From: FolderOf(type), To: FolderOf(used), Why: $"{type.FullName} uses {used.Name}"))
            )
            .Where(use => use.From != use.To)
            .DistinctBy(use => (use.From, use.To))
            .ToList();
        Assert.Contains(uses, use => use is ("PTLang.Design.Flexure", "PTLang.Design.Sections", _));

        // What is left once the folders at the top and at the bottom are taken away, again and again, is the cycles.
        while (uses.RemoveAll(use => !uses.Exists(next => next.From == use.To) || !uses.Exists(last => last.To == use.From)) > 0) { }

        Assert.True(uses.Count == 0, string.Join('\n', uses.Select(use => use.Why)));
    }

    [Fact]
    public void A_namespace_is_its_folder() =>
        Assert.All(
            Projects.SelectMany(project => Sources($"src/{project}")).Where(path => !path.EndsWith("Program.cs", StringComparison.Ordinal)),
            path => Assert.Contains($"namespace {FolderOf(path, "src")};", File.ReadAllText(path))
        );

    [Fact]
    public void No_two_types_have_the_same_words_in_their_names()
    {
        var alike = Types
            .Where(type => !type.IsNested && !type.Name.Contains('`'))
            .GroupBy(type => string.Concat(Regex.Split(type.Name, "(?=[A-Z])").Order()), type => type.FullName)
            .Where(names => names.Count() > 1);

        Assert.True(!alike.Any(), string.Join('\n', alike.Select(names => string.Join(", ", names))));
    }

    [Fact]
    public void The_tests_mirror_the_source()
    {
        string[] ofTheWhole = ["Project", "Support", "Verification"];
        var stray = Sources("tests/PTLang.Tests")
            .Select(path => FolderOf(path, "tests/PTLang.Tests"))
            .Where(folder => !ofTheWhole.Contains(folder.Split('.')[0]))
            .Where(folder => !Directory.Exists(Repo.PathOf($"src/PTLang.{folder.Replace('.', '/')}")));

        Assert.True(!stray.Any(), string.Join(", ", stray.Distinct()));
    }

    private static IEnumerable<string> Sources(string folder) =>
        Directory
            .GetFiles(Repo.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => FolderOf(path, folder).Split('.')[0] is not ("obj" or "bin"));

    private static string FolderOf(string path, string root) =>
        Path.GetRelativePath(Repo.PathOf(root), Path.GetDirectoryName(path)!).Replace(Path.DirectorySeparatorChar, '.');

    private static string FolderOf(TypeReference type) => type.DeclaringType is { } outer ? FolderOf(outer) : type.Namespace;

    private static IEnumerable<TypeReference> Used(TypeDefinition type) =>
        type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions.Select(instruction => instruction.Operand))
            .Concat([type.BaseType, .. type.Interfaces.Select(one => one.InterfaceType), .. type.Fields, .. type.Methods])
            .SelectMany(Named);

    private static IEnumerable<TypeReference> Named(object part) =>
        part switch
        {
            GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Named),
            TypeSpecification wrapped => Named(wrapped.ElementType),
            TypeReference type => [type],
            FieldReference field => [.. Named(field.DeclaringType), .. Named(field.FieldType)],
            MethodReference method => method
                .Parameters.Select(parameter => parameter.ParameterType)
                .Concat([method.DeclaringType, method.ReturnType, .. (method as GenericInstanceMethod)?.GenericArguments ?? []])
                .SelectMany(Named),
            _ => [],
        };
}
