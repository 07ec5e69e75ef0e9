using PTLang.Codes.Aci318;
using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.En1992;
using PTLang.Design.Procedure;

namespace PTLang.Codes;

public static class DesignCodes
{
    public static IReadOnlyList<IDesignCode> All { get; } =
    [.. Editions.All.Select(edition => new AciCode(edition)), new Ec2Code()];

    public static IDesignCode? Named(string name) => All.FirstOrDefault(code => code.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
