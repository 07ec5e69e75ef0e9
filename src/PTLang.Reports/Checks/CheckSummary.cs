using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Floors;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Checks;

/// <summary>One screen for each frame: the worst check of each kind, what was not checked, the advice, and the verdict.</summary>
public sealed class CheckSummary(TextWriter output, bool colour)
{
    public void Write(CheckedFrame frame, UnitSystem? units)
    {
        var view = FrameView.Of(frame, units);
        var (design, model) = (view.Design, view.Frame);
        new TableText(output, colour).Write(
            Table.Of(
                "checks",
                $"{view.Heading} ({design.Basis.Criteria.Code.Title})",
                CheckTables.WorstOfEachKind(design),
                [
                    new("Check"),
                    new("Worst place"),
                    new(CheckTables.DemandHead),
                    new(CheckTables.CapacityHead),
                    TableColumn.Ratio(),
                    new("Clause"),
                ],
                check =>
                    [
                        check.Kind.Title,
                        CheckTables.PlaceOf(view, check),
                        check.Rating!.Value.Measure.Of(check.Rating.Value.Demand),
                        check.Rating.Value.Measure.Of(check.Rating.Value.Capacity),
                        check.Rating.Value.Ratio,
                        CheckTables.ShortClause(view, check),
                    ],
                check => check.Fails ? RowMark.Fails : RowMark.None
            ),
            view.Units
        );

        string Places(IEnumerable<Site> sites) =>
            Spelling.List(sites.Distinct().Select(site => site.Kind is SiteKind.Frame ? "the frame" : site.NameIn(model)), "and");
        IEnumerable<string> Open(bool strength) =>
            design
                .NotChecked.Where(check => check.Kind.IsStrength == strength)
                .GroupBy(check => (check.Kind.Title, check.Note), check => check.Site)
                .Select(same => $"{same.Key.Title} ({Places(same)}): {same.Key.Note}.");
        List(CheckTables.StrengthOpenHead, Tint.Yellow, Open(strength: true));
        List("Not checked", Tint.Yellow, Open(strength: false));
        List(
            "Advice, which is no part of the verdict",
            Tint.Cyan,
            design.Advice.GroupBy(advice => advice.Text(view.Units), advice => advice.Site).Select(same => $"{Places(same)}: {same.Key}")
        );

        Close(view, design.Quantities, design.VerdictOn(frame.Name), design.Standing);
    }

    public void Write(FloorView floor)
    {
        new TableText(output, colour).Write(FloorTables.Lines(floor) with { Title = floor.Heading, Note = null }, floor.Units);
        var standing = floor.Design.Standing;
        Close(floor.Frames[0], floor.Design.Quantities, standing.After(floor.Name, floor.Design.Verdict), standing);
    }

    private void Close(FrameView view, TakeOff quantities, string verdict, VerdictTally standing)
    {
        string Weight(double weight) =>
            $"{view.Format(weight, Measure.Weight)} ({view.Format(weight / quantities.FloorArea, Measure.WeightPerArea)})";
        var studs = quantities.Studs > 0 ? $"{quantities.Studs} studs, " : "";
        output.WriteLine(
            $"  Strand {Weight(quantities.StrandWeight)}, bars {Weight(quantities.RebarWeight)}, {studs}"
                + $"concrete {view.Format(quantities.ConcreteVolume, Measure.Volume)}; cost {Figures.Fixed(quantities.Cost, 0)}"
        );
        output.WriteLine(TableText.TintOf(standing).Strong.On(verdict + standing.Caveat, colour));
        output.WriteLine();
    }

    private void List(string head, Tint tint, IEnumerable<string> lines)
    {
        foreach (var (i, line) in lines.Index())
        {
            if (i == 0)
                output.WriteLine(tint.On($"  {head}:", colour));
            output.WriteLine($"    {DiagnosticText.Plain(line)}");
        }
    }
}
