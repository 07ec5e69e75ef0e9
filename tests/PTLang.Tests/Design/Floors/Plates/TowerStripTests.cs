using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors.Plates;

/// <summary>Line 3 of the example tower, 1 ft out along the south balcony. There it is half of that balcony: 9 ft wide and 7 in deep.</summary>
public class TowerStripTests
{
    private const double Place = (66 + 3) * 12, Area = 108 * 7, Modulus = 108 * 49 / 6.0, KipFt = 12e3;

    [Fact]
    public void The_cut_is_worked_by_hand()
    {
        var tower = Examples.Checked("tower-floor").Plates[0].Design;
        var (cut, twin) = (tower.CutAt("3", Place), tower.CutAt("2", Place));

        // The 4 ft beyond the cut: (87.5 + 20) psf × 18 ft × 4²/2, and the facade's 0.3 klf × (18 ft × 4 + 2 × 4²/2). Live load is 60 psf.
        Near.Equal(-(15.48 + 26.4) * KipFt, cut.Moment.Dead + twin.Moment.Dead, 0.005);
        Near.Equal(-41.88 / 2 * KipFt, cut.Moment.Dead, 0.05);
        Near.Equal(-8.64 / 2 * KipFt, cut.Moment.LiveMin, 0.25);
        Near.Equal(Area, cut.Station.Section.Gross.Area, 0.001);

        // Strands at 18 in, of which the balcony has 6. Nothing holds it back, so the two halves have all of their force.
        var strands = cut.Station.Tendons.Sum(at => at.Tendon.Strands);
        Near.Equal(6, strands, 0.04);
        Near.Equal(cut.Station.Force + twin.Station.Force, (cut.Precompression + twin.Precompression) * Area, 0.005);

        // The top's stress, with the slab's soffit level with the floor's and its centroid 3.5 in up.
        var (force, height) = (cut.Station.Force, cut.Station.TendonHeight!.Value);
        var moment = cut.Moment.Dead + cut.Moment.LiveMin + cut.Moment.Secondary + force * (height - 3.5);
        Near.Equal(-moment / Modulus - cut.Precompression + cut.Axial!.Dead / Area, cut.Stress.TopMax, floor: 2);

        // Table 20.3.2.4.1, for a span within 35 depths; then the block of 0.85 × 5000 psi, and φ = 0.9.
        var (tendons, bars) = (0.153 * strands, cut.Strength.ProvidedTop);
        var fps = force / tendons + Math.Min(60e3, 10e3 + 5000 / (100 * tendons / (108 * height)));
        var half = (tendons * fps + bars * 60e3) / (0.85 * 5000 * 108) / 2;
        var depth = 7 - tower.Frames.Single(strip => strip.Basis.Frame.Name is "level-7.3").Basis.Criteria.Covers[^1].BarTop - 0.625 / 2;
        Near.Equal(fps, cut.Strength.FpsNegative, 0.001);
        Near.Equal(-0.9 * (tendons * fps * (height - half) + bars * 60e3 * (depth - half)), cut.Strength.CapacityNegative, 0.002);
        Near.Equal(1.2 * cut.Moment.Dead + 1.6 * cut.Moment.LiveMin + cut.Moment.Secondary, cut.DesignMoment(-1));
        Assert.InRange(cut.Precompression, 125, 300);
    }

    // The balconies' tops are set down, and every soffit is level.
    [Fact]
    public void A_step_in_the_top_is_no_drop()
    {
        var text = Repo.Read("examples/tower-floor.ptl").Replace("support D on 5", "support C on 3 { shift = [10 ft, 0] }; support D on 5");

        Assert.DoesNotContain(Plans.Design(text).Frames.SelectMany(strip => strip.NotChecked), check => check.Note!.Contains("soffit"));
    }
}
