using PTLang.Engine.Actions;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The SVG figures of one frame. All share one x axis, so they line up when they are stacked.</summary>
public sealed class FramePlots(FrameView view, PlotOptions options)
{
    private readonly DistanceAxis xAxis = new(view, options);

    /// <summary>
    /// The figures' style sheet. Its colours are the variables --ptl-paper, --ptl-ink, --ptl-soft, --ptl-rule, --ptl-concrete, --ptl-main,
    /// --ptl-second, --ptl-third and --ptl-alarm. The class ptl-dark or ptl-mono on any ancestor sets them for a dark page or for black and
    /// white.
    /// </summary>
    public static string Css { get; } = Markup.Resource("plots.css");

    /// <summary>The elevation, then moment, shear, the two faces' stresses, deflection and steel.</summary>
    public IReadOnlyList<PlotFigure> Stack() =>
        [Elevation(), Moment(), Shear(), .. Stresses(), Deflection(), Steel()];

    /// <summary>Their limits are those of prestressed concrete, so a frame without tendons has none.</summary>
    public PlotFigure[] Stresses() => xAxis.View.Frame.Tendons.Count == 0 ? [] : [Stress(Face.Top), Stress(Face.Bottom)];

    /// <summary>Its high and low points are circles with data-tendon, data-in (the member) and data-point.</summary>
    public PlotFigure Elevation() => TendonElevation.Of(xAxis);

    public PlotFigure[] Bars() => BarElevation.Of(xAxis);

    public PlotFigure Moment() => Paint(diagrams => diagrams.Moment());

    public PlotFigure ServiceMoment() => Paint(diagrams => diagrams.ServiceMoment());

    public PlotFigure Prestress() => Paint(diagrams => diagrams.Prestress());

    public PlotFigure Shear() => Paint(diagrams => diagrams.Shear());

    public PlotFigure Stress(Face face) => Paint(diagrams => diagrams.Stress(face));

    public PlotFigure Deflection() => Paint(diagrams => diagrams.Deflection());

    public PlotFigure Steel() => Paint(diagrams => diagrams.Steel());

    public PlotFigure Zone() => DiagramPainter.Paint(xAxis, new ResultDiagrams(xAxis).Zone());

    public PlotFigure Stage(StripActions stage) => DiagramPainter.Paint(xAxis, new ResultDiagrams(xAxis).Stage(stage));

    public PlotFigure Loads() => DiagramPainter.Paint(xAxis, new LoadDiagrams(xAxis).Loads());

    public PlotFigure EquivalentLoads() => DiagramPainter.Paint(xAxis, new LoadDiagrams(xAxis).Equivalent());

    /// <summary>Jacked, seated and final, for a tendon whose losses are calculated.</summary>
    public PlotFigure TendonForce(StressedTendon tendon, string? mark = null) =>
        DiagramPainter.Paint(xAxis, new LoadDiagrams(xAxis).Force(tendon, mark ?? tendon.Tendon.Name));

    private PlotFigure Paint(Func<ResultDiagrams, Diagram> diagram) =>
        DiagramPainter.Paint(xAxis, diagram(new(xAxis)), xAxis.Earlier is { } earlier ? diagram(new(earlier)) : null);
}
