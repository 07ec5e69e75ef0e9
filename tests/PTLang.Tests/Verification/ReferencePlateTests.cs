using System.Text.Json.Nodes;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;
using PTLang.Tests.Reports;
using PTLang.Tests.Support;

namespace PTLang.Tests.Verification;

public class ReferencePlateTests
{
    public static TheoryData<string> Names => [.. ReferenceFloor.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_floor_matches_its_reference(string name) => AssertAgrees(ReferenceFloor.Expected(name), ReferenceFloor.Actual(name));

    // The grid stays square, so the panels are others: only what no pattern decides can be compared.
    [Fact]
    [Trait("Category", "Long")]
    public void The_tower_on_a_slant_matches_its_reference()
    {
        const double Slant = 31;
        var expected = ReferenceFloor.Expected("tower");
        foreach (var probe in expected.Each("probes"))
            probe["deflection"] = new JsonObject { ["dead"] = probe.Number("deflection.dead") };
        foreach (var column in expected.Each("columns"))
        {
            var moment = Plans.Turned(new(column.Number("momentAlongX.dead"), column.Number("momentAlongY.dead")), Slant);
            column["name"] = NameOffGrid((string)column["name"]!);
            (column["momentAlongX"], column["momentAlongY"]) = (
                new JsonObject { ["dead"] = moment.X },
                new JsonObject { ["dead"] = moment.Y }
            );
        }

        AssertAgrees(expected, Plans.Json(Frames.Check(TowerTurnedBy(Slant))));
    }

    private static void AssertAgrees(JsonNode expected, JsonNode actual)
    {
        var values = ReferenceFloor.Compare(expected, actual);

        Assert.True(values.Count > 80);
        Assert.Empty(values.Where(value => !value.Agrees).Select(value => value.ToString()));
    }

    private static string NameOffGrid(string name) => name.Replace("/", "");

    private static string TowerTurnedBy(double degrees)
    {
        var text = ReferenceFloor.Text("tower");
        var floor = Frames.Compile(text).Plates[0].Floor;
        string At(PlanPoint point) => Plans.Written(Plans.Turned(point, degrees));
        string All(IEnumerable<PlanPoint> points) => $"[{string.Join(", ", points.Select(At))}]";
        string Placed(PlanLoad load) =>
            load.Form switch
            {
                PlanForm.Point => $"{load.Size} lb, at = {At(load.Points[0])}",
                PlanForm.Path => $"{load.Size * 12 / 1000} klf, path = {All(load.Points)}",
                _ => $"{load.Size * 144} psf, points = {All(load.Points.Count > 0 ? load.Points : floor.Plate.Outline)}",
            };
        string[] statements =
        [
            $"outline {{ points = {All(floor.Plate.Outline)} }}",
            $"opening lift {{ points = {All(floor.Plate.Openings[0].Points)} }}",
            $"wall core {{ thickness = 12 in, height = 10 ft, above = true, fixed = false, points = {All(floor.Plate.Walls[0].Points)} }}",
            .. floor.Plate.Columns.Select(each =>
                $"support {NameOffGrid(each.Name)} {{ at = {At(each.Centre)}, angle = {degrees} deg, below = post, above = post }}"
            ),
            .. floor.Loads.Select((load, i) => $"load part{i} {{ {load.Kind.ToString().ToLowerInvariant()} = {Placed(load)} }}"),
            .. floor.Probes.Select(probe => $"probe {probe.Name} {{ at = {At(probe.At)} }}"),
        ];
        return $"{text[..text.IndexOf("support all", StringComparison.Ordinal)]}{string.Join('\n', statements)}\n}}";
    }
}
