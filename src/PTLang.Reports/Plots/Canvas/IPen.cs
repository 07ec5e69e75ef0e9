namespace PTLang.Reports.Plots.Canvas;

/// <summary>What a plan is drawn with, in pixels with y down the page. A style is a class in SVG, and chooses the layer in DXF.</summary>
internal interface IPen
{
    void Polyline(IEnumerable<(double X, double Y)> points, string style, string data = "");

    void Rings(IEnumerable<IEnumerable<(double X, double Y)>> rings, string style);

    void Lines(IEnumerable<((double X, double Y) From, (double X, double Y) To)> lines, string style);

    void Circle(double x, double y, double radius, string style, string data = "");

    void Text(double x, double y, string text, string style, string anchor = "middle");

    void Upright(double x, double y, string text, string style);
}
