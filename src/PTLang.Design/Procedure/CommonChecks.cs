using PTLang.Design.Assumptions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Sequence;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Stressing;

namespace PTLang.Design.Procedure;

/// <summary>The checks of what the analysis assumes, which are the same under every code.</summary>
internal static class CommonChecks
{
    /// <param name="checks">The code's own.</param>
    public static Check[] With(
        Check[] checks,
        CheckContext frame,
        FlexureChecks flexure,
        BarLayout layout,
        IReadOnlyList<StirrupZone> stirrups
    ) =>
        [
            .. DeepBeams.Mark(frame, flexure.Main, checks),
            .. Nonprestressed(frame),
            .. HoldingDown.Checks(frame, flexure.Main),
            .. ColumnLineBars.Checks(frame, checks, layout.Groups),
            .. StatedLoads.Checks(frame),
            .. StatedMaterials.Checks(frame),
            .. TendonLaps.Checks(frame),
            .. StatedStirrups.Checks(frame),
            .. StatedLosses.Checks(frame),
            .. Bearings.Checks(frame, flexure, layout),
            .. JointShear.Checks(frame, flexure.Main),
            .. CompressionTies.Checks(frame, flexure, layout, stirrups),
            .. Releases.Checks(frame, flexure.Cases),
            .. PartialStressing.Checks(frame),
            .. StrandAreas.Checks(frame),
            .. TendonBends.Checks(frame),
            .. TendonsPastOpenings.Checks(frame),
        ];

    private static IEnumerable<Check> Nonprestressed(CheckContext frame) =>
        frame
            .Service.Where(search => !search.Stations.All(frame.Reinforced.Covers))
            .Select(search =>
                frame.NotChecked(
                    CheckKind.Nonprestressed,
                    Site.Member(search.Member),
                    "where no tendon passes, this edition checks only flexure, the section's limit in shear, punching and deflection"
                )
            );
}
