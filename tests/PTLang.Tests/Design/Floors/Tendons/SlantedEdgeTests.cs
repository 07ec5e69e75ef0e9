using PTLang.Design.Checks;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors.Tendons;

public class SlantedEdgeTests
{
    private const string Square = "corners = [grid(A, 1) - [2 ft, 2 ft], grid(C, 4) + [2 ft, 2 ft]]";
    private const string Slanted = "points = [[-2 ft, -2 ft], [74 ft, -2 ft], [81 ft, 42 ft], [-2 ft, 42 ft]]";

    // Line B is 20 ft wide: 16 strands give 16 × 26.8 kip / (8 × 240 in²) = 223 psi, and 6 give 84 psi.
    [Theory]
    [InlineData(16, false)]
    [InlineData(6, true)]
    public void A_band_needs_its_precompression_as_far_as_its_first_anchor(int strands, bool fails)
    {
        var line = Frames.Check(Bays.Text("", $"tendon band {{ strands = {strands} }}").Replace(Square, Slanted)).Line("B");
        var wedge = line.Of(CheckKind.Precompression).Where(check => check.Site.Index == line.Basis.Frame.Members.Count - 1);

        Assert.Equal(fails, Assert.Single(wedge).Fails);
    }

    [Fact]
    public void An_automatic_band_is_not_sized_for_the_wedge() =>
        Assert.DoesNotContain(
            Frames.Check(Bays.Text("", "tendon band { force = auto }").Replace(Square, Slanted)).InputDiagnostics,
            said => said.Kind.Code == "PT3080"
        );
}
