using PTLang.Compiler.Values;

namespace PTLang.Compiler.Diagnostics;

/// <summary>Loads that cannot be placed.</summary>
internal static class LoadErrors
{
    public static readonly DiagnosticKind Unplaceable = new(
        "PT3005", Severity.Error, "A load that cannot be placed",
        "The unit decides a load's form. A force or a couple needs 'at'. An area load takes 'from' and 'to'. "
            + "A line load takes either, and with 'at' runs across the tributary."
    );

    internal static Message EndsOfTwoKinds => Unplaceable.Says("The two ends of a varying load must be of one kind.");
    internal static Message OnlyWheelsMove =>
        Unplaceable.Says("Only a live point load can stand 'anywhere'. Give this load a statement of its own.");
    internal static Message AreaLoadAtPoint =>
        Unplaceable.Says("An area load cannot stand 'at' one place. Use 'from' and 'to', or give it a statement of its own.");
    internal static Message NeedsPosition(NumberValue load) => Unplaceable.Says(
        $"This is {load.Kind}, which needs 'at' to say where it stands. A load along the member is per length or per area."
    );
    internal static Message VaryingAtPoint => Unplaceable.Says("A load that stands 'at' one place cannot vary. Give one value.");
    internal static Message NoAlternative => Unplaceable.Says("'instead-of' must name another load that has a 'live' value.");
    internal static Message EndMomentsOnCantilever => Unplaceable.Says("End moments belong to spans. For a cantilever, use a 'load'.");
    internal static Message PortalWithoutSpan => Unplaceable.Says("The portal method needs at least one span.");
    internal static Message PortalWithoutColumn(Support bare) => Unplaceable.Says(
        $"The portal method needs a column under every support, and {bare.Name} has none. Give it one, or give the moments with 'wind'."
    );
    internal static Message ShearWithoutColumn(Support bare) =>
        Unplaceable.Says($"There is no column above {bare.Name} to carry this shear. Give it one, or use 'storeys'.");
    internal static Message FloorLoadForm =>
        Unplaceable.Says("In a floor, an area load stands on bays, a line load on 'edge', and a point load in one bay with 'at = [x, y]'.");
    internal static Message PointInSeveralBays =>
        Unplaceable.Says("A point load stands in one bay, named by a span each way: 'on A-B, 2-3'.");
}
