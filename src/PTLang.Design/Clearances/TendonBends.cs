using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Clearances;

/// <summary>
/// Whether a tendon can be bent as its profile asks. The codes leave the radius to the system, so these are the usual ones.
/// </summary>
internal static class TendonBends
{
    /// <summary>In strand diameters: 2 m for half an inch, and 2.5 m for 15.7 mm.</summary>
    private const double SingleStrand = 160;

    /// <summary>A kink stands for a short curve, which cuts its corner. It may lose this share of the depth.</summary>
    private const double CutCorner = 0.05;

    /// <summary>The share of a member that a reverse curve takes by default.</summary>
    private const double UsualCurve = 0.1;

    public static bool Bends(TendonPath path) => Curves(path.Elevation).Any() || Kinks(path).Any();

    public static bool Allow(Tendon tendon, Piecewise elevation) => Curves(elevation).All(curve => curve.Radius >= LeastRadius(tendon));

    public static IEnumerable<Check> Checks(CheckContext frame)
    {
        foreach (var (index, tendon) in frame.Analysis.Tendons.Index())
        {
            var (site, path) = (Site.Tendon(index), tendon.Path);
            string Where(double distance) => Site.Member(path.Locate(distance, Side.Right).Member).PhraseIn(frame.Frame);

            // In a plate, strands also bend to their anchors at openings.
            var curves =
                from length in frame.Analysis.Lengths
                where length.Tendon == index
                from curve in Curves(length.Stressed.Path.Elevation)
                select Eased(frame, length.Stressed.Path, curve);
            var tightest = curves.DefaultIfEmpty().MinBy(one => Math.Round(one.Radius, 3));
            if (tightest.Radius > 0)
            {
                var check = frame.Rate(CheckKind.BendRadius, site, s =>
                    s.Require(Least(s, tendon.Tendon), s.Given(Sym.radius, tightest.Radius), Measure.Distance)
                );
                yield return frame.OrNotChecked(
                    check with { Note = Where(tightest.Distance) },
                    $"its radius {Where(tightest.Distance)} is {frame.Format(tightest.Radius, Measure.Distance)}, and usual systems need "
                        + $"{frame.Format(check.Rating!.Value.Demand, Measure.Distance)}; lengthen the curve, or use less drape"
                );
            }

            if (Kinks(path).DefaultIfEmpty().MaxBy(kink => Math.Round(kink.Angle, 9)) is not { Angle: > 0 } sharpest)
                continue;
            var depth = frame.Frame.Members[path.Locate(sharpest.Distance, Side.Right).Member].Section.Depth;
            var cut = frame.Rate(CheckKind.BendRadius, site, s =>
                s.Rate(
                    s.Let(Sym.cut, Least(s, tendon.Tendon) * Term.Power(s.Given(Sym.theta, sharpest.Angle), 2) / 8),
                    s.Let(Sym.cutMax, CutCorner * s.Given(Sym.h, depth)),
                    Measure.Size
                )
            );
            yield return frame.OrNotChecked(
                cut with { Note = $"the drape lost at a kink {Where(sharpest.Distance)}" },
                $"a real curve cuts the kink {Where(sharpest.Distance)} by {frame.Format(cut.Rating!.Value.Demand, Measure.Size)}; "
                    + "use a reversed profile"
            );
        }
    }

    private static Term Least(Sheet s, Tendon tendon) => s.Given(Sym.Rmin, LeastRadius(tendon), "usual for this tendon");

    // In a duct the strands press on each other: 3√F in metres, with F their breaking load in MN.
    private static double LeastRadius(Tendon tendon)
    {
        var inDuct = tendon.Strand.Duct is not null && tendon.Count is { } ducts ? tendon.Area * tendon.Strand.Fpu / ducts : 0;
        return Math.Max(SingleStrand * tendon.Strand.Diameter, 3 * Math.Sqrt(inDuct / (1000 * Units.Kilonewton)) * Units.Metre);
    }

    // A cantilever's tendon only has to fall to its anchor. Unless the file shortens its curve, it is placed as one parabola.
    private static Curve Eased(CheckContext frame, TendonPath path, Curve curve)
    {
        var index = path.Locate(curve.Distance, Side.Right).Member;
        var (member, height) = (frame.Frame.Members[index], path.HeightIn(index)!);
        if (!member.IsCantilever || curve.Length < UsualCurve * member.Length - Tolerance.Length)
            return curve;
        var (length, fall) = (height.To - height.From, Math.Abs(height.At(height.To) - height.At(height.From)));
        return curve with { Radius = Math.Max(curve.Radius, length * length / (2 * Math.Max(fall, Tolerance.Length))) };
    }

    private static IEnumerable<Curve> Curves(Piecewise elevation) =>
        from piece in elevation.Breaks.Pairs()
        let turn = Math.Abs(elevation.SlopeAt(piece.Second, Side.Left) - elevation.SlopeAt(piece.First))
        where turn > 1e-6
        select new Curve((piece.First + piece.Second) / 2, (piece.Second - piece.First) / turn, piece.Second - piece.First);

    private static IEnumerable<(double Distance, double Angle)> Kinks(TendonPath path) =>
        path
            .Elevation.Breaks.Select(x => (Distance: x, Angle: Math.Abs(path.Elevation.SlopeAt(x) - path.Elevation.SlopeAt(x, Side.Left))))
            .Where(kink => kink.Angle > 1e-6)
            .Where(kink => !path.Gaps.Any(gap => Tolerance.Same(gap.From, kink.Distance) || Tolerance.Same(gap.To, kink.Distance)));

    private readonly record struct Curve(double Distance, double Radius, double Length);
}
