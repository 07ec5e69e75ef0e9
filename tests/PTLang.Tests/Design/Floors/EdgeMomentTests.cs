using PTLang.Design.Floors;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors;

/// <summary>A floor that is symmetric both ways, so a wrong sign of the crossing moment on any side would break the symmetry.</summary>
public class EdgeMomentTests
{
    private static readonly FloorDesign Floor = FloorTests.Design(
        FloorTests.Text(
            "load on all { dead = 15 psf }",
            "span 1..3 { length = 26 ft }; tendon t { force = 15 klf }",
            "span A..C { length = 22 ft }; tendon t { force = 14 klf }"
        )
    );

    [Theory]
    [InlineData("A/1", "A/3")]
    [InlineData("A/1", "C/1")]
    [InlineData("A/1", "C/3")]
    [InlineData("A/2", "C/2")]
    [InlineData("B/1", "B/3")]
    public void Mirrored_columns_have_the_same_punching_stress(string one, string other)
    {
        Near.Equal(At(one).AlongX.Punching[0].Stress, At(other).AlongX.Punching[0].Stress, 1e-6);
        Near.Equal(At(one).AlongY.Punching[0].Stress, At(other).AlongY.Punching[0].Stress, 1e-6);
    }

    // With d = 6.4 in around an 18 × 24 in column at the edge, b1 = 21.2 in, b2 = 30.4 in and bo = 72.8 in.
    // The inner face is 21.2²/72.8 = 6.174 in from the centroid, which is 6.026 in from the column's centre.
    // Jc = 10 163 + 926 + 5317 + 7415 = 23 821 in⁴, and γv = 0.3576.
    [Fact]
    public void Along_an_edge_the_crossing_moment_bears_on_the_inner_face()
    {
        var (across, along) = (At("B/1").AlongX.Punching[0], At("B/1").AlongY.Punching[0]);
        var aboutColumn = across.Moment + across.Shear * 6.026;

        Near.Equal(along.Shear / (72.8 * 6.4) + 0.3576 * (aboutColumn - along.Shear * 6.026) * 6.174 / 23_821, along.Stress, 1e-3);
    }

    private static ColumnResults At(string name) => Floor.Columns.Single(column => column.Name == name);
}
