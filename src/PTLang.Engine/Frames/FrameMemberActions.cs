using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Frames;

/// <summary>A member's table, filled from the frame solver's curves.</summary>
internal sealed class FrameMemberActions : MemberActions
{
    private readonly MemberPrestress prestress;
    private readonly MemberEffect dead, secondary;
    private readonly MemberEffect? wind, seismic;

    public FrameMemberActions(Condition condition, int member, VariableLoads loads)
        : base(condition, condition.Members[member], loads.Columns(load => load.In(member)))
    {
        (prestress, dead) = (condition.Prestress.Members[member], condition.Dead.On(member));
        (secondary, wind, seismic) = (condition.Prestress.Secondary.On(member), loads.Wind?.On(member), loads.Seismic?.On(member));
    }

    internal override TendonAt[] TendonsAt(Place place) => prestress.At(place);

    private protected override (double Force, double Primary) Fill(Span<Effect> row, Place place)
    {
        (row[0], row[1]) = (dead.At(place), secondary.At(place));
        VariableLoads.Fill(Columns, row, place, wind?.At(place), seismic?.At(place));
        return (prestress.Force.At(place.X, place.Side), prestress.Primary.At(place.X, place.Side));
    }
}
