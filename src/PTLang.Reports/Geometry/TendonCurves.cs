using PTLang.Engine.Numerics;

namespace PTLang.Reports.Geometry;

/// <summary>Turns a curve along a tendon into places to list or to draw.</summary>
internal static class TendonCurves
{
    /// <summary>Its breaks and places between them. A place stands twice only where the curve jumps.</summary>
    public static IEnumerable<Place> Places(Piecewise curve, int spaces) =>
        Peaks
            .Grid([.. curve.Breaks], (curve.To - curve.From) / spaces)
            .Where(place =>
                place.Side is Side.Right
                || place.X == curve.To
                || Math.Abs(curve.At(place.X, Side.Left) - curve.At(place.X)) > 1e-6 * (1 + Math.Abs(curve.At(place.X)))
            );

    /// <summary>
    /// Each piece is cut into at least <paramref name="perPiece"/> chords unless it is straight, so that short reverse curves keep their
    /// shape.
    /// </summary>
    public static IEnumerable<(double X, double Y)> Trace(Piecewise curve, int perPiece) =>
        curve
            .Breaks.Zip(curve.Breaks.Skip(1))
            .SelectMany(piece =>
            {
                var (from, to) = piece;
                var straight =
                    Math.Abs(curve.SlopeAt(from) - curve.SlopeAt(to, Side.Left)) * (to - from) < 1e-6 * (1 + Math.Abs(curve.At(from)));
                var chords = straight ? 1 : perPiece;
                return Enumerable
                    .Range(0, chords + 1)
                    .Select(i => from + (to - from) * i / chords)
                    .Select((x, i) => (x, curve.At(x, i == chords ? Side.Left : Side.Right)));
            });
}
