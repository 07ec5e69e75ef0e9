using PTLang.Design.Steel;
using PTLang.Design.Tendons.Placing;
using PTLang.Engine.Numerics;
using PTLang.Reports.Views;

namespace PTLang.Reports.Geometry;

/// <param name="Tendon">Its name; or the marks of the lengths that stand on this chair, where others of them lie at another height.</param>
/// <param name="Centroid">The steel's centroid above the form, which follows drops, caps and segments.</param>
/// <param name="Height">The underside of the tendons above the form, rounded to a size of chair.</param>
/// <param name="Elevation">Of the steel's centroid, above the frame's datum.</param>
internal sealed record Chair(string Tendon, int Member, double X, double Centroid, double Height, double Elevation);

internal static class Chairs
{
    public static double StepIn(UnitSystem units) => new PlacingSteps(units).Height;

    public static IEnumerable<Chair> Of(FrameView view) =>
        MarkedLength.Of(view).GroupBy(length => length.Length.Tendon).SelectMany(lengths => Of(view, [.. lengths]));

    /// <summary>Under all the lengths of one tendon.</summary>
    public static IEnumerable<Chair> Of(FrameView view, IReadOnlyList<MarkedLength> lengths) =>
        from chair in lengths.SelectMany(length => Under(view, length))
        group chair by (chair.Member, X: Math.Round(chair.X, 2)) into place
        orderby place.Key
        let levels = place.GroupBy(chair => Math.Round(chair.Centroid, 2)).ToList()
        from level in levels
        let elevation = level.First().Elevation
        let distance = view.Results.Members[place.Key.Member].Start + level.First().X
        let passing = lengths.Where(length => distance >= length.Path.From - 0.01 && distance <= length.Path.To + 0.01)
        select level.First() with
        {
            Tendon = levels.Count == 1 && passing.All(length => length.Passes(distance, elevation))
                ? lengths[0].Tendon.Name
                : string.Join(", ", level.Select(chair => chair.Tendon)),
        };

    // Each member has an even number of equal spaces, so one chair stands at its middle.
    private static IEnumerable<Chair> Under(FrameView view, MarkedLength length)
    {
        var (most, step) = (view.Options?.ChairSpacing ?? (view.Units is UnitSystem.Us ? 4 * Units.Foot : Units.Metre), StepIn(view.Units));
        foreach (var run in length.Tendon.Runs)
        {
            var (member, curve) = (view.Design.Analysis.Members[run.Member], length.Path.HeightIn(run.Member)!);
            var spaces = 2 * (int)Math.Ceiling(member.Length / most / 2 - 1e-9);
            var below = TendonStack.In(view.Design.Basis, run.Member).HalfDepthFor(length.Tendon.Strand);
            foreach (var x in Tolerance.Between(run.From, run.To, Enumerable.Range(1, spaces).Select(i => member.Length * i / spaces)))
            {
                var centroid = curve.At(x) - member.At(x, x < run.To ? Side.Right : Side.Left).Bottom;
                var height = Math.Max(0, Math.Round((centroid - below) / step + 1e-9)) * step;
                yield return new(length.Mark, run.Member, x, centroid, height, member.Member.SoffitElevation + curve.At(x));
            }
        }
    }
}
