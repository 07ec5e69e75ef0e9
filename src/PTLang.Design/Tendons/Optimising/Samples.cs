using PTLang.Design.Results;
using PTLang.Design.Sections;
using PTLang.Design.Service;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>What one face of one section has to carry, whatever the tendons.</summary>
/// <param name="Modulus">Negative at the top, so that a moment over it is the face's stress.</param>
/// <param name="Factored">The design moment that stretches the face, without the secondary moment.</param>
/// <param name="Gain">The tendons' stress at strength over their effective stress.</param>
/// <param name="Minimum">The bars that the code asks for whatever the stress.</param>
internal sealed record FaceSample(
    double Modulus,
    FaceLoad[] Loads,
    double Height,
    double Width,
    double Factored,
    double Gain,
    double Minimum
);

/// <summary>One section at which designs are estimated.</summary>
/// <param name="Checked">Whether it lies between the faces. Outside them only cover counts.</param>
/// <param name="Weight">The moment at transfer, without prestress.</param>
internal sealed record Sample(
    Place Place,
    bool Checked,
    double Area,
    double GrossArea,
    double Centroid,
    double Weight,
    FaceSample Top,
    FaceSample Bottom
)
{
    private const int Spaces = 14;

    public double Depth => Top.Height - Bottom.Height;

    /// <param name="widest">The frame with every tendon that might be added.</param>
    /// <param name="more">Further places at which stress may jump.</param>
    public static Sample[] Along(FrameDesign design, ServiceRules rules, FrameAnalysis widest, int member, IEnumerable<double> more)
    {
        var (geometry, sections) = (widest.Members[member], new NetSections(design.Basis.Frame));
        var breaks = Tolerance.Between(0, geometry.Length, [.. DesignPoints.Breaks(widest, member), .. sections.BreaksIn(member), .. more]);
        return Array.ConvertAll(Peaks.Grid(breaks, geometry.Length / Spaces), place =>
        {
            var (station, inward) = (design.Analysis.Service.At(member, place), place.X - 2 * place.Side.Inward() * Tolerance.Length);
            var (section, inside) = (sections.At(station), inward > geometry.LeftFace && inward < geometry.RightFace);
            var strength = inside ? design.StrengthAt(station) : null;
            var effective = station.Force > 0 ? station.Force / station.Tendons.Sum(at => at.Tendon.Area) : double.PositiveInfinity;

            // No tendon of this frame changes what other members' tendons put on it.
            var carried = design.Analysis.CarriedSecondary?.On(member).At(place).Moment ?? 0;
            FaceSample At(Face face, double? moment, double? fps, double? minimum) =>
                new(
                    face.Sagging() * section.ModulusAt(face),
                    Array.ConvertAll(FaceLoad.AllOf(rules.Loads, station, face), load =>
                        load with
                        {
                            Moment = load.Moment + load.Factor * carried,
                        }
                    ),
                    face is Face.Top ? section.Top : section.Bottom,
                    section.WithTensionAt(face.Opposite()).Above(section.Depth / 10).Area / (section.Depth / 10),
                    (moment ?? 0) - station.Secondary.Moment + carried,
                    Math.Max(1, (fps ?? 0) / effective),
                    minimum ?? 0
                );
            var top = At(Face.Top, strength?.MuMin, strength?.FpsNegative, strength?.MinimumTop);
            var bottom = At(Face.Bottom, strength?.MuMax, strength?.FpsPositive, rules.BarsAbove is null ? strength?.MinimumBottom : 0);
            var weight = widest.SolvedSelfWeight.On(member).At(place).Moment;
            return new Sample(place, inside, section.AxialArea, station.Section.Gross.Area, section.Centroid, weight, top, bottom);
        });
    }
}
