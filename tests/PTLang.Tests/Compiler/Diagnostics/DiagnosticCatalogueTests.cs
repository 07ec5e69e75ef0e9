using System.Reflection;
using PTLang.Compiler.Diagnostics;
using PTLang.Syntax.Text;

namespace PTLang.Tests.Compiler.Diagnostics;

public class DiagnosticCatalogueTests
{
    [Fact]
    public void Codes_are_unique_and_in_order()
    {
        var codes = DiagnosticCatalogue.All.Select(kind => kind.Code).ToList();

        Assert.Equal(codes.Distinct().Order(), codes);
    }

    [Fact]
    public void The_catalogue_has_every_kind_that_is_declared()
    {
        var declared = Directory
            .GetFiles(AppContext.BaseDirectory, "PTLang.*.dll")
            .Where(path => !path.EndsWith(".Tests.dll", StringComparison.Ordinal))
            .SelectMany(path => Assembly.LoadFrom(path).GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(DiagnosticKind))
            .Select(field => (DiagnosticKind)field.GetValue(null)!);

        Assert.Equal(declared.OrderBy(kind => kind.Code), DiagnosticCatalogue.All);
    }
}
