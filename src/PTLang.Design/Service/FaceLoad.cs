using PTLang.Design.Loads;
using PTLang.Engine.Actions;
using PTLang.Engine.Sections;

namespace PTLang.Design.Service;

/// <summary>The service moment that most stretches one face, without any prestress, and the factor that the code puts on the prestress with it.</summary>
internal readonly record struct FaceLoad(double Moment, double Factor)
{
    /// <summary>One for each factor.</summary>
    public static FaceLoad[] AllOf(Combinations loads, Station station, Face face) =>
        [
            .. loads
                .Each(station.Actions, Aim.AtMoment(face.Sagging()))
                .GroupBy(combined => combined.Combination.Secondary)
                .Select(group => new FaceLoad(
                    face.Sagging() * group.Max(combined => face.Sagging() * combined.Effect.Moment)
                        - group.Key * station.Actions.Secondary.Moment,
                    group.Key
                )),
        ];

    /// <param name="section">The station's own, or the same with its openings.</param>
    public double StressAt(Station station, PlacedSection section, Face face) =>
        section.StressAt(
            face,
            Factor * station.Force,
            Moment + Factor * (station.Balanced + station.Force * (station.Section.Centroid - section.Centroid))
        );
}
