namespace PTLang.Design.Basis;

public enum TendonSpread
{
    Banded,
    Distributed,
    Strips,
}

/// <summary>How a two-way frame's tendons lie across its tributary.</summary>
/// <param name="ColumnShare">With <see cref="TendonSpread.Strips"/>, the share of the tendons and bottom bars in the column strip.</param>
/// <param name="Bundle">The strands that are laid together as one tendon.</param>
public sealed record StripLayout(TendonSpread Layout, double ColumnShare, int Bundle)
{
    /// <summary>
    /// ACI 318-19, 8.4.1.5: on each side a quarter of the lesser span, along or across. At a free edge it takes all the slab within that
    /// reach.
    /// </summary>
    public static (double Left, double Right) ColumnStrip(Frame frame)
    {
        var section = frame.Members[0].Section;
        var quarter = frame.Members.Min(member => member.IsCantilever ? double.PositiveInfinity : member.Length / 4);
        double Reach(double own, double other, Side side) =>
            Math.Min(Math.Min(own, quarter), (SlabEdges.IsFree(frame, 0, side) ? other : own) / 2);
        var (left, right) = (section.Left.Tributary, section.Right.Tributary);
        return (Reach(left, right, Side.Left), Reach(right, left, Side.Right));
    }

    /// <summary>The column strip's share of the tributary.</summary>
    public static double WidthShare(Frame frame)
    {
        var (left, right) = ColumnStrip(frame);
        return (left + right) / frame.Members[0].Section.Tributary;
    }

    public double TendonShare(Frame frame) =>
        Layout switch
        {
            TendonSpread.Banded => 1,
            TendonSpread.Distributed => WidthShare(frame),
            _ => ColumnShare,
        };

    public double BottomBarShare(Frame frame) => Layout is TendonSpread.Strips ? ColumnShare : WidthShare(frame);

    /// <summary>The widest spacing of tendons that are not banded, over the spacing that they would have if spread evenly.</summary>
    public double Unevenness(Frame frame) =>
        Math.Max(WidthShare(frame) / TendonShare(frame), (1 - WidthShare(frame)) / Math.Max(1e-9, 1 - TendonShare(frame)));

    /// <summary>Its ducts where the file counts them, and otherwise its bundles.</summary>
    public double CountOf(Tendon tendon) => tendon.Count ?? tendon.Strands / Bundle;
}
