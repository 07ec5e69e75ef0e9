using PTLang.Design.Assumptions;
using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Flexure;
using PTLang.Design.Results;
using PTLang.Design.Room;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Stressing;
using PTLang.Engine.Conditions;
using PTLang.Engine.Sections;

namespace PTLang.Design.Codes;

/// <summary>The last steps of a design, which are the same under every code.</summary>
internal static class Designs
{
    /// <summary>Of designs with different redistribution, the one with the fewest failures, and then the least bars.</summary>
    public static FrameDesign Lightest(IReadOnlyList<FrameDesign> trials) =>
        trials is [var only]
            ? only
            : trials.OrderBy(design => design.Failures.Count()).ThenBy(design => Math.Round(design.Quantities.RebarWeight, 3)).First();

    /// <summary>A code's own checks, with those of what the analysis assumes, and an account of every limit state that is left.</summary>
    public static CoverageAudit Audit(DesignFrame frame, FlexureChecks flexure, BarLayout layout, Reinforcement steel, Check[] checks) =>
        CoverageAudit.Of(
            frame,
            flexure,
            steel,
            [
                .. DeepBeams.Mark(frame, flexure.Main, checks),
                .. Nonprestressed(frame),
                .. HoldingDown.Checks(frame, flexure.Main),
                .. StatedLoads.Checks(frame),
                .. StatedMaterials.Checks(frame),
                .. TendonLaps.Checks(frame),
                .. StatedStirrups.Checks(frame),
                .. StatedLosses.Checks(frame),
                .. ElasticRestraint.Checks(frame, checks),
                .. Bearings.Checks(frame, flexure, layout),
                .. JointShear.Checks(frame, flexure.Main),
                .. CompressionTies.Checks(frame, flexure, layout, steel.Stirrups),
                .. StrandAreas.Checks(frame),
                .. TendonBends.Checks(frame),
                .. TendonsPastOpenings.Checks(frame),
            ]
        );

    /// <param name="least">The needs that hold whatever the strength.</param>
    public static StrengthValues StrengthAt(
        DesignFrame frame,
        Station station,
        FlexureChecks flexure,
        List<BarNeed> least,
        BarLayout layout,
        BeamShear shear
    )
    {
        var (main, distance) = (flexure.Main, frame.Detailing.DistanceOf(station));
        var (sagging, hogging) = (
            flexure.ResistanceOf(main, station, Face.Bottom, layout),
            flexure.ResistanceOf(main, station, Face.Top, layout)
        );
        var (top, bottom) = flexure.AreasAt(main, station);
        var (vu, vc, capacity) = shear.At(station);
        double Least(Face face) =>
            least
                .Where(need => need.Face == face && need.Rule!.Kind == CheckKind.MinimumSteel)
                .Where(need => distance >= need.From - BarLayout.Rounding && distance <= need.To + BarLayout.Rounding)
                .Select(need => need.Area)
                .DefaultIfEmpty()
                .Max();
        return new(
            main.DesignMomentAt(station, 1),
            main.DesignMomentAt(station, -1),
            sagging.Fps,
            hogging.Fps,
            top,
            bottom,
            Least(Face.Top),
            Least(Face.Bottom),
            layout.At(station, Face.Top).Area,
            layout.At(station, Face.Bottom).Area,
            Math.Max(0, sagging.Design),
            -Math.Max(0, hogging.Design),
            vu,
            vc,
            capacity
        );
    }

    private static IEnumerable<Check> Nonprestressed(DesignFrame frame) =>
        frame
            .Service.Where(scan => scan.Stations.Any(station => station.Force <= 0))
            .Select(scan =>
                frame.NotChecked(
                    CheckKind.Nonprestressed,
                    Site.Member(scan.Member),
                    "where no tendon passes, only flexure, the section's limit in shear, punching and deflection are checked"
                )
            );
}
