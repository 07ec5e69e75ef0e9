using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Log;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Reports.Diff;

public class FloorDiffTests
{
    private const string Floor = """
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in }
        column post { c1 = 24 in, c2 = 24 in, height = 10 ft }
        floor f {
          code = ACI318-19, exposure = interior, concrete = c5, section = plate
          along x { layout = banded, span 1..3 { length = 26 ft }, tendon band { force = 16 klf } }
          along y { span A-B { length = 25 ft }, tendon uniform { force = 15 klf } }
          support all { below = post }
          load office on all { live = 50 psf }
        }
        """;

    [Fact]
    public void A_frame_whose_own_text_is_as_it_was_changes_with_the_frames_that_cross_it()
    {
        var frames = Compare(Floor, Floor.With("16 klf", "20 klf")).Frames.ToDictionary(frame => frame.Name);

        Assert.Equal(["tendon band: force: 16 kip/ft → 20 kip/ft"], frames["f.A"].InputLines());
        Assert.Equal(DiffStatus.Changed, frames["f.2"].Status);
        Assert.Contains("what the crossing frames bring: changed", frames["f.2"].InputLines());
    }

    [Fact]
    public void A_floor_in_other_units_is_the_same() =>
        Assert.Equal(DiffStatus.Same, Compare(Floor, Floor.With("26 ft", "7.9248 m", "8 in", "203.2 mm", "50 psf", "2.394013 kPa")).Status);

    // Both directions hold the whole slab, so the frames' own volumes sum to twice the floor's.
    [Fact]
    public void The_concrete_of_a_floor_is_counted_once()
    {
        CheckedFile old = Frames.Check(Floor),
            now = Frames.Check(Floor.With("8 in", "9 in"));
        var inOneDirection = now.Frames.Where(frame => frame.Name is "f.A" or "f.B").Sum(frame => frame.Design.Quantities.ConcreteVolume);

        var total = Comparison.Of(new("old", [old]), new("new", [now])).Totals.Single(change => change.Kind is "concrete-volume");

        Near.Equal(inOneDirection, total.NewAmount!.Value.Value, 0.05);
        Assert.Equal(total.NewAmount.Value.Value, new LogEntry("", default, "", "").With([now]).Quantities!.ConcreteVolume);
    }
}
