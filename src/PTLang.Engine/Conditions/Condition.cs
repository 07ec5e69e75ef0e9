using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Numerics;
using PTLang.Engine.Patterns;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Conditions;

public enum Phase
{
    Service,
    BeforeStressing,
    AfterStressing,
}

/// <summary>The loads other than dead load that can act in a condition. The lateral ones are reversible, and null if there are none.</summary>
public sealed record VariableLoads(VariableLoad Live, VariableLoad RoofLive, VariableLoad Snow, Response? Wind, Response? Seismic)
{
    internal EffectColumns Columns(Func<VariableLoad, LoadGroups?> groups) =>
        new(groups(Live), groups(RoofLive), groups(Snow), Wind is not null, Seismic is not null);

    internal static void Fill(EffectColumns columns, Span<Effect> row, Place place, Effect? wind, Effect? seismic)
    {
        ((FrameLoadGroups?)columns.Live)?.Fill(row[EffectColumns.LiveStart..], place);
        if (columns.OnlyLive)
            return;
        ((FrameLoadGroups?)columns.RoofLive)?.Fill(row[columns.RoofLiveStart..], place);
        ((FrameLoadGroups?)columns.Snow)?.Fill(row[columns.SnowStart..], place);
        if (wind is not null || seismic is not null)
            (row[^2], row[^1]) = (wind ?? default, seismic ?? default);
    }
}

/// <summary>The frame at one time: in service, or just before or after a stressing.</summary>
/// <param name="fc">The concrete's strength at that time.</param>
/// <param name="extent">The concrete that stands by then.</param>
public sealed class Condition(
    string name,
    Phase phase,
    double fc,
    IReadOnlyList<MemberGeometry> members,
    Extent extent,
    Response dead,
    Prestress prestress,
    VariableLoads variable
)
{
    private readonly MemberActions?[] tables = new MemberActions?[members.Count];
    private readonly LoadEffects?[] supports = new LoadEffects?[members.Count + 1];

    public string Name => name;

    public Phase Phase => phase;

    public double Fc => fc;

    public IReadOnlyList<MemberGeometry> Members => members;

    public Extent Extent => extent;

    public Response Dead => dead;

    public Prestress Prestress => prestress;

    public VariableLoads Variable => variable;

    public MemberActions In(int member) => tables[member] ??= new FrameMemberActions(this, member, variable);

    public Station At(int member, Place place) => In(member).At(place);

    public LoadEffects AtSupport(int support) => supports[support] ??= EffectsAt(support);

    public Condition With(VariableLoads other) => other == variable ? this : new(name, phase, fc, members, extent, dead, prestress, other);

    internal Condition With(Prestress other) => new(name, phase, fc, members, extent, dead, other, variable);

    private LoadEffects EffectsAt(int support)
    {
        var columns = variable.Columns(load => load.At(support));
        var row = new Effect[columns.Width];
        (row[0], row[1]) = (dead.At(support), prestress.Secondary.At(support));
        VariableLoads.Fill(columns, row, default, variable.Wind?.At(support), variable.Seismic?.At(support));
        return new(columns, row, 0, default);
    }
}
