using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Procedure;
using PTLang.Design.Punching;
using PTLang.Design.Punching.Drawn;
using PTLang.Design.Punching.Loads;

namespace PTLang.Design.Floors.Plates;

/// <summary>A place of a plate for which no strip designs steel. The nearest strip lends it its code, its covers and its records.</summary>
internal sealed class BareSlab
{
    private readonly PlanPoint at;
    private readonly StripPunching strip;
    private readonly (int Member, double X) abreast;
    private readonly List<(Rebar Bars, Cover Cover)> layers;

    public BareSlab(PlateResults plate, IReadOnlyList<StripDesign> strips, PlanPoint at)
    {
        (bool, double) Remoteness(int line)
        {
            var (member, x) = plate.Strips[line].Abreast(at);
            return (!plate.Strips[line].Path.Holds(at), plate.Strips[line].InFloor(member, x).DistanceTo(at));
        }

        int[] nearest =
        [
            .. Enumerable.Range(0, strips.Count).GroupBy(line => plate.Strips[line].Path.Axis).Select(way => way.MinBy(Remoteness)),
        ];
        Line = nearest.MinBy(line => (strips[line].Context.Frame.Concrete.Fc, Remoteness(line)));
        (this.at, strip, abreast) = (at, strips[Line].Punching, plate.Strips[Line].Abreast(at));
        layers =
        [
            .. from line in nearest
            let own = plate.Strips[line]
            select (own.Basis.Criteria.Rebar, own.Basis.Criteria.Covers[own.Abreast(at).Member]),
        ];
    }

    public int Line { get; }

    public PunchingRules Rules => strip.Rules;

    public CheckContext Frame => Rules.Frame;

    public Site Site => Site.Member(abreast.Member);

    /// <summary>In service, and then at each stage.</summary>
    public IEnumerable<StrengthCase> Cases => strip.Cases;

    /// <param name="stage">Null for service.</param>
    public StrengthCase CaseAt(LoadedStage? stage) => stage?.In(Cases) ?? Cases.First();

    /// <summary>The case with the greatest force, down or up.</summary>
    public static Combined Greatest(StrengthCase loads, LoadEffects actions) =>
        new[] { 1, -1 }.Select(sign => loads.Loads.Elastic.Worst(actions, Aim.AtShear(sign))).MaxBy(each => Math.Abs(each.Effect.Shear));

    /// <summary>From a face to midway between the usual bars of the two directions.</summary>
    public double InsetFrom(Face face)
    {
        var own = layers.ConvertAll(layer =>
        {
            var size = (face is Face.Top ? layer.Bars.Top : layer.Bars.Bottom).Diameter;
            return new TopLayer(layer.Cover.ToBar(face) + size / 2, size, IsBars: true);
        });
        return own[0].MeanInsetWith(own.Count > 1 ? own[1] : null);
    }

    /// <summary>To the bottom bars, or to the top ones too under a load that may lift.</summary>
    public double InsetUnder(LoadEffects load) =>
        Cases.First().Loads.Elastic.Most(load, Aim.AtShear(-1)) > 0
            ? Math.Max(InsetFrom(Face.Top), InsetFrom(Face.Bottom))
            : InsetFrom(Face.Bottom);

    /// <summary>Null where nothing of it stands in the slab.</summary>
    public PlateJoint? JointAt(JointPlace place) =>
        place.InSlab(Frame.Analysis.Plate!.Strip.Slab) is { } inSlab ? new(Frame.Basis, Frame.Analysis.Plate.Strip, place, inSlab) : null;

    /// <summary>The code's rules for a column there, without studs, prestress or bars.</summary>
    /// <param name="inset">To the steel that is in tension.</param>
    /// <param name="reason">Why no prestress counts.</param>
    public ColumnRules RulesAt(PlateJoint joint, StrengthCase loads, JointLoads actions, double inset, string reason)
    {
        var beside = loads.Searches[0].Condition.At(abreast.Member, new(abreast.X, abreast.X > 0 ? Side.Left : Side.Right));
        var slab = new SlabAtSupport(Frame.Basis, beside, new TopLayer(inset, 0, IsBars: true));
        return Rules.At(new(joint, slab, 0) { Site = Site, NoCredit = reason }, actions, strip.Bars);
    }

    /// <summary>A record that says what it is of, and where.</summary>
    public Check Placed(Check check, string what) =>
        check with { X = abreast.X, InPlan = at, Note = check.Note is null ? what : $"{what}: {check.Note}" };
}
