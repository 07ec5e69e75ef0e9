using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Plots;

internal sealed class ResultDiagrams(DistanceAxis xAxis)
{
    private FrameDesign Design => xAxis.View.Design;

    public Diagram Moment()
    {
        var strength = xAxis.View.Label(Sym.phiMn);
        var (most, least) = Envelope(xAxis.View.Label(Sym.Mu), point => point.DesignMoment(1), point => point.DesignMoment(-1));
        var sagging = xAxis.Along($"{strength} sagging", "capacity", point => point.Strength.CapacityPositive, clear: true, strength);
        var hogging = xAxis.Along($"{strength} hogging", "capacity", point => point.Strength.CapacityNegative, clear: true, strength);
        return new("moment", "Factored moment", Measure.Moment, [most, least, sagging, hogging])
        {
            Downward = true,
            Shades = [(most, least)],
            Marks = MomentMarks(point => point.DesignMoment(1), point => point.DesignMoment(-1)),
            Concerns = check => check.Kind == CheckKind.Flexure,
        };
    }

    public Diagram ServiceMoment()
    {
        static double Most(PointResults point) => point.Moment.ServiceMax - point.Moment.Secondary;
        static double Least(PointResults point) => point.Moment.ServiceMin - point.Moment.Secondary;
        var (most, least) = Envelope("all loads", point => Most(point), point => Least(point));
        var dead = xAxis.Along("dead", "second", point => point.Moment.Dead);
        return new("service-moment", "Service moment", Measure.Moment, [most, least, dead])
        {
            Downward = true,
            Shades = [(most, least)],
            Marks = MomentMarks(Most, Least),
        };
    }

    public Diagram Prestress()
    {
        var balanced = xAxis.Along("balanced", "main", point => point.Station.Balanced);
        var primary = xAxis.Along("primary", "second", point => point.Station.Primary);
        var secondary = xAxis.Along("secondary", "third", point => point.Moment.Secondary);
        var over =
            from point in xAxis.BesideSupports(point => point.Station.Balanced, 1)
            where point.Station.Force > 0
            select LabelAt(point, point.Station.Balanced) with { Text = OverForce(point) };
        return new("prestress", "Prestress moment", Measure.Moment, [balanced, primary, secondary])
        {
            Downward = true,
            Shades = [(balanced, null)],
            Marks = Ranked(over.Concat(Peaks(point => point.Station.Balanced, -1))),
        };
    }

    public Diagram Shear()
    {
        // The side that governs is the design shear, which includes any redistribution.
        static double Side(PointResults point, int sign) =>
            (point.Shear.FactoredMax + point.Shear.FactoredMin >= 0 ? 1 : -1) == sign ? sign * point.Strength.Vu
            : sign > 0 ? point.Shear.FactoredMax
            : point.Shear.FactoredMin;
        var (most, least) = Envelope(xAxis.View.Label(Sym.Vu), point => Side(point, 1), point => Side(point, -1), clear: true);
        var strength = xAxis.View.Label(Sym.phiVn);
        var capacity = xAxis.Along(strength, "capacity", at => at.ChecksShear ? at.Strength.ShearCapacity : null, clear: true);
        return new("shear", "Factored shear", Measure.Force, [most, least, capacity, capacity with { Sign = -1 }])
        {
            Shades = [(most, least)],
            Marks = Ranked(Peaks(point => Side(point, 1), 1).Concat(Peaks(point => Side(point, -1), -1))),
            Concerns = check => check.Kind == CheckKind.Shear || check.Kind == CheckKind.ShearSection,
        };
    }

    public Diagram Stress(Face face)
    {
        // Reinforced concrete is not held to these limits.
        double? Most(PointResults point) => point.Station.Force > 0 ? point.StressEnvelope.MaxAt(face) : null;
        double? Least(PointResults point) => point.Station.Force > 0 ? point.StressEnvelope.MinAt(face) : null;
        double? Transfer(PointResults point) => point.Station.Force > 0 ? point.TransferStressAt(face) : null;
        var (most, least) = Envelope("service", Most, Least, clear: true);
        var (service, transfer) = (Design.LimitsIn(Design.Analysis.Service), Design.LimitsIn(Design.Analysis.Transfer));
        var staged = xAxis.View.Stages.Count > 0;
        var diagram = new Diagram($"stress-{face.Name()}", face is Face.Top ? "Top stress" : "Bottom stress", Measure.Stress, [most, least])
        {
            Shades = [(most, least)],
            Marks = Highest(Most, 1).Where((mark, rank) => rank == 0 || mark.Value > -1).Concat(Highest(Least, -1).Take(1)),
            Limits = [new("service limit", service.Tension, Always: true), new("service limit", service.Compression)],
            Concerns = check => check.Face == face && check.Rating?.Measure == Measure.Stress && (!staged || check.Stage is null),
        };
        // Each stage has a diagram of its own.
        if (staged)
            return diagram;
        static LimitLine AtTransfer(double limit) => new("transfer limit", limit, Style: "limit second");
        return diagram with
        {
            Series = [most, least, xAxis.Along("transfer", "second", Transfer, clear: true)],
            Marks = diagram.Marks.Concat(Highest(Transfer, 1, "second").Take(1)),
            Limits = [.. diagram.Limits, AtTransfer(transfer.Tension), AtTransfer(transfer.Compression)],
        };
    }

    public Diagram Stage(StripActions stage)
    {
        var top = Envelope("top", at => at.StressIn(stage)?.TopMax, at => at.StressIn(stage)?.TopMin, clear: true);
        var bottom = Envelope("bottom", at => at.StressIn(stage)?.BottomMax, at => at.StressIn(stage)?.BottomMin, clear: true, "second");
        return new("stage", $"Stress at {stage.Name}", Measure.Stress, [top.Most, top.Least, bottom.Most, bottom.Least])
        {
            Shades = [top, bottom],
            Marks = Highest(point => point.StressIn(stage)?.TopMax, 1)
                .Take(1)
                .Concat(Highest(point => point.StressIn(stage)?.BottomMax, 1, "second").Take(1))
                .Concat(Highest(point => point.StressIn(stage)?.TopMin, -1).Take(1))
                .Concat(Highest(point => point.StressIn(stage)?.BottomMin, -1, "second").Take(1)),
            Limits = [new("limit", Design.LimitsIn(stage).Tension, Always: true), new("limit", Design.LimitsIn(stage).Compression)],
            Concerns = check => check.Stage == stage.Name,
        };
    }

    public Diagram Deflection()
    {
        var (most, least) = Envelope("long-term", point => point.Downward.LongTerm, point => point.Upward.LongTerm);
        var limits = Design
            .Governing.Where(check => check.Kind == CheckKind.TotalDeflection && check.Rating is not null)
            .ToDictionary(check => check.Site.Index, check => check.Rating?.Capacity);
        var live = xAxis.Along("live", "second", point => point.Downward.Live);
        var limit = xAxis.Along("long-term limit", "capacity", point => limits.GetValueOrDefault(point.Member), clear: true);
        return new("deflection", "Deflection", Measure.Deflection, [most, least, live, limit])
        {
            Downward = true,
            Shades = [(most, least)],
            Marks = Ranked(Peaks(point => point.Downward.LongTerm, 1).Concat(Peaks(point => point.Upward.LongTerm, -1)))
                .Concat(Highest(point => point.Downward.Live, 1, "second").Where(mark => mark.Value > 0).Take(1)),
            Concerns = check => check.Kind == CheckKind.TotalDeflection || check.Kind == CheckKind.LiveDeflection,
        };
    }

    public Diagram Steel()
    {
        static double? Top(PointResults at) => at.Strength.AsTop is { } area ? Math.Max(area, at.Strength.MinimumTop) : null;
        static double? Bottom(PointResults at) => at.Strength.AsBottom is { } area ? Math.Max(area, at.Strength.MinimumBottom) : null;
        Series[] Both(string key, string style, Func<PointResults, double?> top, Func<PointResults, double?> bottom) =>
            [xAxis.Along($"top {key}", style, top, true, key), xAxis.Along($"bottom {key}", style, bottom, true, key) with { Sign = -1 }];
        var needed = Both("needed", "main", Top, Bottom);
        var provided = Both("provided", "second", point => point.Strength.ProvidedTop, point => point.Strength.ProvidedBottom);
        var atFaces = AtFaces(point => Top(point) ?? 0).ToList();
        // A peak within a member gets a label only if no support nearby already has as much.
        bool Stands(ValueLabel peak, ValueLabel face) =>
            peak.Value > 1.05 * face.Value
            || Math.Abs(peak.Distance - face.Distance) > xAxis.View.Results.MemberAt(peak.Distance).Length / 3;
        var within = Peaks(Top, 1).Where(peak => atFaces.TrueForAll(face => Stands(peak, face)));
        return new("steel", "Bars, top above and bottom below", Measure.Area, [.. needed, .. provided])
        {
            Unsigned = true,
            Shades = [(needed[0], null), (needed[1], null)],
            Marks = Ranked([.. atFaces, .. within, .. Peaks(point => -Bottom(point), -1)]),
            Concerns = check => check.Kind == CheckKind.Flexure || check.Kind == CheckKind.MinimumSteel,
        };
    }

    /// <summary>The limiting zones with and without tension, around the tendons and their pressure line.</summary>
    public Diagram Zone()
    {
        // Where the limits cross there is no zone, so nothing is shaded.
        (Series, Series?) Between(Func<PointResults, double?> upper, Func<PointResults, double?> lower) =>
            (xAxis.Along("", "third", upper, true), xAxis.Along("", "third", at => lower(at) > upper(at) ? upper(at) : lower(at), true));
        var marks =
            from point in xAxis
                .Members.Where(member => !member.Geometry.Member.IsCantilever)
                .Select(member => member.Least(point => point.Zone?.PressureLine))
                .Concat(xAxis.BesideSupports(point => point.Zone?.PressureLine ?? 0, 1))
            where point?.Zone is not null
            let height = point.Zone!.PressureLine
            select new ValueLabel(xAxis.DistanceOf(point), height, height >= point.Station.Section.Centroid ? 1 : -1, "second");
        Series[] lines =
        [
            xAxis.Along("top", "outline", point => point.Station.Section.Top, key: "concrete"),
            xAxis.Along("bottom", "outline", point => point.Station.Section.Bottom, key: "concrete"),
            xAxis.Along("upper limit", "capacity zone", point => point.Zone?.Upper, clear: true, "limits"),
            xAxis.Along("lower limit", "capacity zone", point => point.Zone?.Lower, clear: true, "limits"),
            xAxis.Along("upper limit, no tension", "capacity zone third", point => point.Zone?.UpperNoTension, clear: true, "no tension"),
            xAxis.Along("lower limit, no tension", "capacity zone third", point => point.Zone?.LowerNoTension, clear: true, "no tension"),
            xAxis.Along("tendons", "main", point => point.Station.TendonHeight),
            xAxis.Along("pressure line", "second", point => point.Zone?.PressureLine),
        ];
        return new("zone", "Limiting zone, height", Measure.Size, lines)
        {
            Reach = 0.15,
            Shades =
            [
                Between(point => point.Zone?.Upper, point => point.Zone?.Lower),
                Between(point => point.Zone?.UpperNoTension, point => point.Zone?.LowerNoTension),
            ],
            Marks = marks,
        };
    }

    // The largest first, and none that is a mere trace beside it.
    private static IEnumerable<ValueLabel> Ranked(IEnumerable<ValueLabel> marks)
    {
        var sorted = marks.OrderByDescending(mark => Math.Abs(mark.Value)).ToList();
        foreach (var mark in sorted.Where(mark => Math.Abs(mark.Value) > Math.Max(1e-6, 0.03 * Math.Abs(sorted[0].Value))))
            yield return mark;
    }

    private string OverForce(PointResults point)
    {
        var unit = Measure.Distance.In(xAxis.View.Units);
        return $"{Figures.Fixed(point.Station.Balanced / point.Station.Force / unit.Size, 3)} {unit.Symbol} × P";
    }

    private (Series Most, Series Least) Envelope(
        string name,
        Func<PointResults, double?> most,
        Func<PointResults, double?> least,
        bool clear = false,
        string style = "main"
    ) => (xAxis.Along($"{name} max", style, most, clear, name), xAxis.Along($"{name} min", style, least, clear, name));

    private IEnumerable<ValueLabel> MomentMarks(Func<PointResults, double> most, Func<PointResults, double> least) =>
        Ranked(AtFaces(point => Math.Min(0, least(point))).Concat(Peaks(point => most(point), 1)));

    private IEnumerable<ValueLabel> AtFaces(Func<PointResults, double> value) =>
        xAxis.BesideSupports(value).Select(point => LabelAt(point, value(point)));

    private ValueLabel LabelAt(PointResults point, double value) => new(xAxis.DistanceOf(point), value, Math.Sign(value));

    /// <summary>Each member's extreme toward a sign, the furthest first.</summary>
    private IEnumerable<ValueLabel> Highest(Func<PointResults, double?> value, int sign, string style = "main") =>
        xAxis
            .Members.Select(member => member.Greatest(point => sign * value(point)))
            .OfType<PointResults>()
            .Select(point => new ValueLabel(xAxis.DistanceOf(point), value(point)!.Value, sign, style))
            .OrderByDescending(mark => sign * mark.Value);

    private IEnumerable<ValueLabel> Peaks(Func<PointResults, double?> value, int sign) =>
        Highest(value, sign).Where(mark => sign * mark.Value > 0);
}
