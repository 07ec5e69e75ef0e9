using PTLang.Design.Workings;
using PTLang.Engine.Tendons;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>The tendons: their schedule, their losses, how they are stressed and what they do.</summary>
internal static class TendonTables
{
    private const string Parted =
        "Strands that stop at a pour strip, an opening or an edge, or curve differently in plan, have a row of their own.";

    public static Table Schedule(FrameView view)
    {
        var calculated = view.Frame.Options.CalculatedLosses;
        var lengths = MarkedLength.Of(view);
        var whole = lengths.TrueForAll(length => Math.Abs(length.Tendon.Strands - Math.Round(length.Tendon.Strands)) < 1e-6);
        var parted = lengths.Exists(length => length.Mark != length.Tendon.Name) ? $" {Parted}" : "";
        var losses = calculated
            ? "The lump-sum force is the strand's fse times its area. Elongation is after seating, summed over the jacks."
            : "Losses are a lump sum; elongations need losses = calculated.";
        string Kind(Strand strand) => $"{view.Format(strand.Diameter, Measure.Size)} {(strand.Bonded ? "bonded" : "unbonded")}";
        return Table.Of("Tendon schedule", lengths)
            .Text("Tendon", row => row.Mark)
            .Text("From", row => view.PlaceAt(row.Path.From))
            .Text("To", row => view.PlaceAt(row.Path.To))
            .Number("Length", Measure.Distance, row => row.Length.InPlan)
            .Text("Strand", row => Kind(row.Tendon.Strand))
            .Number("Strands", Measure.Number, row => row.Tendon.Strands, decimals: whole ? 0 : 2)
            .Number(calculated ? "Mean effective force" : "Effective force", Measure.Force, row => row.Stressed.MeanForce)
            .Number("Lump-sum force", Measure.Force, row => calculated ? row.Tendon.Strand.Fse * row.Tendon.Area : null, optional: true)
            .Number("Elongation", Measure.Size, row => calculated ? row.Stressed.SeatedElongation : null, optional: true)
            .Build($"Lengths are in plan, from anchor to anchor, and reach the concrete's edge. {losses}{parted}");
    }

    public static Table Cuts(FrameView view) =>
        Table.Of("Cuts", MarkedCut.Of(view))
            .Text("Tendon", row => view.Frame.Tendons[row.Tendon].Name)
            .Text("At", row => view.PlaceAt(row.Middle))
            .Text("Opening", row => row.Cut.Opening?.Name, optional: true)
            .Number("Strands", Measure.Number, row => row.Cut.Strands, decimals: 2)
            .Number("Taken out", Measure.Distance, row => row.Cut.To - row.Cut.From)
            .Text("Ends", row => row.Ends)
            .Number("Transfer length", Measure.Distance, row => row.Cut.Bond?.Transfer, optional: true)
            .Number("Development length", Measure.Distance, row => row.Cut.Bond?.Development, optional: true)
            .Build(
                "Slack strands have no force from anchor to anchor. Bonded ones regain it over the transfer length to each side, "
                    + "and their strength over the development length. The tendon schedule has the strands as they were built."
            );

    public static Table Losses(FrameView view)
    {
        var tendons = MarkedLength.Of(view).Where(length => length.Stressed.Pulls.Count > 0).ToList();
        static double? Change(StressedTendon tendon, string cause) =>
            tendon.Losses.Where(loss => loss.Cause == cause).Select(loss => (double?)-loss.Stress).FirstOrDefault();
        return Table.Of("Losses", tendons)
            .Text("Tendon", row => row.Mark)
            .Number("At the jack", Measure.SteelStress, row => row.Tendon.Strand.JackingStress)
            .Number("Friction", Measure.SteelStress, row => row.Stressed.MeanJacked - row.Tendon.Strand.JackingStress)
            .Number("Seating", Measure.SteelStress, row => row.Stressed.MeanInitial - row.Stressed.MeanJacked)
            .Number("At transfer", Measure.SteelStress, row => row.Stressed.MeanInitial)
            .Each(tendons.SelectMany(row => row.Stressed.Losses).Select(loss => loss.Cause).Distinct(), (table, cause) =>
                table.Number(Phrase.Capitalised(cause), Measure.SteelStress, row => Change(row.Stressed, cause))
            )
            .Number("Effective", Measure.SteelStress, row => row.Stressed.MeanEffective)
            .Number($"Lump-sum {view.Label(Sym.fse)}", Measure.SteelStress, row => row.Tendon.Strand.Fse)
            .Build("Stresses in the strand, each the mean along the tendon.");
    }

    public static Table Stressing(FrameView view)
    {
        var jacks =
            from length in MarkedLength.Of(view)
            let tendon = length.Tendon
            from pull in length.Stressed.Pulls
            from end in pull.Ends
            select (
                tendon.Name,
                length.Mark,
                tendon.Strand,
                Some: length.Length.Share < 1 ? tendon.Strands : (double?)null,
                Pull: pull,
                End: end
            );
        return Table
            .Of("Stressing schedule", jacks)
            .Text("Tendon", jack => jack.Mark)
            .Number("Strands", Measure.Number, jack => jack.Some, decimals: 1, optional: true)
            .Text("Stage", jack => view.Frame.Stages.FirstOrDefault(stage => stage.Tendons.Contains(jack.Name))?.Name, optional: true)
            .Text("Jack at", jack => view.PlaceAt(jack.End.Distance))
            .Text("End", jack => Keywords.Of(jack.End.End))
            .Number("Length", Measure.Distance, jack => jack.Pull.To - jack.Pull.From)
            .Number("Jack force per strand", Measure.Force, jack => jack.Strand.JackingStress * jack.Strand.Area)
            .Number("Elongation jacked", Measure.Size, jack => jack.End.Elongation)
            .Number("Elongation seated", Measure.Size, jack => jack.End.Elongation - jack.Strand.Seating)
            .Number("Seating reach", Measure.Distance, jack => jack.End.SeatingLength)
            .Number("Anchor stress", Measure.SteelStress, jack => jack.Pull.Seated.At(jack.End.Distance))
            .Build(
                "A length with two jacks is stressed at its left end first, and each elongation is what that jack draws. "
                    + (
                        view.Design.Analysis.Plate is null
                            ? "Lengths and elongations here stop at an end support's centreline."
                            : Parted
                    ),
                keys: 1
            );
    }

    public static Table EquivalentLoads(FrameView view)
    {
        var loads = view.Results.Members.SelectMany(member => member.EquivalentLoads.Select(load => (member.Name, Load: load)));
        return Table.Of("Equivalent loads", loads)
            .Text("Member", row => row.Name)
            .Number("From", Measure.Distance, row => row.Load.From)
            .Number("To", Measure.Distance, row => row.Load.Intensity is null ? null : row.Load.To)
            .Number("Load", Measure.LineLoad, row => row.Load.Intensity)
            .Number("Force", Measure.Force, row => row.Load.Force)
            .Number("Couple", Measure.Moment, row => row.Load.Intensity is null ? row.Load.Couple : null)
            .Build(
                "What the effective force puts on each member, cut free at its ends; down and clockwise are positive. "
                    + "A load that varies is given by its mean.",
                keys: 1
            );
    }

    public static Table ChairSchedule(FrameView view) =>
        Table.Of("Chair schedule", Chairs.Of(view))
            .Text("Tendon", chair => chair.Tendon)
            .Text("Member", chair => view.Frame.Members[chair.Member].Name)
            .Number("x", Measure.Distance, chair => chair.X)
            .Number("Steel centroid", Measure.Size, chair => chair.Centroid)
            .Number("Chair", Measure.Size, chair => chair.Height)
            .Build(
                "Heights are above the form. A chair reaches the underside of the tendons, "
                    + $"to the nearest {view.Format(Chairs.StepIn(view.Units), Measure.Size)}.",
                keys: 2
            );
}
