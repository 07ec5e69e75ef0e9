using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Plots;

/// <summary>What each diagram of results shows.</summary>
internal sealed class ResultDiagrams(DistanceAxis xAxis)
{
    private FrameDesign Design => xAxis.View.Design;

    public Diagram Moment()
    {
        var (demand, strength) = (xAxis.View.Label(Sym.Mu), xAxis.View.Label(Sym.phiMn));
        var (most, least) = Envelope(demand, Measure.Moment, point => point.DesignMoment(1), point => point.DesignMoment(-1));
        return new(
            "moment",
            "Factored moment",
            Measure.Moment,
            [
                most,
                least,
                xAxis.Along($"{strength} sagging", "capacity", Measure.Moment, point => point.Strength.CapacityPositive, clear: true) with
                {
                    Key = strength,
                },
                xAxis.Along($"{strength} hogging", "capacity", Measure.Moment, point => point.Strength.CapacityNegative, clear: true) with
                {
                    Key = strength,
                },
            ]
        )
        {
            Downward = true,
            Shades = [(most, least)],
            Marks = Ranked(AtFaces(point => Math.Min(0, point.DesignMoment(-1))).Concat(Peaks(point => point.DesignMoment(1), 1))),
            Concerns = check => check.Kind == CheckKind.Flexure,
        };
    }

    public Diagram ServiceMoment()
    {
        static double Loads(PointResults point, double service) => service - point.Moment.Secondary;
        var (most, least) = Envelope(
            "all loads",
            Measure.Moment,
            point => Loads(point, point.Moment.ServiceMax),
            point => Loads(point, point.Moment.ServiceMin)
        );
        return new(
            "service-moment",
            "Service moment",
            Measure.Moment,
            [most, least, xAxis.Along("dead", "second", Measure.Moment, point => point.Moment.Dead)]
        )
        {
            Downward = true,
            Shades = [(most, least)],
            Marks = Ranked(
                AtFaces(point => Math.Min(0, Loads(point, point.Moment.ServiceMin)))
                    .Concat(Peaks(point => Loads(point, point.Moment.ServiceMax), 1))
            ),
        };
    }

    public Diagram Prestress()
    {
        var balanced = xAxis.Along("balanced", "main", Measure.Moment, point => point.Station.Balanced);
        var over = xAxis
            .BesideSupports(point => point.Station.Balanced, 1)
            .Where(point => point.Station.Force > 0)
            .Select(point => new ValueLabel(
                xAxis.DistanceOf(point),
                point.Station.Balanced,
                Math.Sign(point.Station.Balanced),
                Text: OverForce(point)
            ));
        return new(
            "prestress",
            "Prestress moment",
            Measure.Moment,
            [
                balanced,
                xAxis.Along("primary", "second", Measure.Moment, point => point.Station.Primary),
                xAxis.Along("secondary", "third", Measure.Moment, point => point.Moment.Secondary),
            ]
        )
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
        var (most, least) = Envelope(xAxis.View.Label(Sym.Vu), Measure.Force, point => Side(point, 1), point => Side(point, -1), clear: true);
        var capacity = xAxis.Along(
            xAxis.View.Label(Sym.phiVn),
            "capacity",
            Measure.Force,
            point => point.Station.Force > 0 ? point.Strength.ShearCapacity : null,
            clear: true
        );
        return new("shear", "Factored shear", Measure.Force, [most, least, capacity, capacity with { Sign = -1 }])
        {
            Shades = [(most, least)],
            Marks = Ranked(Peaks(point => Side(point, 1), 1).Concat(Peaks(point => Side(point, -1), -1))),
            Concerns = check => check.Kind == CheckKind.Shear || check.Kind == CheckKind.ShearSection,
        };
    }

    public Diagram Stress(Face face)
    {
        var (most, least) = Envelope(
            "service",
            Measure.Stress,
            point => point.StressEnvelope.MaxAt(face),
            point => point.StressEnvelope.MinAt(face),
            clear: true
        );
        var (service, transfer) = (Design.LimitsIn(Design.Analysis.Service), Design.LimitsIn(Design.Analysis.Transfer));
        var staged = xAxis.View.Stages.Count > 0;
        var marks = Highest(point => point.StressEnvelope.MaxAt(face), 1)
            .Where((mark, rank) => rank == 0 || mark.Value > -1)
            .Concat(Highest(point => point.StressEnvelope.MinAt(face), -1).Take(1));
        return new(
            $"stress-{face.Name()}",
            face is Face.Top ? "Top stress" : "Bottom stress",
            Measure.Stress,
            staged
                ? [most, least]
                : [most, least, xAxis.Along("transfer", "second", Measure.Stress, point => point.TransferStressAt(face), clear: true)]
        )
        {
            Shades = [(most, least)],
            Marks = staged ? marks : marks.Concat(Highest(point => point.TransferStressAt(face), 1, "second").Take(1)),
            Limits =
            [
                new("service limit", service.Tension, Always: true),
                new("service limit", service.Compression),
                .. staged
                    ? []
                    : new[] { transfer.Tension, transfer.Compression }.Select(limit => new LimitLine(
                        "transfer limit",
                        limit,
                        Style: "limit second"
                    )),
            ],
            Concerns = check => check.Face == face && check.Rating?.Measure == Measure.Stress && (!staged || check.Stage is null),
        };
    }

    public Diagram Stage(Condition stage)
    {
        var (topMost, topLeast) = Envelope(
            "top",
            Measure.Stress,
            point => point.StressIn(stage)?.TopMax,
            point => point.StressIn(stage)?.TopMin,
            clear: true
        );
        var (lowMost, lowLeast) = Envelope(
            "bottom",
            Measure.Stress,
            point => point.StressIn(stage)?.BottomMax,
            point => point.StressIn(stage)?.BottomMin,
            true,
            "second"
        );
        return new("stage", $"Stress at {stage.Name}", Measure.Stress, [topMost, topLeast, lowMost, lowLeast])
        {
            Shades = [(topMost, topLeast), (lowMost, lowLeast)],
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
        var (most, least) = Envelope("long-term", Measure.Deflection, point => point.Downward.LongTerm, point => point.Upward.LongTerm);
        var limits = Design
            .Governing.Where(check => check.Kind == CheckKind.TotalDeflection && check.Rating is not null)
            .ToDictionary(check => check.Site.Index, check => check.Rating!.Value.Capacity);
        var limit = xAxis.Along(
            "long-term limit",
            "capacity",
            Measure.Deflection,
            point => limits.TryGetValue(point.Member, out var value) ? value : null,
            clear: true
        );
        return new(
            "deflection",
            "Deflection",
            Measure.Deflection,
            [most, least, xAxis.Along("live", "second", Measure.Deflection, point => point.Downward.Live), limit]
        )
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
        static double? Needed(double? strength, double minimum) => strength is { } area ? Math.Max(area, minimum) : null;
        Series Line(string label, string key, string style, int sign, Func<StrengthValues, double?> area) =>
            xAxis.Along(label, style, Measure.Area, point => area(point.Strength), clear: true) with
            {
                Key = key,
                Sign = sign,
            };
        var top = Line("top needed", "needed", "main", 1, at => Needed(at.AsTop, at.MinimumTop));
        var bottom = Line("bottom needed", "needed", "main", -1, at => Needed(at.AsBottom, at.MinimumBottom));
        var atFaces = AtFaces(point => Needed(point.Strength.AsTop, point.Strength.MinimumTop) ?? 0).ToList();

        // A peak within a member gets a label only if no support nearby already has as much.
        bool Stands(ValueLabel peak, ValueLabel face) =>
            peak.Value > 1.05 * face.Value
            || Math.Abs(peak.Distance - face.Distance) > xAxis.View.Results.MemberAt(peak.Distance).Length / 3;
        return new(
            "steel",
            "Bars, top above and bottom below",
            Measure.Area,
            [
                top,
                bottom,
                Line("top provided", "provided", "second", 1, at => at.ProvidedTop),
                Line("bottom provided", "provided", "second", -1, at => at.ProvidedBottom),
            ]
        )
        {
            Unsigned = true,
            Shades = [(top, null), (bottom, null)],
            Marks = Ranked(
                atFaces
                    .Concat(
                        Peaks(point => Needed(point.Strength.AsTop, point.Strength.MinimumTop), 1)
                            .Where(peak => atFaces.TrueForAll(face => Stands(peak, face)))
                    )
                    .Concat(Peaks(point => -Needed(point.Strength.AsBottom, point.Strength.MinimumBottom), -1))
            ),
            Concerns = check => check.Kind == CheckKind.Flexure || check.Kind == CheckKind.MinimumSteel,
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
        Measure measure,
        Func<PointResults, double?> most,
        Func<PointResults, double?> least,
        bool clear = false,
        string style = "main"
    ) =>
        (
            xAxis.Along($"{name} max", style, measure, most, clear) with
            {
                Key = name,
            },
            xAxis.Along($"{name} min", style, measure, least, clear) with
            {
                Key = name,
            }
        );

    private IEnumerable<ValueLabel> AtFaces(Func<PointResults, double> value) =>
        xAxis.BesideSupports(value).Select(point => new ValueLabel(xAxis.DistanceOf(point), value(point), Math.Sign(value(point))));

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
