using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Frames.Patterns;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Frames;

/// <summary>
/// The loads other than dead load that can act in a condition. The lateral ones are reversible, and null if there are none.
/// </summary>
public sealed record VariableLoads(VariableLoad Live, VariableLoad RoofLive, VariableLoad Snow, Response? Wind, Response? Seismic)
    : IVariableKinds
{
    public bool Has(LoadKind kind) =>
        kind switch
        {
            LoadKind.Live => Live.Exists,
            LoadKind.RoofLive => RoofLive.Exists,
            LoadKind.Snow => Snow.Exists,
            LoadKind.Wind => Wind is not null,
            _ => Seismic is not null,
        };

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

/// <summary>The frame at one time, with the solver's curves behind its actions.</summary>
public sealed class Condition(
    string name,
    Phase phase,
    double fc,
    IReadOnlyList<MemberGeometry> members,
    Extent extent,
    Response dead,
    Prestress prestress,
    VariableLoads variable
) : StripActions(name, phase, fc, members, extent)
{
    public Response Dead => dead;

    public Prestress Prestress => prestress;

    public override VariableLoads Variable => variable;

    /// <summary>How far creep has moved it from the state that the pour strips left, toward that of a frame cast in one.</summary>
    public double Crept { get; private init; }

    public Condition With(VariableLoads other) =>
        other == variable ? this : new(Name, Phase, Fc, Members, Extent, dead, prestress, other) { Crept = Crept };

    internal Condition As(string called, Response weight, Prestress tendons, double crept) =>
        new(called, Phase, Fc, Members, Extent, weight, tendons, variable) { Crept = crept };

    internal Condition With(Prestress other) => new(Name, Phase, Fc, Members, Extent, dead, other, variable);

    private protected override MemberActions TableOf(int member) => new FrameMemberActions(this, member, variable);

    private protected override LoadEffects EffectsAt(int support)
    {
        var columns = variable.Columns(load => load.At(support));
        var row = new Effect[columns.Width];
        (row[0], row[1]) = (dead.At(support), prestress.Secondary.At(support));
        VariableLoads.Fill(columns, row, default, variable.Wind?.At(support), variable.Seismic?.At(support));
        return new(columns, row, 0, default);
    }
}
