using PTLang.Compiler.Values;

namespace PTLang.Compiler.Diagnostics;

internal static class LoadErrors
{
    public static readonly DiagnosticKind Unplaceable = new(
        "PT3005", Severity.Error, "A load that cannot be placed",
        "The unit decides a load's form. A force or a couple needs 'at'. An area load takes 'from' and 'to'. "
            + "A line load takes either, and with 'at' runs across the tributary."
    );

    internal static readonly Message
        EndsOfTwoKinds = Unplaceable.Says("The two ends of a varying load must be of one kind."),
        OnlyWheelsMove = Unplaceable.Says("Only a live point load can stand 'anywhere'. Give this load a statement of its own."),
        AreaLoadAtPoint =
            Unplaceable.Says("An area load cannot stand 'at' one place. Use 'from' and 'to', or give it a statement of its own."),
        VaryingAtPoint = Unplaceable.Says("A load that stands 'at' one place cannot vary. Give one value."),
        EccentricCouple = Unplaceable.Says("A couple bends the member wherever it stands. For a torque, give a force an 'eccentricity'."),
        NoAlternative = Unplaceable.Says("'instead-of' must name another load that has a 'live' value."),
        EndMomentsOnCantilever = Unplaceable.Says("End moments belong to spans. For a cantilever, use a 'load'."),
        PortalWithoutSpan = Unplaceable.Says("The portal method needs at least one span."),
        FloorLoadForm = Unplaceable.Says(
            "In a floor, an area load stands on bays, a line load on 'edge', and a point load in one bay with 'at = [x, y]'."
        ),
        PointInSeveralBays = Unplaceable.Says("A point load stands in one bay, named by a span each way: 'on A-B, 2-3'.");

    internal static Message NeedsPosition(NumberValue load) => Unplaceable.Says(
        $"This is {load.Kind}, which needs 'at' to say where it stands. A load along the member is per length or per area."
    );
    internal static Message PortalWithoutColumn(Support bare) => Unplaceable.Says(
        $"The portal method needs a column under every support, and {bare.Name} has none. Give it one, or give the moments with 'wind'."
    );
    internal static Message ShearWithoutColumn(Support bare) =>
        Unplaceable.Says($"There is no column above {bare.Name} to carry this shear. Give it one, or use 'storeys'.");
}
