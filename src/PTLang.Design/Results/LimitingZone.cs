using PTLang.Design.Service;

namespace PTLang.Design.Results;

/// <summary>The limiting zone at one section, as heights above the member's soffit (T. Y. Lin, Design of Prestressed Concrete Structures, 8-3 and 8-4).</summary>
/// <param name="PressureLine">Where the compression of the prestress alone acts: the tendons' resultant, moved by the secondary moment over the force.</param>
/// <param name="Upper">The highest pressure line that keeps the bottom within its allowed tension, in service and at every stressing.</param>
/// <param name="Lower">The lowest that does so for the top.</param>
public sealed record LimitingZone(double PressureLine, double Upper, double Lower, double UpperNoTension, double LowerNoTension)
{
    /// <summary>For a station in service; null where no tendon passes.</summary>
    public static LimitingZone? At(FrameDesign design, Station station)
    {
        if (station.Force <= 0)
            return null;
        var (member, place, line) = (station.Member, station.Place, station.Section.Centroid + station.Balanced / station.Force);
        var stations = design
            .Analysis.Stressings.Where(condition => condition.Extent.Holds(member, place))
            .Select(condition => condition.At(member, place))
            .Where(early => early.Force > 0)
            .Append(station)
            .ToList();

        // A move of the line by one inch changes a face's stress by F/S, so the stress that is left sets how far it can go.
        double Limit(Face face, bool tension) =>
            line
            + face.Sagging()
                * stations.Min(at =>
                    FaceLoad
                        .AllOf(design.StressLoadsIn(at.Condition), at, face)
                        .Min(load =>
                        {
                            var left = (tension ? design.LimitsIn(at.Condition).Tension : 0) - load.StressAt(at, at.Section, face);
                            return left * at.Section.ModulusAt(face) / (load.Factor * at.Force);
                        })
                );

        return new(line, Limit(Face.Bottom, true), Limit(Face.Top, true), Limit(Face.Bottom, false), Limit(Face.Top, false));
    }
}
