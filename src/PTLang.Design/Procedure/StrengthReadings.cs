using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Results;
using PTLang.Design.Shear;
using PTLang.Design.Steel;

namespace PTLang.Design.Procedure;

/// <summary>Reads the strength of a finished design at any station, for tables and diagrams.</summary>
internal static class StrengthReadings
{
    /// <param name="least">The needs of the clauses, among which are the minima.</param>
    public static StrengthValues At(
        CheckContext frame,
        Station station,
        FlexureChecks flexure,
        IReadOnlyList<BarNeed> least,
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
        double Least(Face face) => Math.Max(LeastIn(face, null), LeastIn(face, SlabStrip.Column) + LeastIn(face, SlabStrip.Middle));
        double LeastIn(Face face, SlabStrip? strip) =>
            least
                .Where(need => need.Face == face && need.Strip == strip && need.Rule?.Kind == CheckKind.MinimumSteel)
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
}
