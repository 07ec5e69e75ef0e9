using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

internal static class CheckTables
{
    public static Table Summary(FrameView view) =>
        Table.Of($"{view.Heading} ({view.Code.Title})", GoverningChecks.WorstOfEachKind(view.Design))
            .Text("Check", check => check.Kind.Title)
            .Text("Worst place", check => GoverningChecks.PlaceOf(view, check))
            .Rated(check => check, GoverningChecks.DemandHead, GoverningChecks.CapacityHead)
            .Text("Clause", check => GoverningChecks.ShortClause(view, check))
            .Build();

    /// <summary>The governing check of each kind in each member and support, and all that was not checked.</summary>
    public static Table Checks(FrameView view) =>
        Table.Of("Checks", view.Design.Governing)
            .Text("Check", check => check.Kind.Title)
            .Text("Clause", check => GoverningChecks.ShortClause(view, check))
            .Text("Where", check => check.Site.NameIn(view.Frame))
            .Number("x", Measure.Distance, check => check.X)
            .Rated(check => check, "Demand", "Capacity")
            .Text("Result", check => ResultOf(check).Text)
            .Text("Case", check => Phrase.Join("; ", check.Face?.Name(), check.Stage, check.Combination, check.Note))
            .Build($"The governing check of each kind at each place. Clauses are those of {view.Code.Title}.", keys: 2);

    public static Table Members(FrameView view)
    {
        var rows =
            from member in view.Results.Members
            let worst = GoverningChecks.Chief(view.Design.Governing.Where(check => check.Site == Site.Member(member.Index)))
            select (Member: member, member.Middle, Worst: worst);
        return Table.Of("Members", rows)
            .Text("Member", row => row.Member.Name)
            .Number("Length", Measure.Distance, row => row.Member.Length)
            .Number("Depth", Measure.Size, row => row.Member.Geometry.Member.Section.Depth)
            .Number("Force P", Measure.Force, row => row.Middle.Station.Force)
            .Number("P/A", Measure.Stress, row => row.Middle.Precompression)
            .Number("Dead load balanced", Measure.Percent, row => row.Member.BalancedShare, decimals: 0)
            .Number("Pressure line off tendons", Measure.Size, row => row.Member.Concordance?.Greatest)
            .Text("Class", row => row.Member.Class, optional: true)
            .Text("Governs", row => row.Worst?.Kind.Title)
            .Ratio("Ratio", row => row.Worst?.Rating!.Value.Ratio)
            .Marked(row => row.Worst is { Fails: true } ? RowMark.Fails : RowMark.None)
            .Build(
                "P is the effective force at the member's middle. "
                    + "The balanced share is the tendons' lift over the dead load, self-weight included. "
                    + "What governs is the worst failure, or else the highest check of stress, strength or deflection."
            );
    }

    public static TableBuilder<T> Rated<T>(this TableBuilder<T> table, Func<T, Check> check, string demand, string capacity) =>
        table
            .Quantity(demand, row => check(row).Rating is { } rating ? rating.Measure.Of(rating.Demand) : null)
            .Quantity(capacity, row => check(row).Rating is { } rating ? rating.Measure.Of(rating.Capacity) : null)
            .Ratio("Ratio", row => check(row).Rating?.Ratio)
            .Marked(row => ResultOf(check(row)).Mark);

    private static (string Text, RowMark Mark) ResultOf(Check check) =>
        check.Outcome switch
        {
            Outcome.Passes => ("passes", RowMark.None),
            Outcome.Fails => ("FAILS", RowMark.Fails),
            Outcome.NotChecked => ("NOT CHECKED", RowMark.NotChecked),
            _ => ("does not apply", RowMark.Muted),
        };
}
