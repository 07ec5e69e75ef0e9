using PTLang.Design.Basis;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>The bars, and any ducts among them, that lie nearest a cracked face.</summary>
/// <param name="Width">Between the corner bars in a web, and otherwise what they are spread evenly over.</param>
/// <param name="InCorners">Whether a bar lies in each corner of the stirrups, which leaves one gap fewer than there are bars.</param>
public readonly record struct OuterLayer(double Width, double Number, bool InCorners)
{
    /// <param name="inFlange">The most of a flange that they are spread over.</param>
    public static OuterLayer Of(
        CheckContext frame, int member, PlacedSection section, BarsAt bars, double ducts = 0, double inFlange = double.PositiveInfinity
    )
    {
        var (cover, number) = (frame.Criteria.Covers[member], bars.NumberInOuterLayer(frame.Detailing.RoomAt(member, bars.Face)));
        var width = section.WithTensionAt(bars.Face).Bands[^1].BottomWidth;
        var between = width - 2 * (cover.BarBottom + bars.OuterInset - cover.ToBar(bars.Face));
        return frame.Frame.IsBeam(member) && width <= section.Section.Web + Tolerance.Length && number > 2 - 1e-6 && between > 0
            ? new(between, Math.Floor(number + 1e-6) + ducts, true)
            : new(Math.Min(width, Math.Max(section.Section.ShearWidth, inFlange)), number + ducts, false);
    }

    public Term Spacing(Sheet s, string counted)
    {
        var (b, n) = (s.Given(Sym.b, Width, InCorners ? "between the corner bars" : "width in tension"), s.Given(Sym.n, Number, counted));
        return s.Let(Sym.spacing, b / (InCorners ? n - 1 : n));
    }
}
