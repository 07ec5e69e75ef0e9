using PTLang.Design.Panels;
using PTLang.Design.Punching;
using PTLang.Design.Shortening;
using PTLang.Design.Workings;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Views;

/// <summary>One named value of a point or a support.</summary>
/// <param name="Group">The JSON object that holds it.</param>
/// <param name="Name">Its JSON field. Scripts rely on both.</param>
/// <param name="Head">Its column's head in a table of that group.</param>
internal sealed record ResultField<T>(string Group, string Name, string Head, Measure Measure, Func<T, double?> Value)
{
    /// <summary>Whether JSON and the tables leave it out where it has no value, as for a load that the frame lacks.</summary>
    public bool Optional { get; init; }

    /// <summary>The code's symbol, which stands before <see cref="Head"/>.</summary>
    public Symbol? Symbol { get; init; }

    public ResultField<T> In(FrameView view) => Symbol is null ? this : this with { Head = $"{view.Label(Symbol)} {Head}".TrimEnd() };
}

/// <summary>The values that JSON and the tables give, each named once.</summary>
internal static class ResultFields
{
    public static IReadOnlyList<ResultField<PointResults>> OfPoint { get; } =
    [
        .. Loads<PointResults>("moment", Measure.Moment, point => point.Moment),
        new("moment", "primary", "Primary", Measure.Moment, point => point.Station.Primary),
        new("moment", "balanced", "Balanced", Measure.Moment, point => point.Station.Balanced),
        .. Loads<PointResults>("shear", Measure.Force, point => point.Shear),
        new("tendon", "force", "Force P", Measure.Force, point => point.Station.Force),
        new("tendon", "height", "Height", Measure.Size, point => point.Station.TendonHeight),
        new("tendon", "eccentricity", "e", Measure.Size, point => point.Station.Section.Centroid - point.Station.TendonHeight),
        new("tendon", "precompression", "P/A", Measure.Stress, point => point.Precompression),
        new("stress", "topMax", "Top max", Measure.Stress, point => point.Stress.TopMax),
        new("stress", "topMin", "Top min", Measure.Stress, point => point.Stress.TopMin),
        new("stress", "bottomMax", "Bottom max", Measure.Stress, point => point.Stress.BottomMax),
        new("stress", "bottomMin", "Bottom min", Measure.Stress, point => point.Stress.BottomMin),
        new("stress", "topDead", "Top, no live", Measure.Stress, point => point.Station.StressAt(Face.Top)),
        new("stress", "bottomDead", "Bottom, no live", Measure.Stress, point => point.Station.StressAt(Face.Bottom)),
        new("stress", "transferTop", "Transfer top", Measure.Stress, point => point.TransferStressAt(Face.Top)),
        new("stress", "transferBottom", "Transfer bottom", Measure.Stress, point => point.TransferStressAt(Face.Bottom)),
        new("deflection", "dead", "Dead", Measure.Deflection, point => point.Deflection.Dead),
        new("deflection", "balanced", "Prestress", Measure.Deflection, point => point.Deflection.Secondary),
        new("deflection", "liveMax", "Live max", Measure.Deflection, point => point.Deflection.LiveMax),
        new("deflection", "liveMin", "Live min", Measure.Deflection, point => point.Deflection.LiveMin),
        new("deflection", "crackedLiveMax", "Cracked live max", Measure.Deflection, point => point.Downward.Live),
        new("deflection", "crackedLiveMin", "Cracked live min", Measure.Deflection, point => point.Upward.Live),
        new("deflection", "longTermMax", "Long-term max", Measure.Deflection, point => point.Downward.LongTerm),
        new("deflection", "longTermMin", "Long-term min", Measure.Deflection, point => point.Upward.LongTerm),
        new("strength", "muMax", "max", Measure.Moment, point => point.DesignMoment(1)) { Symbol = Sym.Mu },
        new("strength", "muMin", "min", Measure.Moment, point => point.DesignMoment(-1)) { Symbol = Sym.Mu },
        new("strength", "capacityPositive", "sagging", Measure.Moment, point => point.Strength.CapacityPositive) { Symbol = Sym.phiMn },
        new("strength", "capacityNegative", "hogging", Measure.Moment, point => point.Strength.CapacityNegative) { Symbol = Sym.phiMn },
        new("strength", "fpsPositive", "sagging", Measure.SteelStress, point => point.Strength.FpsPositive) { Symbol = Sym.fps },
        new("strength", "fpsNegative", "hogging", Measure.SteelStress, point => point.Strength.FpsNegative) { Symbol = Sym.fps },
        new("strength", "asTop", "Top strength", Measure.Area, point => point.Strength.AsTop),
        new("strength", "asBottom", "Bottom strength", Measure.Area, point => point.Strength.AsBottom),
        new("strength", "minimumTop", "Top minimum", Measure.Area, point => point.Strength.MinimumTop),
        new("strength", "minimumBottom", "Bottom minimum", Measure.Area, point => point.Strength.MinimumBottom),
        new("strength", "providedTop", "Top provided", Measure.Area, point => point.Strength.ProvidedTop),
        new("strength", "providedBottom", "Bottom provided", Measure.Area, point => point.Strength.ProvidedBottom),
        new("strength", "vu", "", Measure.Force, point => point.Strength.Vu) { Symbol = Sym.Vu },
        new("strength", "vc", "", Measure.Force, point => point.Station.Force > 0 ? point.Strength.Vc : null) { Symbol = Sym.Vc },
        new("strength", "shearCapacity", "", Measure.Force, point => point.Station.Force > 0 ? point.Strength.ShearCapacity : null)
        {
            Symbol = Sym.phiVn,
        },
        new("zone", "upper", "Upper limit", Measure.Size, point => point.Zone?.Upper),
        new("zone", "lower", "Lower limit", Measure.Size, point => point.Zone?.Lower),
        new("zone", "pressureLine", "Pressure line", Measure.Size, point => point.Zone?.PressureLine),
        new("zone", "upperNoTension", "Upper, no tension", Measure.Size, point => point.Zone?.UpperNoTension),
        new("zone", "lowerNoTension", "Lower, no tension", Measure.Size, point => point.Zone?.LowerNoTension),
    ];

    public static IReadOnlyList<ResultField<SupportResults>> OfSupport { get; } =
    [
        .. AtSupport<SupportResults>("reaction", Measure.Force, support => support.Reaction),
        .. AtSupport<SupportResults>("moment", Measure.Moment, support => support.Moment),
        .. AtSupport<SupportResults>("columnBelow", Measure.Moment, support => support.Below),
        .. AtSupport<SupportResults>("columnAbove", Measure.Moment, support => support.Above),
        new("stiffness", "below", "Kc below", Measure.Stiffness, support => support.Stiffness.Below.Near),
        new("stiffness", "above", "Kc above", Measure.Stiffness, support => support.Stiffness.Above.Near),
        new("stiffness", "columns", "ΣKc", Measure.Stiffness, support => support.Stiffness.Columns),
        new("stiffness", "torsion", "Kt", Measure.Stiffness, support => support.Stiffness.Torsion) { Optional = true },
        new("stiffness", "equivalent", "Kec", Measure.Stiffness, support => support.Stiffness.Equivalent),
    ];

    public static IReadOnlyList<ResultField<PunchingResult>> OfPunching { get; } =
    [
        new("punching", "d", "d", Measure.Size, section => section.Perimeter.Depth),
        new("punching", "perimeter", "", Measure.Size, section => section.Perimeter.Length) { Symbol = Sym.bo },
        new("punching", "jc", "Jc", Measure.Inertia, section => section.PolarMoment) { Optional = true },
        new("punching", "gammaV", "", Measure.Number, section => section.GammaV) { Symbol = Sym.gammaV },
        new("punching", "shear", "", Measure.Force, section => section.Shear) { Symbol = Sym.Vu },
        new("punching", "moment", "Msc", Measure.Moment, section => section.Moment),
        new("punching", "stress", "", Measure.Stress, section => section.Stress) { Symbol = Sym.vu },
        new("punching", "allowable", "", Measure.Stress, section => section.Allowable) { Symbol = Sym.phivc },
        new("punching", "allowableWithStuds", "with studs", Measure.Stress, section => section.WithStuds)
        {
            Symbol = Sym.phivn,
            Optional = true,
        },
    ];

    public static IReadOnlyList<ResultField<FaceStresses>> OfStage { get; } =
    [
        new("stages", "topMax", "Top max", Measure.Stress, stress => stress.TopMax),
        new("stages", "topMin", "Top min", Measure.Stress, stress => stress.TopMin),
        new("stages", "bottomMax", "Bottom max", Measure.Stress, stress => stress.BottomMax),
        new("stages", "bottomMin", "Bottom min", Measure.Stress, stress => stress.BottomMin),
    ];

    /// <summary>The log gives the first four.</summary>
    public static IReadOnlyList<ResultField<TakeOff>> OfQuantities { get; } =
    [
        new("quantities", "strandWeight", "Strand", Measure.Weight, all => all.StrandWeight),
        new("quantities", "rebarWeight", "Bars", Measure.Weight, all => all.RebarWeight),
        new("quantities", "concreteVolume", "Concrete", Measure.Volume, all => all.ConcreteVolume),
        new("quantities", "cost", "Cost", Measure.Number, all => all.Cost),
        new("quantities", "anchors", "Anchors", Measure.Number, all => all.Anchors),
        new("quantities", "studs", "Studs", Measure.Number, all => all.Studs),
        new("quantities", "floorArea", "Floor area", Measure.FloorArea, all => all.FloorArea),
    ];

    public static IReadOnlyList<ResultField<Movement>> OfMovement { get; } =
    [
        new("shortening", "elastic", "Elastic", Measure.Deflection, movement => movement.Elastic),
        new("shortening", "creep", "Creep", Measure.Deflection, movement => movement.Creep),
        new("shortening", "shrinkage", "Shrinkage", Measure.Deflection, movement => movement.Shrinkage),
        new("shortening", "total", "Total", Measure.Deflection, movement => movement.Total),
    ];

    public static IReadOnlyList<ResultField<ColumnForces>> OfRestraint { get; } =
    [
        new("shortening", "top", "Below, top", Measure.Moment, forces => forces.Top),
        new("shortening", "foot", "Below, foot", Measure.Moment, forces => forces.Foot),
        new("shortening", "above", "Above", Measure.Moment, forces => forces.Above) { Optional = true },
        new("shortening", "shear", "Shear below", Measure.Force, forces => forces.Shear),
    ];

    public static IReadOnlyList<ResultField<Zone>> OfZone(PanelBalance balance) =>
        [
            new("zones", "xFrom", "x from", Measure.Distance, zone => zone.X.From),
            new("zones", "xTo", "x to", Measure.Distance, zone => zone.X.To),
            new("zones", "yFrom", "y from", Measure.Distance, zone => zone.Y.From),
            new("zones", "yTo", "y to", Measure.Distance, zone => zone.Y.To),
            new("zones", "liftX", "Lift of x tendons", Measure.AreaLoad, zone => zone.LiftX),
            new("zones", "liftY", "Lift of y tendons", Measure.AreaLoad, zone => zone.LiftY),
            new("zones", "net", "Load less lift", Measure.AreaLoad, zone => balance.NetOn(zone)),
        ];

    private static ResultField<T>[] Loads<T>(string group, Measure measure, Func<T, ActionResults?> of) =>
        [
            new(group, "selfWeight", "Self-weight", measure, place => of(place)?.SelfWeight),
            new(group, "dead", "Dead", measure, place => of(place)?.Dead),
            new(group, "liveMax", "Live max", measure, place => of(place)?.LiveMax),
            new(group, "liveMin", "Live min", measure, place => of(place)?.LiveMin),
            new(group, "roofLiveMax", "Roof max", measure, place => of(place)?.RoofLiveMax) { Optional = true },
            new(group, "roofLiveMin", "Roof min", measure, place => of(place)?.RoofLiveMin) { Optional = true },
            new(group, "snow", "Snow", measure, place => of(place)?.Snow) { Optional = true },
            new(group, "wind", "Wind ±", measure, place => of(place) is { } actions ? actions.Wind ?? 0 : null) { Optional = true },
            new(group, "seismic", "Seismic ±", measure, place => of(place)?.Seismic) { Optional = true },
            new(group, "secondary", "Secondary", measure, place => of(place)?.Secondary),
        ];

    public static IEnumerable<ResultField<T>> AtSupport<T>(string group, Measure measure, Func<T, ActionResults?> of) =>
        Loads(group, measure, of)
            .Append(new(group, "factoredMax", "Factored max", measure, support => of(support)?.FactoredMax))
            .Append(new(group, "factoredMin", "Factored min", measure, support => of(support)?.FactoredMin))
            .Select(field => field with { Optional = true });
}
