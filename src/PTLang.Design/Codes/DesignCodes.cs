namespace PTLang.Design.Codes;

public static class DesignCodes
{
    public static IReadOnlyList<IDesignCode> All { get; } =
    [.. Aci.Editions.All.Select(edition => new Aci.AciCode(edition)), new Eurocode.Ec2Code()];

    public static IDesignCode? Named(string name) => All.FirstOrDefault(code => code.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
