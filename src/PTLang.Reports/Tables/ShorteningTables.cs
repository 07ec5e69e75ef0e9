using PTLang.Design.Shortening;
using PTLang.Engine.Numerics;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>A slab's shortening as tables, which have no rows for a frame without columns below.</summary>
internal static class ShorteningTables
{
    public static Table Movements(FrameView view)
    {
        var (frame, rows, note) = (view.Frame, new List<(string Place, Movement Movement)>(), (string?)null);
        if (view.Design.Shortening is { } shortening)
        {
            if (frame.SupportAt(0, Side.Left) is null)
                rows.Add(("left tip", shortening.LeftEnd));
            rows.AddRange(shortening.Supports.Select(support => (frame.Supports[support.Support].Name, support.Movement)));
            if (frame.SupportAt(frame.Members.Count - 1, Side.Right) is null)
                rows.Add(("right tip", shortening.RightEnd));
            note =
                $"Movement to the right is positive, and the point of no movement is {view.PlaceAt(shortening.StillPoint)}. "
                + $"Creep is {Figures.Short(shortening.Basis.Creep)} times the elastic strain, "
                + $"and shrinkage is {Figures.Short(shortening.Basis.Shrinkage)}.";
        }
        return Table.Of("Shortening", rows)
            .Text("Place", row => row.Place)
            .Fields(ResultFields.OfMovement, row => row.Movement)
            .Build(note);
    }

    public static Table Restraint(FrameView view)
    {
        var rows =
            from support in view.Design.Shortening?.Supports ?? []
            where view.Frame.Supports[support.Support].Column is not null
            from state in new[] { ("elastic", support.Elastic), ("final", support.Final), ("unrelaxed", support.Unrelaxed) }
            select (Support: view.Frame.Supports[support.Support].Name, State: state.Item1, Forces: state.Item2);
        return Table.Of("Column forces from shortening", rows)
            .Text("Support", row => row.Support)
            .Text("State", row => row.State)
            .Fields(ResultFields.OfRestraint, row => row.Forces)
            .Build(
                "For uncracked columns whose feet do not move, as on a foundation; clockwise on the column is positive. Final values "
                    + "are relaxed by the columns' own creep, and unrelaxed ones are not. None is factored, or part of any check.",
                keys: 1
            );
    }
}
