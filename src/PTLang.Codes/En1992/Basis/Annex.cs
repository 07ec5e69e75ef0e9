namespace PTLang.Codes.En1992.Basis;

/// <summary>The nationally determined parameters in force in one frame, in model units.</summary>
internal sealed class Annex
{
    private static readonly Dictionary<string, Ndp> ByName = Ndp.All.ToDictionary(parameter => parameter.Property.Name);

    private readonly double?[] values = new double?[Ndp.All.Count];

    public Annex(CodeSettings settings)
    {
        foreach (var setting in settings.All)
        {
            if (ByName.TryGetValue(setting.Name, out var parameter))
                values[parameter.Index] ??= setting.Number;
        }
    }

    public double this[Ndp parameter] => values[parameter.Index]!.Value;

    public double? Optional(Ndp parameter) => values[parameter.Index];

    public Term On(Sheet s, Ndp parameter) => s.Given(parameter.Symbol, this[parameter]);
}
