namespace PTLang.Import.Dxf;

/// <summary>An entity of model space, out of any blocks that held it.</summary>
/// <param name="Unread">What it is and why it cannot be read, where its type alone does not say.</param>
internal sealed record DxfEntity(DxfRecord Record, string Layer, Placement Placement, string? Unread = null)
{
    /// <summary>Its z in the drawing's units, roughly: a block's scale is not applied.</summary>
    public double Level { get; init; }

    public bool IsText => Unread is null && Record.Type is "TEXT" or "MTEXT" or "ATTRIB" or "ATTDEF";

    public bool IsShape =>
        Unread is null && Record.Type is "LINE" or "LWPOLYLINE" or "POLYLINE" or "ARC" or "CIRCLE" or "ELLIPSE" or "SOLID" or "TRACE";

    /// <summary>In a drafter's word.</summary>
    public string Kind =>
        Unread ?? (IsText ? "text" : Record.Type is "LWPOLYLINE" ? "polyline" : DxfText.OneLine(Record.Type).ToLowerInvariant());

    /// <summary>Most flat entities have axes of their own, whose x runs backwards once CAD has mirrored them.</summary>
    public Placement Axes =>
        Record.Number(230, 1) > 0 || Record.Type is "LINE" or "MTEXT" or "ELLIPSE" || (Record.Type is "POLYLINE" && Record.Flagged(8))
            ? Placement
            : Placement.Scaled(-1, 1).Then(Placement);

    public DxfEntity Within(Placement outer) => this with { Placement = Placement.Then(outer) };
}
