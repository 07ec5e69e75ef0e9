using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Reports.Tables;

/// <summary>The tendons: their schedule, their losses, how they are stressed and what they do.</summary>
internal static class TendonTables
{
    public static Table Schedule(FrameView view)
    {
        var calculated = view.Frame.Options.CalculatedLosses;
        var whole = view.Frame.Tendons.All(tendon => Math.Abs(tendon.Strands - Math.Round(tendon.Strands)) < 1e-6);
        var table = Table.Of(
            "tendons",
            "Tendon schedule",
            view.Design.Analysis.Tendons,
            [
                new("Tendon"),
                new("From"),
                new("To"),
                new("Length", Measure.Distance),
                new("Strand"),
                new("Strands", Measure.Number) { Decimals = whole ? 0 : 2 },
                new(calculated ? "Mean effective force" : "Effective force", Measure.Force),
                new("Lump-sum force", Measure.Force) { Optional = true },
                new("Elongation", Measure.Size) { Optional = true },
            ],
            tendon =>
                [
                    tendon.Tendon.Name,
                    view.PlaceAt(tendon.Path.From),
                    view.PlaceAt(tendon.Path.To),
                    view.Frame.LengthOf(tendon.Tendon),
                    $"{view.Format(tendon.Tendon.Strand.Diameter, Measure.Size)} {(tendon.Tendon.Strand.Bonded ? "bonded" : "unbonded")}",
                    tendon.Tendon.Strands,
                    tendon.MeanForce,
                    calculated ? tendon.Tendon.Strand.Fse * tendon.Tendon.Area : default(Cell),
                    calculated ? tendon.SeatedElongation : default(Cell),
                ]
        );
        return table with
        {
            Note =
                "Lengths are in plan, from anchor to anchor, and reach the concrete's edge. "
                + (
                    calculated
                        ? "The lump-sum force is the strand's fse times its area. Elongation is after seating, summed over the jacks."
                        : "Losses are a lump sum; elongations need losses = calculated."
                ),
        };
    }

    public static Table Losses(FrameView view)
    {
        var tendons = view.Design.Analysis.Tendons.Where(tendon => tendon.Pulls.Count > 0).ToList();
        string[] causes = [.. tendons.SelectMany(tendon => tendon.Losses).Select(loss => loss.Cause).Distinct()];
        string[] heads =
        [
            "At the jack",
            "Friction",
            "Seating",
            "At transfer",
            .. causes.Select(cause => char.ToUpperInvariant(cause[0]) + cause[1..]),
            "Effective",
            "Lump-sum fse",
        ];
        var table = Table.Of(
            "losses",
            "Losses",
            tendons,
            [new("Tendon"), .. heads.Select(head => new TableColumn(head, Measure.SteelStress))],
            tendon =>
            {
                var (strand, jacked) = (tendon.Tendon.Strand, tendon.MeanJacked);
                return
                [
                    tendon.Tendon.Name,
                    strand.JackingStress,
                    jacked - strand.JackingStress,
                    tendon.MeanInitial - jacked,
                    tendon.MeanInitial,
                    .. causes.Select(cause =>
                        (Cell)tendon.Losses.Where(loss => loss.Cause == cause).Select(loss => (double?)-loss.Stress).FirstOrDefault()
                    ),
                    tendon.MeanEffective,
                    strand.Fse,
                ];
            }
        );
        return table with { Note = "Stresses in the strand, each the mean along the tendon." };
    }

    public static Table Stressing(FrameView view)
    {
        var jacks =
            from tendon in view.Design.Analysis.Tendons
            from pull in tendon.Pulls
            from end in pull.Ends
            select (tendon.Tendon, Pull: pull, End: end);
        var table = Table.Of(
            "stressing",
            "Stressing schedule",
            jacks,
            [
                new("Tendon"),
                new("Stage") { Optional = true },
                new("Jack at"),
                new("End"),
                new("Length", Measure.Distance),
                new("Jack force per strand", Measure.Force),
                new("Elongation jacked", Measure.Size),
                new("Elongation seated", Measure.Size),
                new("Seating reach", Measure.Distance),
                new("Anchor stress", Measure.SteelStress),
            ],
            jack =>
                [
                    jack.Tendon.Name,
                    view.Frame.Stages.FirstOrDefault(stage => stage.Tendons.Contains(jack.Tendon.Name))?.Name,
                    view.PlaceAt(jack.End.Distance),
                    jack.End.End is Side.Left ? "left" : "right",
                    jack.Pull.To - jack.Pull.From,
                    jack.Tendon.Strand.JackingStress * jack.Tendon.Strand.Area,
                    jack.End.Elongation,
                    jack.End.Elongation - jack.Tendon.Strand.Seating,
                    jack.End.SeatingLength,
                    jack.Pull.Seated.At(jack.End.Distance),
                ]
        );
        return table with
        {
            Keys = 1,
            Note =
                "A length with two jacks is stressed at its left end first, and each elongation is what that jack draws. "
                + "Lengths and elongations here stop at an end support's centreline.",
        };
    }

    public static Table EquivalentLoads(FrameView view)
    {
        var loads = view.Results.Members.SelectMany(member => member.EquivalentLoads.Select(load => (member.Name, Load: load)));
        var table = Table.Of(
            "equivalent-loads",
            "Equivalent loads",
            loads,
            [
                new("Member"),
                new("From", Measure.Distance),
                new("To", Measure.Distance),
                new("Load", Measure.LineLoad),
                new("Force", Measure.Force),
                new("Couple", Measure.Moment),
            ],
            row =>
                row.Load.Intensity is { } intensity
                    ? [row.Name, row.Load.From, row.Load.To, intensity, row.Load.Force, default]
                    : [row.Name, row.Load.From, default, default, row.Load.Force, row.Load.Couple]
        );
        return table with
        {
            Keys = 1,
            Note =
                "What the effective force puts on each member, cut free at its ends; down and clockwise are positive. "
                + "A load that varies is given by its mean.",
        };
    }

    public static Table Chairs(FrameView view, double? spacing)
    {
        var table = Table.Of(
            "chairs",
            "Chair schedule",
            Drawings.Chairs.Of(view, spacing),
            [new("Tendon"), new("Member"), new("x", Measure.Distance), new("Steel centroid", Measure.Size), new("Chair", Measure.Size)],
            chair => [chair.Tendon, view.Frame.Members[chair.Member].Name, chair.X, chair.Centroid, chair.Height]
        );
        return table with
        {
            Keys = 2,
            Note =
                "Heights are above the form. A chair reaches the underside of the tendons, "
                + $"to the nearest {view.Format(Drawings.Chairs.StepIn(view.Units), Measure.Size)}.",
        };
    }
}
