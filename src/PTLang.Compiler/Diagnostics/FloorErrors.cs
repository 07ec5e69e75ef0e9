namespace PTLang.Compiler.Diagnostics;

/// <summary>What two frames may disagree about at the column that they share.</summary>
internal enum ColumnDispute { Materials, NoColumn, Size, Depth, Place, CrossMoment, Bands, Studs }

/// <summary>What is wrong with a floor's grid, or with frames that are linked.</summary>
internal static class FloorErrors
{
    public static readonly DiagnosticKind Floor = new(
        "PT3012", Severity.Error, "Frames that do not make a floor",
        "A floor has a column at every crossing of its grid. Linked frames must agree about each column that they share, and c1 in one "
            + "direction is c2 in the other."
    );
    internal static Message OneDirection => Floor.Says("A link needs at least one frame in 'x' and one in 'y'.");

    internal static Message NoBays => GeometryErrors.Place.Says(
        "A floor's load stands on 'all', on 'edge', or on bays named by their grid lines: 'A-B, 2..4'. A cantilever is 'left..A'."
    );

    internal static Message NoGridLine(string label, IReadOnlyList<string> x, IReadOnlyList<string> y) => GeometryErrors.Place.Says(
        $"There is no grid line {Spelling.Quote(label)}. This floor has {x[0]} to {x[^1]}, and {y[0]} to {y[^1]}."
    );

    internal static Message CrossesNoLine(string label, IReadOnlyList<string> crossing) => GeometryErrors.Place.Says(
        $"{Spelling.Quote(label)} crosses no line on the other side of 'on', so it selects no column. "
            + $"The lines that cross it are {crossing[0]} to {crossing[^1]}."
    );

    internal static Message LineInBothDirections(string label) =>
        Floor.Says($"Both directions have a grid line {label}. Use letters one way and numbers the other.");

    internal static Message NoColumn(string line, string crossing) => Floor.Says(
        $"There is no column where {line} crosses {crossing}. Each crossing of a floor needs one: 'support all {{ below = … }}'. "
            + "If one is meant to be missing, say 'below = none' there, or 'analysis = plate'."
    );

    internal static Message FrameInTwoFloors(string floor) =>
        Floor.Says($"A frame of this link is already in '{floor}'. A frame belongs to one floor: copy it with 'like'.");

    internal static Message NotTwoWay(string frame) => Floor.Says($"Frame '{frame}' is not two-way, so it has no punching to share.");

    internal static Message NeedsLine(string frame) =>
        Floor.Says($"Frame '{frame}' needs the label of the grid line that it lies on, such as 'line = B'.");

    internal static Message LineTwice(string label) =>
        Floor.Says($"Line {Spelling.Quote(label)} stands twice in this link. Each line has one frame.");

    internal static Message SharesNoColumn(string frame) => Floor.Says(
        $"Frame '{frame}' shares no column with the others. Two frames cross where each has a support with the label of the other's 'line'."
    );

    internal static Message Disagree(string x, string y, ColumnDispute dispute, string column)
    {
        var what = dispute switch
        {
            ColumnDispute.Materials => "have different codes or concretes",
            ColumnDispute.NoColumn => "do not both have a column",
            ColumnDispute.Size => "disagree about the column, whose c1 in one frame is its c2 in the other,",
            ColumnDispute.Depth => "disagree about the depth of the slab, drop or cap",
            ColumnDispute.Place => "do not meet, by the spans of the other frames,",
            ColumnDispute.CrossMoment => "give each other their moments, so remove 'cross-moment'",
            ColumnDispute.Bands => "are both banded, though the code requires one direction to be distributed,",
            _ => "give different studs",
        };
        return Floor.Says($"Frames '{x}' and '{y}' {what} at {column}.");
    }
}
