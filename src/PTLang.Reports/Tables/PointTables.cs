using PTLang.Design.Results;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Reports.Tables;

/// <summary>The tables of results along the members.</summary>
/// <param name="allPoints">Every design point; otherwise the faces and each table's own peaks.</param>
internal sealed class PointTables(FrameView view, bool allPoints)
{
    private static readonly TableColumn[] Places = [new("Member"), new("x", Measure.Distance), new("At")];

    public Table Moments() =>
        Of(
            "moments",
            "Moments by load",
            [point => point.Moment.Dead + point.Moment.LiveMax],
            Fields(
                "moment.selfWeight",
                "moment.dead",
                "moment.liveMax",
                "moment.liveMin",
                "moment.roofLiveMax?",
                "moment.roofLiveMin?",
                "moment.snow?",
                "moment.wind?",
                "moment.seismic?",
                "moment.balanced"
            ),
            "Unfactored; sagging is positive. Dead load includes self-weight. x is from the member's left end."
        );

    public Table Prestress() =>
        Of(
            "prestress",
            "Prestress",
            [point => -point.Station.Balanced],
            [
                .. Fields(
                    "tendon.force",
                    "tendon.precompression",
                    "tendon.height",
                    "tendon.eccentricity",
                    "moment.primary",
                    "moment.secondary",
                    "moment.balanced"
                ),
                new(new("Balanced / P", Measure.Distance) { Decimals = 3 }, point =>
                    point.Station.Force > 0 ? point.Station.Balanced / point.Station.Force : null
                ),
            ],
            "Effective force of all tendons. Height is above the soffit, and e below the centroid. Primary = −P·e; balanced = primary + secondary."
        );

    public Table Zone() =>
        Of(
            "zone",
            "Limiting zone",
            [point => point.Zone?.PressureLine - point.Zone?.Upper, point => point.Zone?.Lower - point.Zone?.PressureLine],
            [
                .. Fields("tendon.height", "zone.pressureLine"),
                new(new("Line above tendons", Measure.Size), point => point.Zone?.PressureLine - point.Station.TendonHeight),
                .. Fields("zone.lower", "zone.upper", "zone.lowerNoTension", "zone.upperNoTension"),
            ],
            "Heights above the soffit. With the pressure line between the limits, both faces keep their allowed tension in service and at each stressing. "
                + "The line lies on the tendons where they are concordant."
        );

    public Table Stresses() =>
        Of(
            "stresses",
            "Concrete stresses",
            [point => point.StressEnvelope.TopMax, point => point.StressEnvelope.BottomMax],
            [
                .. Fields("stress.topMax", "stress.topMin", "stress.bottomMax", "stress.bottomMin"),
                .. view.Frame.Options.SkipLiveLoad ? [] : Fields("stress.topDead", "stress.bottomDead"),
                .. view.Stages.Count > 0 ? [] : Fields("stress.transferTop", "stress.transferBottom"),
            ],
            $"On the gross section; tension is positive. Service limits {Limits(view.Design.Analysis.Service)}"
                + (view.Stages.Count > 0 ? "." : $"; transfer limits {Limits(view.Design.Analysis.Transfer)}.")
        );

    public Table Stages()
    {
        var rows = view.Stages.SelectMany(stage =>
            view.Results.Members.SelectMany(member =>
                    Points(member, [point => point.StressIn(stage)?.TopMax, point => point.StressIn(stage)?.BottomMax], faces: false)
                )
                .Select(point => (Stage: stage, Point: point, Stress: point.StressIn(stage)))
                .Where(row => row.Stress is not null)
        );
        string[] heads = ["Top max", "Top min", "Bottom max", "Bottom min", "Tension limit", "Compression limit"];
        var table = Table.Of(
            "stages",
            "Stresses while stressing",
            rows,
            [new("Stage"), .. Places, .. heads.Select(head => new TableColumn(head, Measure.Stress))],
            row =>
                [
                    row.Stage.Name,
                    .. PlaceOf(row.Point),
                    row.Stress!.TopMax,
                    row.Stress.TopMin,
                    row.Stress.BottomMax,
                    row.Stress.BottomMin,
                    view.Design.LimitsIn(row.Stage).Tension,
                    view.Design.LimitsIn(row.Stage).Compression,
                ],
            row => MarkOf(row.Point)
        );
        return table with { Keys = 2, Note = "On the gross section; tension is positive." };
    }

    public Table Deflections() =>
        Of(
            "deflections",
            "Deflections",
            [point => Math.Max(point.Downward.LongTerm, -point.Upward.LongTerm)],
            Fields(
                "deflection.dead",
                "deflection.balanced",
                "deflection.liveMax",
                "deflection.liveMin",
                "deflection.crackedLiveMax",
                "deflection.crackedLiveMin",
                "deflection.longTermMax",
                "deflection.longTermMin"
            ),
            "Downward is positive. The first four are elastic, on the gross section. The long-term total includes cracking and creep."
        );

    public Table Flexure() =>
        Of(
            "flexure",
            "Moment strength",
            [point => point.DesignMoment(1)],
            Fields(
                "strength.muMax",
                "strength.capacityPositive",
                "strength.fpsPositive",
                "strength.muMin",
                "strength.capacityNegative",
                "strength.fpsNegative"
            ),
            view.InCodeSymbols("Mu is the factored envelope with the secondary moment")
                + (
                    view.Design.Redistribution > 0
                        ? $", after {view.Format(view.Design.Redistribution, Measure.Percent)} redistribution."
                        : "."
                )
                + view.InCodeSymbols(" φMn is with the bars provided.")
        );

    public Table Steel() =>
        Of(
            "steel",
            "Bonded steel",
            [point => point.DesignMoment(1), point => point.Strength.AsBottom is > 0 and var area ? area : null],
            Fields(
                "strength.asTop",
                "strength.minimumTop",
                "strength.providedTop",
                "strength.asBottom",
                "strength.minimumBottom",
                "strength.providedBottom"
            ),
            "The area needed for strength, the code's minimum, and the area of the bars. A blank means that no amount of steel is enough."
        );

    public Table Shears() =>
        Of(
            "shears",
            "Shear",
            [point => point.Strength.ShearCapacity > 0 ? point.Strength.Vu / point.Strength.ShearCapacity : null],
            Fields(
                "shear.dead",
                "shear.liveMax",
                "shear.liveMin",
                "shear.roofLiveMax?",
                "shear.roofLiveMin?",
                "shear.snow?",
                "shear.wind?",
                "shear.seismic?",
                "shear.secondary",
                "strength.vu",
                "strength.vc",
                "strength.shearCapacity"
            ),
            view.InCodeSymbols(
                "Shear is the slope of the moment diagram. Vu is the greatest factored size. Vc is for the concrete, and φVn "
                    + (view.Design.Steel.Stirrups.Count > 0 ? "includes the stirrups." : "is the design strength, with no stirrups.")
            )
        );

    // A question mark ends the path of a column that is left out when it is all zero.
    private static Value[] Fields(params string[] paths) =>
        [
            .. paths.Select(path =>
            {
                var field = ResultFields.Point(path.TrimEnd('?'));
                return new Value(new(field.Head, field.Measure) { Optional = path.EndsWith('?') }, field.Value);
            }),
        ];

    private static RowMark MarkOf(PointResults point) => point.BetweenFaces ? RowMark.None : RowMark.Muted;

    private string Limits(Condition condition)
    {
        var (tension, compression) = view.Design.LimitsIn(condition);
        return $"+{view.Format(tension, Measure.Stress)} and {view.Format(compression, Measure.Stress)}";
    }

    private Table Of(string id, string title, Func<PointResults, double?>[] peaks, Value[] values, string note)
    {
        var table = Table.Of(
            id,
            title,
            view.Results.Members.SelectMany(member => Points(member, peaks)),
            [.. Places, .. values.Select(value => value.Column)],
            point => [.. PlaceOf(point), .. values.Select(value => (Cell)value.At(point))],
            MarkOf
        );
        return table with { Keys = 1, Note = note };
    }

    private IEnumerable<PointResults> Points(MemberResults member, Func<PointResults, double?>[] peaks, bool faces = true) =>
        allPoints
            ? member.Points
            : (faces ? new[] { member.AtFace(Side.Left), member.AtFace(Side.Right) } : [])
                .Concat(peaks.Select(peak => Inside(member, peak, faces)).OfType<PointResults>())
                .DistinctBy(point => (Math.Round(point.X, 1), Math.Round(point.Station.Section.Inertia), point.Station.Tendons.Length))
                .OrderBy(point => (point.X, point.Place.Side));

    // Where a result is level, or greatest at a face, the faces' own rows say all.
    private static PointResults? Inside(MemberResults member, Func<PointResults, double?> result, bool faces)
    {
        var peak = member.Greatest(result);
        bool Matches(Side end) => result(member.AtFace(end)) + 1e-6 >= result(peak);
        return peak is not null && faces && (Matches(Side.Left) || Matches(Side.Right)) ? null : peak;
    }

    private Cell[] PlaceOf(PointResults point)
    {
        var member = view.Results.Members[point.Member];
        return [member.Name, point.X, Words(member, point)];
    }

    private string Words(MemberResults member, PointResults point)
    {
        foreach (var end in new[] { Side.Left, Side.Right })
        {
            var support = view.Frame.SupportAt(member.Index, end) is { } index ? view.Frame.Supports[index].Name : null;
            if (Tolerance.Same(point.X, end is Side.Left ? 0 : member.Length))
                return support ?? "tip";
            if (Tolerance.Same(point.X, member.Geometry.FaceAt(end)))
                return $"face of {support}";
        }

        return point switch
        {
            { TwoSided: true } => point.Place.Side is Side.Left ? "just left" : "just right",
            { Role: PointRole.Shear } => "h/2",
            { Role: PointRole.Extreme or null } => "peak",
            _ => "",
        };
    }

    private sealed record Value(TableColumn Column, Func<PointResults, double?> At);
}
